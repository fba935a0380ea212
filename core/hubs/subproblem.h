#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "core/hubs/hub_problem.h"
#include "core/mip/model_builder.h"
#include "core/solver/solver_pool.h"

namespace blockhub {

/// How far the solver got with one of SPATIAL's MIPs.
enum class Proof {
    /// The stage has no MIP.
    None,
    /// CBC is still at work; the solution is its warm start.
    Pending,
    Optimal,
    TimeLimit,
    Stopped,
    /// The MIP would exceed `max_mip_columns`; the solution is the heuristic's.
    TooLarge,
    Failed
};

/// "none", "pending", "optimal", "time_limit", "stopped", "too_large" or "failed".
std::string_view to_string(Proof proof);

/// Past this size CBC does not finish even the first relaxation in a useful time.
inline constexpr double max_mip_columns = 1e6;

struct SubproblemResult {
    /// Never worse than the start.
    HubSolution solution;
    Proof proof = Proof::None;
    /// The cause, when `proof` is `Failed`.
    std::string failure;
};

/// What the hub formulations share: a MIP with a warm start, whose binary columns each choose a hub
/// for a node or for a cluster.
class ChoiceMip {
public:
    /// Adds a column in [0, 1] with its value in the warm start, and returns its index.
    int add_choice(double cost, bool in_start);
    int add_share(double cost, double start_value);

    /// Adds an empty row and returns its index.
    int add_equation(double right_hand_side);
    int add_at_most(double right_hand_side);
    void add(int row, int column, double coefficient) { builder_.add(row, column, coefficient); }

    /// Charges `cost(i, j)` when choices `first[i]` and `second[j]` are both made, where exactly
    /// one of each list is (Wagner's linearisation, 3.7b and 3.7c).
    void link(const std::vector<int>& first, const std::vector<int>& second,
              const std::function<double(int, int)>& cost);

    [[nodiscard]] int columns() const { return size_of(start_); }

    /// `values` has a solution whatever the status. `typical_cost` sets the scale against which
    /// CBC's absolute tolerances work.
    MipResult solve(double typical_cost, SolverPool& pool, const RunLimit& limit) &&;

private:
    ModelBuilder builder_;
    std::vector<double> start_;
};

/// The position in `choices` of the column that is 1 in the solution.
int choice_made(const std::vector<int>& choices, const MipResult& mip);

/// The better of the two solutions by the true objective, with the proof that `mip` gives.
SubproblemResult settle(const HubProblem& problem, const HubSolution& start, HubSolution found,
                        const MipResult& mip);

/// The result of a subproblem that `limit` ended before CBC could start.
SubproblemResult cut_short(const HubSolution& start, const RunLimit& limit);

}  // namespace blockhub
