#pragma once

#include <span>
#include <vector>

#include "core/hubs/network.h"

namespace blockhub {

/// The cost of a unit of flow over a unit of distance, on each of the three legs of a route.
struct CostFactors {
    /// From a node to its hub.
    double collection = 1;
    /// From hub to hub.
    double alpha = 0.5;
    /// From a hub to one of its nodes.
    double distribution = 1;

    bool operator==(const CostFactors&) const = default;
};

/// p hubs and a single allocation of the nodes to them.
struct HubSolution {
    /// The hub node of each cluster. A hub belongs to its own cluster.
    std::vector<int> hubs;
    /// The cluster of each node, as an index into `hubs`.
    std::vector<int> cluster_of;

    [[nodiscard]] int hub_of(int node) const { return hubs[cluster_of[node]]; }
    /// The nodes of each cluster, ascending.
    [[nodiscard]] std::vector<std::vector<int>> clusters() const;
    bool operator==(const HubSolution&) const = default;
};

/// Whether its hubs are distinct nodes in their own clusters, and each of `nodes` is in a cluster.
bool is_valid(const HubSolution& solution, int nodes);

/// The same solution, with each cluster numbered like the one of `earlier` that holds its hub, as
/// far as those differ. Both must have the same number of hubs.
HubSolution numbered_like(HubSolution solution, const HubSolution& earlier);

/// The uncapacitated single-allocation p-hub median problem on a network, which must outlive it.
class HubProblem {
public:
    /// Throws std::invalid_argument if `hubs` is not between 1 and the number of nodes, a factor is
    /// negative or not finite, or flows and distances differ in size.
    HubProblem(const Network& network, int hubs, const CostFactors& factors);
    HubProblem(Network&& network, int hubs, const CostFactors& factors) = delete;

    [[nodiscard]] const Network& network() const { return *network_; }
    [[nodiscard]] int nodes() const { return network_->size(); }
    [[nodiscard]] int hubs() const { return hubs_; }
    [[nodiscard]] const CostFactors& factors() const { return factors_; }

    /// The cost of collecting and distributing all of a node's flow through `hub`.
    [[nodiscard]] double access_cost(int node, int hub) const {
        return collected_[node] * network_->distances(node, hub) +
               distributed_[node] * network_->distances(hub, node);
    }
    /// The same at every hub.
    void access_costs(int node, std::span<double> costs) const;

    /// The cost of a unit of flow between two hubs. Flow within a cluster makes no such trip.
    [[nodiscard]] double transfer_cost(int from, int to) const {
        return from == to ? 0 : factors_.alpha * network_->distances(from, to);
    }

    /// The total cost over all ordered pairs of nodes, each node with itself included.
    [[nodiscard]] double objective(const HubSolution& solution) const;

private:
    const Network* network_;
    int hubs_;
    CostFactors factors_;
    std::vector<double> collected_;
    std::vector<double> distributed_;
};

/// Nodes that must be hubs, and nodes that must not.
struct HubRestrictions {
    std::vector<int> pinned;
    std::vector<int> forbidden;

    /// Throws std::invalid_argument unless some solution of the problem meets them.
    void check(const HubProblem& problem) const;
    bool operator==(const HubRestrictions&) const = default;
};

/// Row a, column b is the total flow from the nodes of group a to those of group b.
SparseMatrix flows_between_groups(const SparseMatrix& flows, const std::vector<int>& group_of,
                                  int groups);

/// Whether `cost` is below `incumbent` by more than rounding could explain.
inline bool is_cheaper(double cost, double incumbent) {
    return cost < incumbent * (1 - 1e-11);
}

}  // namespace blockhub
