#include "app/hubs/study_page.h"

#include <QBoxLayout>
#include <QLabel>
#include <QProgressBar>
#include <QSpinBox>
#include <QToolButton>

#include "core/support/indices.h"
#include "widgets/controls/item_table.h"
#include "widgets/style/formats.h"
#include "widgets/style/parts.h"

namespace blockhub {

StudyPage::StudyPage(QAction* start, QWidget* parent)
    : QWidget(parent),
      maps_(make_count(
          tr("Maps"),
          tr("How many random maps of 25 and of 50 nodes to solve, each for twelve settings."), 1,
          1000, 100)),
      progress_(new QProgressBar),
      summary_(make_paragraph(
          tr("How often is the optimum on a random map separable? The thesis found 99.5%."),
          "muted")),
      cells_(new ItemTable(tr("Separable maps"))),
      violations_(new ItemTable(tr("Maps that are not separable"))) {
    progress_->setTextVisible(false);
    progress_->setAccessibleName(tr("Progress of the study"));
    summary_->setAccessibleName(tr("Result of the study"));
    QVBoxLayout* controls = make_column("", 0, 4);
    controls->parentWidget()->setFixedWidth(190);
    controls->addLayout(make_field(maps_));
    controls->addWidget(make_button(start, "switch"));
    controls->addWidget(progress_);
    controls->addWidget(summary_);
    controls->addStretch();
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(0, 0, 14, 4);
    row->addWidget(controls->parentWidget());
    row->addWidget(cells_, 4);
    row->addWidget(violations_, 5);
    connect(violations_, &ItemTable::chosen, this, [this] {
        if (violations_->selected_item() >= 0) {
            emit open_wanted(requests_[violations_->selected_item()]);
        }
    });
}

void StudyPage::run() {
    progress_->setRange(0, maps_->value());
    show_study({});
    runner_.start([this, options = StudyOptions{.maps = maps_->value()}](
                      const std::stop_token& stop, const JobRunner::Publish& publish) {
        const auto update = [this](const Study& study) {
            return [this, study] { show_study(study); };
        };
        return update(
            study_separability(options, stop, [&](const Study& study) { publish(update(study)); }));
    });
}

void StudyPage::show_study(const Study& study) {
    const auto shared = std::make_shared<const std::vector<StudyCell>>(study.cells);
    constexpr int alphas = 3;
    ItemTable::Content table{first_indices(size_of(study.cells) / alphas),
                             {{tr("Separable"), [=](int row) {
                                   return tr("n %1, p %2")
                                       .arg((*shared)[alphas * row].nodes)
                                       .arg((*shared)[alphas * row].hubs);
                               }}}};
    for (int column = 0; column < std::min(alphas, size_of(study.cells)); ++column) {
        table.fields.push_back({tr("α = %1").arg(study.cells[column].alpha), [=](int row) {
                                    const StudyCell& cell = (*shared)[alphas * row + column];
                                    return tr("%1/%2").arg(cell.separable()).arg(cell.solved) +
                                           (cell.unproven.empty()
                                                ? QString()
                                                : tr(", %1 unproven").arg(cell.unproven.size()));
                                }});
    }
    cells_->set_content(std::move(table));
    std::vector<std::pair<const StudyCell*, StudyCell::Violation>> found;
    int solved = 0;
    int unproven = 0;
    for (const StudyCell& cell : *shared) {
        solved += cell.solved;
        unproven += size_of(cell.unproven);
        for (const StudyCell::Violation& violation : cell.violations) {
            found.emplace_back(&cell, violation);
        }
    }
    std::ranges::stable_sort(found, {}, [](const auto& entry) { return entry.second.seed; });
    requests_.clear();
    for (const auto& [cell, violation] : found) {
        requests_.push_back(
            {{"sample:random-" + std::to_string(cell->nodes) + "-" +
              std::to_string(violation.seed)},
             {.hubs = cell->hubs, .alpha = cell->alpha, .solve = {.method = HubMethod::Exact}}});
    }
    violations_->set_content(
        {first_indices(size_of(found)),
         {{tr("Not separable; click to open"),
           [shared, found](int row) {
               const auto& [cell, violation] = found[row];
               return tr("Map %1: n %2, p %3, α %4")
                   .arg(violation.seed)
                   .arg(cell->nodes)
                   .arg(cell->hubs)
                   .arg(cell->alpha);
           }},
          {tr("Proven"),
           [found](int row) { return found[row].second.proven ? tr("yes") : tr("no"); }},
          ItemTable::number_field(
              tr("Price, %"), [found](int row) { return 100 * found[row].second.price; },
              format_score, tr("How much more the best separable solution costs."))}});
    progress_->setValue(study.cells.empty() ? 0 : study.cells.front().solved);
    summary_->setText(tr("%1 of %2 are separable; %3 are proven optimal.")
                          .arg(format_count(solved - size_of(found)), format_count(solved),
                               format_count(solved - unproven)));
    emit status_changed(tr("Study: ") + summary_->text());
}

}  // namespace blockhub
