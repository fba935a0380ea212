#pragma once

#include <cstdint>
#include <vector>

#include "core/hubs/hub_problem.h"
#include "core/support/run_limit.h"

// Quick local searches, which give the MIPs their warm starts. None makes a solution worse, and
// each returns a valid one when its limit cuts it short.
namespace blockhub {

/// Allocates each node to the hub that it reaches most cheaply.
HubSolution nearest_allocation(const HubProblem& problem, std::vector<int> hubs);

/// Moves single nodes to other hubs until no move helps.
HubSolution improve_allocation(const HubProblem& problem, HubSolution solution,
                               const RunLimit& limit = {});

/// Moves single hubs within their clusters until no move helps.
HubSolution improve_hubs(const HubProblem& problem, HubSolution solution,
                         const RunLimit& limit = {});

/// Exchanges hubs for other nodes, from a few random starts. Meant for some tens of nodes: a pass
/// takes O(p·n³). The hubs come out ascending.
HubSolution hub_exchange_search(const HubProblem& problem, std::uint64_t seed,
                                const RunLimit& limit = {});

}  // namespace blockhub
