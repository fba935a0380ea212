#include "core/hubs/cost_breakdown.h"

namespace blockhub {

LegCosts route_cost(const HubProblem& problem, const HubSolution& solution, int from, int to) {
    const Distances& distances = problem.network().distances;
    return {problem.factors().collection * distances(from, solution.hub_of(from)),
            problem.transfer_cost(solution.hub_of(from), solution.hub_of(to)),
            problem.factors().distribution * distances(solution.hub_of(to), to)};
}

LegCosts leg_costs(const HubProblem& problem, const HubSolution& solution) {
    LegCosts sum;
    for (const auto& [from, to, flow] : problem.network().flows.triplets()) {
        const LegCosts route = route_cost(problem, solution, from, to);
        sum.collection += flow * route.collection;
        sum.transfer += flow * route.transfer;
        sum.distribution += flow * route.distribution;
    }
    return sum;
}

std::vector<HubLoad> hub_loads(const Network& network, const HubSolution& solution) {
    std::vector<HubLoad> loads(solution.hubs.size());
    for (int from = 0; from < network.size(); ++from) {
        HubLoad& origin = loads[solution.cluster_of[from]];
        ++origin.nodes;
        for (const auto& [to, flow] : network.flows.row(from)) {
            HubLoad& destination = loads[solution.cluster_of[to]];
            origin.collected += flow;
            origin.throughput += flow;
            destination.distributed += flow;
            destination.throughput += &destination != &origin ? flow : 0;
        }
    }
    return loads;
}

}  // namespace blockhub
