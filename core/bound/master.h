#pragma once

#include <span>
#include <unordered_set>
#include <vector>

#include "core/bound/pricing.h"

namespace blockhub::detail {

/// The restricted master problem. Slack columns keep it feasible, and their costs keep its
/// multipliers within a box.
class Master {
public:
    struct Solution {
        MipStatus status = MipStatus::Failed;
        std::string failure;
        double objective = 0;
        /// Whether the slack columns are unused, so that `objective` is the master's own.
        bool feasible = false;
        std::vector<double> multipliers;
        /// By group: a point improves the master if it costs less at `multipliers`.
        std::vector<double> thresholds;
        /// By border row.
        std::vector<double> slack;
    };

    /// `problem` must outlive it.
    explicit Master(const Reformulation& problem) : problem_(problem) {}

    /// False if it has the proposal already.
    bool add(Proposal proposal);
    /// Every group must have a point.
    Solution solve(std::span<const double> centre, std::span<const double> reach, SolverPool& pool,
                   const RunLimit& limit);

    /// The reformulation's columns in a solution made of whole proposals; empty if CBC finds none.
    [[nodiscard]] std::vector<double> find_solution(SolverPool& pool, const RunLimit& limit) const;

private:
    /// Its columns are two slacks for each border row, the loose columns, and the proposals.
    [[nodiscard]] Model as_model() const;
    [[nodiscard]] int first_proposal() const;
    void drop_idle_proposals();

    const Reformulation& problem_;
    std::vector<Proposal> proposals_;
    /// Solves since each was last in the basis.
    std::vector<int> idle_;
    std::unordered_set<std::uint64_t> hashes_;
    LpBasis basis_;
};

}  // namespace blockhub::detail
