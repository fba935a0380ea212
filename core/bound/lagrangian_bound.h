#pragma once

#include <filesystem>
#include <functional>
#include <optional>
#include <stop_token>
#include <string>
#include <vector>

#include "core/mip/model.h"
#include "core/structure/structure.h"
#include "core/support/parallel.h"
#include "core/support/run_limit.h"

namespace blockhub {

struct BoundOptions {
    double time_limit = no_time_limit;
    int threads = all_cores;
    /// Both are there to be measured. Without shortcuts, CBC solves each block to optimality from
    /// scratch in each round, and gives one column.
    bool stabilise = true;
    bool shortcuts = true;
    /// Whether to look for a feasible solution among the columns at the end.
    bool find_solution = true;
    /// Empty for `find_solver_program()`.
    std::filesystem::path solver_program;
};

/// Values are in the model's own sense, with its constant. A bound that says nothing is infinite:
/// minus for a minimisation, plus for a maximisation.
struct BoundRun {
    struct Round {
        double seconds = 0;
        /// The best so far.
        double bound = 0;
        /// Absent while the master's solution still misses some border row.
        std::optional<double> master;
    };

    /// Absent until the linear relaxation is solved.
    std::optional<double> lp_bound;
    /// Valid in every snapshot.
    double bound = 0;
    /// The least that the master has cost. The bound cannot pass it.
    std::optional<double> master;
    /// Whether bound and master agree to a millionth.
    bool converged = false;
    /// Proven to have no solution.
    bool infeasible = false;
    /// The relaxation is unbounded, so the model is unbounded or infeasible.
    bool unbounded = false;

    std::vector<Round> rounds;
    /// By row, those that gave `bound`: its change per unit of the row's limit. 0 outside the
    /// border.
    std::vector<double> multipliers;
    /// By block. Interchangeable blocks share their group's time.
    std::vector<double> block_seconds;
    int columns = 0;
    /// Checked against the model. Empty if none was found.
    std::vector<double> solution;
    std::optional<double> solution_objective;

    Ending ending = Ending::Completed;
    /// Why the solver failed, if it did. The run ends there, with the best bound so far.
    std::string failure;
    /// What was relaxed, in sentences for the user.
    std::vector<std::string> notes;
    double seconds = 0;

    /// The share of the way from the LP bound to `optimum` that the bound has gone, if there is
    /// one.
    [[nodiscard]] std::optional<double> gap_closed(double optimum) const;
};

/// Called on the caller's thread after each round.
using BoundProgress = std::function<void(const BoundRun&)>;

/// The bound from relaxing the border rows, by Dantzig–Wolfe column generation. The result does not
/// depend on `threads`. Throws std::invalid_argument, with the reason, for a model with parts
/// without which the bound would not be valid, such as a quadratic objective.
BoundRun lagrangian_bound(const Model& model, const Structure& structure,
                          const BoundOptions& options = {}, std::stop_token stop = {},
                          const BoundProgress& progress = {});

}  // namespace blockhub
