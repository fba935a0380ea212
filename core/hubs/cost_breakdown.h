#pragma once

#include <vector>

#include "core/hubs/hub_problem.h"

namespace blockhub {

/// A cost by the three legs of a route.
struct LegCosts {
    double collection = 0;
    double transfer = 0;
    double distribution = 0;

    [[nodiscard]] double total() const { return collection + transfer + distribution; }
};

/// For a unit of flow from one node to another, by way of their hubs.
LegCosts route_cost(const HubProblem& problem, const HubSolution& solution, int from, int to);

/// The objective, split.
LegCosts leg_costs(const HubProblem& problem, const HubSolution& solution);

struct HubLoad {
    int nodes = 0;
    /// The flow that its nodes send, and that they receive.
    double collected = 0;
    double distributed = 0;
    /// All flow that passes the hub, counted once.
    double throughput = 0;
};

/// By cluster.
std::vector<HubLoad> hub_loads(const Network& network, const HubSolution& solution);

}  // namespace blockhub
