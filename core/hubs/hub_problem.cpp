#include "core/hubs/hub_problem.h"

#include <fmt/core.h>

#include <cmath>
#include <stdexcept>

#include "core/support/indices.h"

namespace blockhub {

std::vector<std::vector<int>> HubSolution::clusters() const {
    return group_members(cluster_of, size_of(hubs));
}

HubProblem::HubProblem(const Network& network, int hubs, const CostFactors& factors)
    : network_(&network), hubs_(hubs), factors_(factors) {
    if (network.flows.columns() != nodes() || network.distances.size() != nodes()) {
        throw std::invalid_argument("flows and distances must be square and of one size");
    }
    if (hubs < 1 || hubs > nodes()) {
        throw std::invalid_argument(fmt::format(
            "p = {} is impossible: it must be between 1 and the {} nodes", hubs, nodes()));
    }
    for (const double factor : {factors.collection, factors.alpha, factors.distribution}) {
        if (!std::isfinite(factor) || factor < 0) {
            throw std::invalid_argument("cost factors must be finite and not negative");
        }
    }
    for (int node = 0; node < nodes(); ++node) {
        collected_.push_back(factors.collection * network.outflow(node));
        distributed_.push_back(factors.distribution * network.inflow(node));
    }
}

double HubProblem::objective(const HubSolution& solution) const {
    double total = 0;
    for (int node = 0; node < nodes(); ++node) {
        const int hub = solution.hub_of(node);
        total += access_cost(node, hub);
        for (const auto& [destination, flow] : network_->flows.row(node)) {
            total += flow * transfer_cost(hub, solution.hub_of(destination));
        }
    }
    return total;
}

SparseMatrix flows_between_groups(const SparseMatrix& flows, const std::vector<int>& group_of,
                                  int groups) {
    std::vector<SparseMatrix::Triplet> triplets = flows.triplets();
    for (SparseMatrix::Triplet& triplet : triplets) {
        triplet.row = group_of[triplet.row];
        triplet.column = group_of[triplet.column];
    }
    return {groups, groups, triplets};
}

}  // namespace blockhub
