#include "app/hubs/sweep_page.h"

#include <QBoxLayout>
#include <QLineEdit>
#include <QRegularExpressionValidator>
#include <QSpinBox>
#include <QToolButton>
#include <set>

#include "core/support/indices.h"
#include "widgets/charts/plot.h"
#include "widgets/controls/item_table.h"
#include "widgets/network/map_grid.h"
#include "widgets/style/formats.h"
#include "widgets/style/parts.h"

namespace blockhub {

SweepPage::SweepPage(JobRunner& runner, QAction* start, QAction* maps, QWidget* parent)
    : QWidget(parent),
      runner_(runner),
      most_hubs_(
          make_count(tr("p up to"), tr("The sweep goes from two hubs to this many."), 1, 30, 10)),
      alphas_(new QLineEdit("0.1 0.5 0.9")),
      plot_(new Plot(tr("Cost curves"))),
      table_(new ItemTable(tr("Table of the sweep"))),
      grid_(new MapGrid) {
    explain(alphas_, tr("Values of α"), tr("Up to six numbers, separated by blanks."));
    alphas_->setValidator(new QRegularExpressionValidator(
        QRegularExpression(R"((\d{0,3}(\.\d{0,4})? ){0,5}\d{0,3}(\.\d{0,4})?)"), this));
    QVBoxLayout* controls = make_column("", 0, 4);
    controls->parentWidget()->setFixedWidth(190);
    controls->addLayout(make_field(most_hubs_));
    controls->addLayout(make_field(alphas_));
    controls->addLayout(make_row({make_button(start, "switch"), make_button(maps, "switch")}));
    controls->addStretch();
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 14, 4);
    row->addWidget(controls->parentWidget());
    row->addWidget(plot_, 5);
    row->addWidget(table_, 3);
    connect(plot_, &Plot::item_chosen, this, &SweepPage::cell_chosen);
    connect(grid_, &MapGrid::cell_chosen, this, &SweepPage::cell_chosen);
    connect(table_, &ItemTable::activated, this, [this](const QModelIndex& index) {
        if (const int cell = table_->selected_item() * size_of(options_.alphas) +
                             std::max(0, index.column() - 1);
            cell >= 0 && cell < size_of(sweep_.cells)) {
            emit cell_chosen(cell);
        }
    });
}

void SweepPage::reset(std::shared_ptr<const Network> network, const SweepOptions& options,
                      const Sweep& sweep) {
    runner_.abandon();
    network_ = std::move(network);
    options_ = options;
    most_hubs_->setMaximum(std::min(network_->size(), 30));
    most_hubs_->setValue(options.hubs.empty() ? 10 : options.hubs.back());
    show_sweep(sweep);
}

void SweepPage::run(const HubSettings& settings) {
    std::set<double> alphas;
    for (const QString& word : alphas_->text().split(' ', Qt::SkipEmptyParts)) {
        alphas.insert(word.toDouble());
    }
    options_ = {{},
                alphas.empty() ? std::vector{settings.factors.alpha}
                               : std::vector(alphas.begin(), alphas.end()),
                settings.factors,
                settings.options};
    options_.solve.parcels.reset();
    options_.solve.start.reset();
    for (int hubs = std::max(std::min(2, most_hubs_->value()),
                             size_of(settings.options.restrictions.pinned));
         hubs <= most_hubs_->value(); ++hubs) {
        options_.hubs.push_back(hubs);
    }
    show_sweep({});
    runner_.start([this, network = network_, options = options_](
                      const std::stop_token& stop, const JobRunner::Publish& publish) {
        const auto update = [&](const Sweep& sweep) {
            return [this, sweep, all = options.hubs.size() * options.alphas.size()] {
                show_sweep(sweep);
                emit status_changed(tr("Sweep: %1 of %2 solved in %3 s")
                                        .arg(sweep.cells.size())
                                        .arg(all)
                                        .arg(format_seconds(sweep.seconds)));
            };
        };
        return update(sweep_hubs(*network, options, stop,
                                 [&](const Sweep& sweep) { publish(update(sweep)); }));
    });
}

void SweepPage::show_sweep(const Sweep& sweep) {
    sweep_ = sweep;
    const int per_row = size_of(options_.alphas);
    Plot::Content curves{tr("Hubs p"), {}};
    ItemTable::Content table{
        first_indices(size_of(options_.hubs)),
        {ItemTable::count_field(tr("p"), [hubs = options_.hubs](int row) { return hubs[row]; })}};
    Plot::Series knees{tr("Knee"), Plot::Style::Marks};
    for (int column = 0; column < per_row; ++column) {
        const double alpha = options_.alphas[column];
        Plot::Series& curve = curves.series.emplace_back(
            Plot::Series{tr("α = %1").arg(alpha), Plot::Style::LineWithDots, column});
        for (int cell = column; cell < size_of(sweep.cells); cell += per_row) {
            curve.points << QPointF(sweep.cells[cell].hubs, sweep.cells[cell].outcome.objective);
            curve.items.push_back(cell);
            if (sweep.knee(alpha) == sweep.cells[cell].hubs) {
                knees.points << curve.points.back();
            }
        }
        table.fields.push_back(ItemTable::number_field(
            curve.name,
            [points = curve.points](int row) {
                return row < points.size() ? points[row].y() : NAN;
            },
            format_amount));
    }
    curves.series.push_back(knees);
    plot_->set_content(std::move(curves));
    table_->set_content(std::move(table));
    grid_->show_sweep(network_, options_, sweep);
}

}  // namespace blockhub
