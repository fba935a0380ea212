#include "app/hubs/sweep_page.h"

#include <QAction>
#include <QBoxLayout>
#include <QTabWidget>
#include <QToolButton>

#include "app/workspace/workspace.h"
#include "core/documents/options/hub_options.h"
#include "core/support/indices.h"
#include "widgets/charts/plot.h"
#include "widgets/controls/item_table.h"
#include "widgets/network/map_grid.h"
#include "widgets/style/formats.h"
#include "widgets/style/parts.h"

namespace blockhub {

SweepPage::SweepPage(Workspace& workspace)
    : Page(workspace),
      document_(workspace.document<NetworkDocument>()),
      maps_(make_action(&workspace, tr("Ma&ps"), tr("Show the sweep as a grid of small maps"))),
      plot_(new Plot(tr("Cost curves"))),
      table_(new ItemTable(tr("Table of the sweep"))),
      small_maps_(new MapGrid) {
    auto* tab = new QWidget;
    QAction* start = make_command(tr("S&weep"), tr("Solve for several p and α"), {}, [this, tab] {
        frame().show_tab(tab);
        // A list that is still being typed counts.
        tab->setFocus();
        // The chart is of cost against p, so p is given even where it is otherwise free.
        if (document_.options()[option::free_p]) {
            document_.adjust(document_.options().with(option::sweep_hubs, grid().hubs));
        }
        start_sweep(document_);
        maps_->setChecked(true);
    });
    QVBoxLayout* controls = make_column("", 0, 4);
    controls->parentWidget()->setFixedWidth(250);
    controls->addLayout(make_field(workspace.form().add(
        option::sweep_hubs, {.undoable = false, .absent = [this] { return grid().hubs; }})));
    controls->addLayout(
        make_field(workspace.form().add(option::sweep_alphas, {.undoable = false})));
    controls->addLayout(make_row({make_button(start, "switch"), make_button(maps_, "switch")}));
    controls->addStretch();
    auto* row = new QHBoxLayout(tab);
    row->setContentsMargins(0, 0, 14, 4);
    row->addWidget(controls->parentWidget());
    row->addWidget(plot_, 5);
    row->addWidget(table_, 3);
    frame().add_tab(tab, tr("Sweep"), "sweep");
    frame().add_other_picture(small_maps_, maps_, "maps", false);
    frame().run_actions << start;
    // The button that puts the maps away is on this tab.
    connect(&frame().tabs(), &QTabWidget::tabBarClicked, this, [this, tab](int index) {
        maps_->setChecked(maps_->isChecked() && frame().tabs().widget(index) == tab);
    });
    connect(plot_, &Plot::item_chosen, this, &SweepPage::open_cell);
    connect(small_maps_, &MapGrid::cell_chosen, this, &SweepPage::open_cell);
    connect(table_, &ItemTable::activated, this, [this](const QModelIndex& index) {
        open_cell(table_->selected_item() * size_of(grid().alphas) +
                  std::max(0, index.column() - 1));
    });
}

SweepOptions SweepPage::grid() const {
    return sweep_options_of(*document_.input(), document_.options());
}

void SweepPage::open_cell(int cell) {
    maps_->setChecked(false);
    workspace().attempt([&] { open_sweep_cell(document_, cell); });
}

void SweepPage::refresh() {
    const auto sweep = document_.result(sweep_analysis);
    if (const SweepOptions options = grid();
        shown_.changed(document_.input()->instance, sweep, options.hubs, options.alphas)) {
        show_sweep(sweep ? *sweep : Sweep());
    }
    maps_->setEnabled(sweep || document_.jobs().is_running(sweep_analysis));
    maps_->setChecked(maps_->isChecked() && maps_->isEnabled());
}

QString SweepPage::status(const Analysis& analysis, bool /*running*/) const {
    if (&analysis != &sweep_analysis) {
        return {};
    }
    const auto sweep = document_.result(sweep_analysis);
    return tr("Sweep: %1 of %2 solved in %3 s")
        .arg(sweep ? sweep->cells.size() : 0)
        .arg(grid().hubs.size() * grid().alphas.size())
        .arg(format_seconds(sweep ? sweep->seconds : 0));
}

void SweepPage::show_sweep(const Sweep& sweep) {
    const SweepOptions options = grid();
    const int per_row = size_of(options.alphas);
    Plot::Content curves{tr("Hubs p"), {}};
    ItemTable::Content table{
        first_indices(size_of(options.hubs)),
        {ItemTable::count_field(tr("p"), [hubs = options.hubs](int row) { return hubs[row]; })}};
    Plot::Series knees{tr("Knee"), Plot::Style::Marks};
    for (int column = 0; column < per_row; ++column) {
        const double alpha = options.alphas[column];
        Plot::Series& curve = curves.series.emplace_back(
            Plot::Series{tr("α = %1").arg(alpha), Plot::Style::LineWithDots, column});
        std::vector<double> costs;
        for (int cell = column; cell < size_of(sweep.cells); cell += per_row) {
            const HubOutcome& outcome = sweep.cells[cell].outcome;
            costs.push_back(outcome.feasible() ? outcome.objective : NAN);
            if (!outcome.feasible()) {
                continue;
            }
            curve.points << QPointF(sweep.cells[cell].hubs, outcome.objective);
            curve.items.push_back(cell);
            if (sweep.knee(alpha) == sweep.cells[cell].hubs) {
                knees.points << curve.points.back();
            }
        }
        table.fields.push_back(ItemTable::number_field(
            curve.name, [costs](int row) { return row < size_of(costs) ? costs[row] : NAN; },
            format_amount));
    }
    curves.series.push_back(knees);
    plot_->set_content(std::move(curves));
    table_->set_content(std::move(table));
    small_maps_->show_sweep(document_.input()->shared_network(), options, sweep);
}

}  // namespace blockhub
