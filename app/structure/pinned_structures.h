#pragma once

#include <QObject>
#include <deque>
#include <memory>

#include "core/mip/model.h"
#include "core/structure/history.h"

class QAction;

namespace blockhub {

class MatrixComparison;

/// The last two structures that the user pinned, and the view that compares them.
class PinnedStructures : public QObject {
    Q_OBJECT
public:
    explicit PinnedStructures(QWidget* parent);

    /// Checked while the comparison should show. Pinning a second structure checks it.
    [[nodiscard]] QAction* side_by_side() const { return side_by_side_; }
    /// For the caller to place.
    [[nodiscard]] MatrixComparison* view() const { return view_; }

    void pin(const std::shared_ptr<const Model>& model, const History& history, int step);
    void set_lambda(double lambda);
    void clear();
    /// Those of the pinned steps that `history` has.
    [[nodiscard]] std::vector<int> steps_in(const History& history) const;

private:
    struct Pin {
        History history;
        int step = 0;
    };

    QAction* side_by_side_;
    MatrixComparison* view_;
    std::deque<Pin> pins_;
    double lambda_ = auto_lambda;
};

}  // namespace blockhub
