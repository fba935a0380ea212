#pragma once

#include <QObject>
#include <map>
#include <memory>

#include "app/jobs/job_runner.h"
#include "core/bound/lagrangian_bound.h"
#include "core/structure/history.h"
#include "widgets/controls/item_table.h"

namespace blockhub {

/// Computes and keeps the Lagrangian bounds of a history's steps.
class BoundTool : public QObject {
    Q_OBJECT
public:
    BoundTool(JobRunner& runner, QObject* parent);

    /// One after the other, sharing the seconds of the options. A run that is cut short does not
    /// replace a better bound.
    void compute(const std::shared_ptr<const Model>& model, const History& history,
                 const std::vector<int>& steps, const BoundOptions& options);
    /// Ends the computation, and keeps only these.
    void reset(std::map<int, BoundRun> bounds = {});

    /// Null if the step has none.
    [[nodiscard]] const BoundRun* bound_of(int step) const;
    [[nodiscard]] const std::map<int, BoundRun>& bounds() const { return bounds_; }
    /// For a table of steps. Empty while there is no bound.
    [[nodiscard]] std::vector<ItemTable::Field> fields() const;

signals:
    void changed(const QString& status);
    void failed(const QString& message);

private:
    JobRunner& runner_;
    std::map<int, BoundRun> bounds_;
};

}  // namespace blockhub
