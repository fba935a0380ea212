#pragma once

#include <algorithm>
#include <functional>
#include <vector>

#include "core/hubs/hub_problem.h"
#include "core/mip/model.h"
#include "core/support/random.h"

namespace blockhub::test {

/// Asymmetric distances that break the triangle inequality and include zeros, and sparse flows.
inline Network awkward_network(Random& random, int nodes) {
    std::vector<SparseMatrix::Triplet> flows;
    std::vector<double> distances;
    for (int from = 0; from < nodes; ++from) {
        for (int to = 0; to < nodes; ++to) {
            flows.push_back({from, to, random.below(3) == 0 ? 0 : random.between(0, 10)});
            distances.push_back(from == to ? 0 : random.below(12));
        }
    }
    return {.flows = {nodes, nodes, flows}, .distances = Distances::tabulated(nodes, distances)};
}

/// The objective as the literature states it, route by route.
inline double route_by_route(const HubProblem& problem, const std::vector<int>& hub_of) {
    const Distances& distance = problem.network().distances;
    const CostFactors& factor = problem.factors();
    double total = 0;
    for (const auto& [from, to, flow] : problem.network().flows.triplets()) {
        total += flow * (factor.collection * distance(from, hub_of[from]) +
                         factor.alpha * distance(hub_of[from], hub_of[to]) +
                         factor.distribution * distance(hub_of[to], to));
    }
    return total;
}

/// The least of `cost` over every way to pick one value from each list.
inline double least_over(const std::vector<std::vector<int>>& options,
                         const std::function<double(const std::vector<int>&)>& cost) {
    std::vector<int> position(options.size());
    std::vector<int> picked(options.size());
    double least = infinity;
    for (std::size_t carry = 0; carry < options.size();) {
        for (std::size_t list = 0; list < options.size(); ++list) {
            picked[list] = options[list][position[list]];
        }
        least = std::min(least, cost(picked));
        for (carry = 0; carry < options.size() && ++position[carry] == size_of(options[carry]);
             ++carry) {
            position[carry] = 0;
        }
    }
    return least;
}

inline double best_allocation(const HubProblem& problem, const std::vector<int>& hubs) {
    std::vector<std::vector<int>> options(problem.nodes(), hubs);
    for (const int hub : hubs) {
        options[hub] = {hub};
    }
    return least_over(options, [&](const auto& hub_of) { return route_by_route(problem, hub_of); });
}

inline double best_hubs(const HubProblem& problem, const HubSolution& clustering) {
    return least_over(clustering.clusters(), [&](const std::vector<int>& hubs) {
        std::vector<int> hub_of = clustering.cluster_of;
        for (int& hub : hub_of) {
            hub = hubs[hub];
        }
        return route_by_route(problem, hub_of);
    });
}

inline double optimum(const HubProblem& problem) {
    const std::vector options(problem.hubs(), first_indices(problem.nodes()));
    return least_over(options, [&](const std::vector<int>& hubs) {
        const bool ascending = std::ranges::adjacent_find(hubs, std::greater_equal{}) == hubs.end();
        return ascending ? best_allocation(problem, hubs) : infinity;
    });
}

}  // namespace blockhub::test
