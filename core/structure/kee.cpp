#include "core/structure/kee.h"

#include <unordered_set>
#include <utility>

#include "core/structure/communities.h"
#include "core/structure/merge_step.h"
#include "core/structure/remove_step.h"
#include "core/support/indices.h"

namespace blockhub {
namespace {

class KeeRun {
public:
    KeeRun(const SparseMatrix& matrix, const KeeOptions& options, const RunLimit& limit,
           const DetectionProgress& progress)
        : matrix_(matrix),
          options_(options),
          limit_(limit),
          progress_(progress),
          in_border_(matrix.rows()) {
        take_step(StepKind::Start, {});
    }

    /// False if the run is over.
    bool round() {
        const int steps_before = history_.size();
        return remove_phase() && merge_phase() && history_.size() > steps_before;
    }

    History take_history() { return std::move(history_); }
    [[nodiscard]] Ending ending() const { return ending_; }

private:
    bool remove_phase() {
        while (true) {
            const auto communities = options_.find_communities(matrix_, in_border_, limit_);
            if (!communities) {
                ending_ = limit_.ending();
                return false;
            }
            const std::vector<int> rows = noisiest_rows(matrix_, in_border_, *communities);
            if (rows.empty()) {
                return true;
            }
            const bool leaves_no_row =
                structure_.quality.border_rows + size_of(rows) == matrix_.rows();
            if (leaves_no_row || !take_step(StepKind::Remove, rows)) {
                return false;
            }
        }
    }

    bool merge_phase() {
        while (structure_.quality.blocks > 2) {
            ending_ = limit_.ending();
            if (ending_ != Ending::Completed ||
                !take_step(StepKind::Merge, best_rows_to_merge(matrix_, structure_))) {
                return false;
            }
        }
        return true;
    }

    /// Moves `rows` into or out of the border and records the result. False if it is a repeat, or
    /// the last step allowed.
    bool take_step(StepKind kind, const std::vector<int>& rows) {
        for (const int row : rows) {
            in_border_[row] = kind == StepKind::Remove;
        }
        if (!borders_seen_.insert(in_border_).second) {
            return false;
        }
        structure_ = structure_from_border(matrix_, in_border_);
        history_.record(kind, structure_);
        if (progress_) {
            progress_(history_);
        }
        return history_.size() <= options_.max_steps;
    }

    const SparseMatrix& matrix_;
    const KeeOptions& options_;
    const RunLimit& limit_;
    const DetectionProgress& progress_;
    std::vector<bool> in_border_;
    std::unordered_set<std::vector<bool>> borders_seen_;
    Structure structure_;
    History history_;
    Ending ending_ = Ending::Completed;
};

}  // namespace

Detection detect_kee(const SparseMatrix& matrix, const KeeOptions& options, std::stop_token stop,
                     const DetectionProgress& progress) {
    const Stopwatch clock;
    const RunLimit limit(std::move(stop), options.time_limit);
    KeeRun run(matrix, options, limit, progress);
    int rounds = 0;
    while (rounds < options.max_rounds && run.round()) {
        ++rounds;
    }
    return {run.take_history(), run.ending(), clock.seconds()};
}

}  // namespace blockhub
