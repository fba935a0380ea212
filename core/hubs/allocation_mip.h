#pragma once

#include "core/hubs/dominance.h"
#include "core/hubs/subproblem.h"

namespace blockhub {

/// How a MIP prices the trips between hubs. Both ways are exact for any distances, unlike the flow
/// balances of the thesis (3.5e, 3.8e), which let flow take a cheaper detour over a third hub where
/// the triangle inequality fails.
enum class Linearisation {
    /// `ByPair` while that stays small, else `ByOrigin`.
    Automatic,
    /// A column for each pair of nodes and pair of hubs. The relaxation is nearly always integral.
    ByPair,
    /// A column for each origin and pair of hubs: far smaller, but CBC has to branch.
    ByOrigin
};

/// Solves the p-hub median problem in which each node may use only its candidate hubs, among which
/// must be its hub in `start` and, if it is anyone's candidate, itself.
SubproblemResult solve_allocation_mip(const HubProblem& problem, const Candidates& candidates,
                                      const HubSolution& start, SolverPool& pool,
                                      const RunLimit& limit = {},
                                      Linearisation linearisation = Linearisation::Automatic);

/// The whole problem, with every node a candidate. It has at least n³ columns, so it is for small
/// networks such as the low-resolution one.
SubproblemResult solve_hub_median(const HubProblem& problem, const HubSolution& start,
                                  SolverPool& pool, const RunLimit& limit = {});

}  // namespace blockhub
