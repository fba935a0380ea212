#include "app/structure/bound_tool.h"

#include "core/support/indices.h"
#include "widgets/style/formats.h"

namespace blockhub {
namespace {

bool is_tighter(const BoundRun& run, const BoundRun& other, Sense sense) {
    return sense == Sense::Minimize ? run.bound > other.bound : run.bound < other.bound;
}

}  // namespace

BoundTool::BoundTool(JobRunner& runner, QObject* parent) : QObject(parent), runner_(runner) {}

void BoundTool::compute(const std::shared_ptr<const Model>& model, const History& history,
                        const std::vector<int>& steps, const BoundOptions& options) {
    runner_.start([=, this, bounds = bounds_](const std::stop_token& stop,
                                              const JobRunner::Publish& publish) mutable {
        const auto update = [&](const QString& status) {
            return [this, bounds, status] {
                bounds_ = bounds;
                emit changed(status);
            };
        };
        const RunLimit limit(stop, options.time_limit);
        std::string failure;
        for (int index = 0; index < size_of(steps) && !limit.reached() && failure.empty();
             ++index) {
            const int step = steps[index];
            BoundOptions share = options;
            share.time_limit = limit.seconds_left() / (size_of(steps) - index);
            auto earlier = bounds.extract(step);
            const BoundRun run = lagrangian_bound(
                *model, history.structure_at(model->matrix, step), share, stop,
                [&](const BoundRun& so_far) {
                    bounds[step] = so_far;
                    publish(update(tr("Bounding step %1 (%2 of %3): %4 so far")
                                       .arg(step)
                                       .arg(index + 1)
                                       .arg(steps.size())
                                       .arg(format_count(so_far.columns, "column"))));
                });
            failure = run.failure;
            if (!earlier.empty() && !run.converged &&
                !is_tighter(run, earlier.mapped(), model->sense)) {
                bounds[step] = std::move(earlier.mapped());
            }
        }
        const auto converged = std::ranges::count_if(
            steps, [&](int step) { return bounds.contains(step) && bounds[step].converged; });
        const QString outcome =
            steps.size() > 1 ? tr("%1 of %2 bounds have converged; the others are valid too")
                                   .arg(converged)
                                   .arg(steps.size())
            : converged == 1
                ? tr("The bound has converged")
                : tr("The bound has not converged; the best so far is valid and is kept");
        return [this, failure, last = update(outcome)] {
            last();
            if (!failure.empty()) {
                emit failed(tr("The bound ended early, because %1.").arg(to_qt(failure)));
            }
        };
    });
}

void BoundTool::reset(std::map<int, BoundRun> bounds) {
    runner_.abandon();
    bounds_ = std::move(bounds);
}

const BoundRun* BoundTool::bound_of(int step) const {
    return bounds_.contains(step) ? &bounds_.at(step) : nullptr;
}

std::vector<ItemTable::Field> BoundTool::fields() const {
    if (bounds_.empty()) {
        return {};
    }
    const auto value = [this](double BoundRun::*member) {
        return [this, member](int step) {
            return bound_of(step) != nullptr && std::isfinite(bounds_.at(step).*member)
                       ? bounds_.at(step).*member
                       : NAN;
        };
    };
    ItemTable::Field bound =
        ItemTable::number_field(tr("Bound"), value(&BoundRun::bound), format_amount,
                                tr("The Lagrangian bound; with … it had not converged."));
    bound.text = [this, text = bound.text](int step) {
        return text(step) + (bound_of(step) != nullptr && !bounds_.at(step).converged ? "…" : "");
    };
    return {bound,
            ItemTable::number_field(tr("Seconds"), value(&BoundRun::seconds), format_seconds)};
}

}  // namespace blockhub
