#include "app/structure/pinned_structures.h"

#include <QAction>

#include "app/structure/step_wording.h"
#include "core/support/indices.h"
#include "widgets/matrix/matrix_comparison.h"
#include "widgets/style/formats.h"
#include "widgets/style/parts.h"

namespace blockhub {

PinnedStructures::PinnedStructures(QWidget* parent)
    : QObject(parent),
      side_by_side_(
          make_action(this, tr("Side b&y Side"), tr("Compare the last two pinned structures"))),
      view_(new MatrixComparison) {
    side_by_side_->setCheckable(true);
    clear();
}

void PinnedStructures::pin(const std::shared_ptr<const Model>& model, const History& history,
                           int step) {
    pins_.push_back({history, step});
    if (pins_.size() > 2) {
        pins_.pop_front();
    }
    for (int side = 0; side < size_of(pins_); ++side) {
        view_->show_structure(side, model,
                              pins_[side].history.structure_at(model->matrix, pins_[side].step));
    }
    set_lambda(lambda_);
    side_by_side_->setText(pins_.size() == 2 ? tr("Side b&y Side")
                                             : tr("Side b&y Side (1 of 2 pinned)"));
    side_by_side_->setEnabled(pins_.size() == 2);
    side_by_side_->setChecked(pins_.size() == 2);
}

void PinnedStructures::set_lambda(double lambda) {
    lambda_ = lambda;
    for (int side = 0; side < size_of(pins_); ++side) {
        const Step& step = pins_[side].history.step(pins_[side].step);
        view_->set_caption(
            side, tr("Step %1 · %2").arg(pins_[side].step).arg(to_qt(to_string(step.kind))),
            describe_scores(step, lambda));
    }
}

std::vector<int> PinnedStructures::steps_in(const History& history) const {
    std::vector<int> steps;
    for (const auto& [pinned, step] : pins_) {
        if (step < history.size() && history.labels_at(step) == pinned.labels_at(step)) {
            steps.push_back(step);
        }
    }
    return steps;
}

void PinnedStructures::clear() {
    pins_.clear();
    side_by_side_->setText(tr("Side b&y Side"));
    side_by_side_->setChecked(false);
    side_by_side_->setEnabled(false);
}

}  // namespace blockhub
