#pragma once

#include <atomic>
#include <mutex>
#include <vector>

#include "core/solve/solve.h"
#include "core/solver/checked/lp_data.h"
#include "core/solver/solver_pool.h"

namespace blockhub::detail {

/// The linear program that is left of a minimisation with its integer columns fixed at `values`.
solver::LpData with_integers_fixed(const Model& plain, std::span<const double> values);

/// The best solution so far, and the one place where a point is accepted as a solution. Any thread
/// may use it. Costs are those of `plain()`.
class MipIncumbent {
public:
    struct Solution {
        double cost = infinity;
        std::vector<double> values;
        SolveMethod found_by = SolveMethod::None;
    };

    /// `model` and `pool` must outlive it.
    MipIncumbent(const Model& model, SolverPool& pool);

    /// The model's `plain_minimisation`, and its `objective_step`.
    [[nodiscard]] const Model& plain() const { return plain_; }
    [[nodiscard]] double step() const { return step_; }

    /// Rounds the integer columns, and ignores columns beyond the model's. With `refit`, or if the
    /// rows are missed, the continuous columns are solved for again. True if it is the new best.
    bool offer(std::vector<double> values, SolveMethod by, bool refit, const RunLimit& limit);

    /// Infinite while there is none.
    [[nodiscard]] double cost() const { return cost_; }
    [[nodiscard]] Solution best() const;

    /// By how much a bound may fall short of `cost()` and still prove it.
    [[nodiscard]] double tolerance() const;
    /// The least bound that does, as the objective's step allows.
    [[nodiscard]] double pruning_level() const;
    /// A bound, raised to the objective's step.
    [[nodiscard]] double rounded(double bound) const;

private:
    [[nodiscard]] bool is_solution(const std::vector<double>& values) const;
    void refit_continuous(std::vector<double>& values, const RunLimit& limit) const;

    const Model& model_;
    SolverPool& pool_;
    Model plain_;
    std::vector<double> slacks_;
    double step_;
    mutable std::mutex mutex_;
    Solution best_;
    std::atomic<double> cost_ = infinity;
};

}  // namespace blockhub::detail
