#include "app/structure/candidates_page.h"

#include <QBoxLayout>

#include "core/structure/best_step.h"
#include "core/support/indices.h"
#include "widgets/charts/plot.h"
#include "widgets/style/formats.h"

namespace blockhub {

CandidatesPage::CandidatesPage(QWidget* parent)
    : QWidget(parent),
      plot_(new Plot(tr("Plot of candidates"))),
      table_(new ItemTable(tr("Table of candidates"))) {
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 14, 4);
    row->addWidget(plot_, 4);
    row->addWidget(table_, 6);
    connect(plot_, &Plot::item_chosen, this, &CandidatesPage::step_chosen);
    connect(table_, &ItemTable::chosen, this, [this] {
        if (table_->selected_item() >= 0) {
            emit step_chosen(table_->selected_item());
        }
    });
}

void CandidatesPage::show_history(const History& history, double lambda,
                                  std::vector<ItemTable::Field> more) {
    history_ = history;
    lambda_ = lambda;
    more_ = std::move(more);
    if (isVisible()) {
        showEvent(nullptr);
    }
}

void CandidatesPage::set_current(int step) {
    current_ = step;
    plot_->set_current(step);
    table_->select_items({step});
}

void CandidatesPage::showEvent(QShowEvent* /*event*/) {
    fill_plot();
    fill_table();
    set_current(current_);
}

void CandidatesPage::fill_plot() {
    const auto point_of = [this](int step) {
        const Quality& quality = history_.step(step).quality;
        return QPointF(100 * quality.border_share, quality.q);
    };
    Plot::Content content{
        .x_title = tr("Border, % of rows"),
        .y_title = tr("Q"),
        .series = {{tr("Candidates"), Plot::Style::Dots, -1, {}, first_indices(history_.size())},
                   {tr("Pareto front"), Plot::Style::LineWithDots, 0, {}, pareto_front(history_)}},
        .best_name = tr("Best at λ = %1").arg(lambda_),
        .range = std::pair(0.0, 1.0)};
    for (Plot::Series& series : content.series) {
        for (const int step : series.items) {
            series.points << point_of(step);
        }
    }
    if (!history_.empty()) {
        content.best = point_of(best_step(history_, lambda_));
    }
    plot_->set_content(std::move(content));
}

void CandidatesPage::fill_table() {
    const auto history = std::make_shared<const History>(history_);
    const auto of_step = [&](auto value) {
        return [=](int index) { return value(history->step(index)); };
    };
    std::vector<ItemTable::Field> fields{
        {tr("Step"),
         [=](int index) {
             return QString::number(index) + " " + to_qt(to_string(history->step(index).kind));
         },
         [](int index) { return index; }},
        ItemTable::count_field(tr("Blocks"),
                               of_step([](const Step& step) { return step.quality.blocks; })),
        ItemTable::count_field(tr("Border"),
                               of_step([](const Step& step) { return step.quality.border_rows; })),
        ItemTable::number_field(tr("Γ"), of_step([lambda = lambda_](const Step& step) {
                                    return step.quality.goodness(lambda);
                                }),
                                format_score),
        ItemTable::number_field(tr("Border area"), of_step(std::mem_fn(&Step::border_area)),
                                format_score,
                                tr("The share of the matrix's area that is outside the borders.")),
        ItemTable::number_field(
            tr("Max white"), of_step(std::mem_fn(&Step::max_white)), format_score,
            tr("The share of the matrix's area that is outside borders and blocks."))};
    fields.insert(fields.end(), more_.begin(), more_.end());
    table_->set_content({first_indices(history->size()), std::move(fields)});
}

}  // namespace blockhub
