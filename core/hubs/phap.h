#pragma once

#include "core/hubs/subproblem.h"

namespace blockhub {

/// The p-hub allocation problem: the best allocation to the hubs of `start`, by a MIP over
/// the allocations that are not dominated. Cluster numbers stay as they are.
SubproblemResult solve_phap(const HubProblem& problem, const HubSolution& start, SolverPool& pool,
                            const RunLimit& limit = {});

}  // namespace blockhub
