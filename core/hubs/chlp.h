#pragma once

#include "core/hubs/subproblem.h"

namespace blockhub {

/// The cluster hub location problem: the best hub for each cluster of `start`, by Wagner's
/// formulation (3.7) over the nodes that are not dominated. Cluster numbers stay as they are.
SubproblemResult solve_chlp(const HubProblem& problem, const HubSolution& start, SolverPool& pool,
                            const RunLimit& limit = {});

}  // namespace blockhub
