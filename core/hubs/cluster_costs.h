#pragma once

#include <vector>

#include "core/hubs/hub_problem.h"

namespace blockhub {

/// The objective as a function of the hubs alone, with the clusters held fixed.
class ClusterCosts {
public:
    /// Takes time quadratic in the clusters' sizes. `problem` must outlive it.
    ClusterCosts(const HubProblem& problem, const HubSolution& solution)
        : problem_(problem),
          cluster_of_(solution.cluster_of),
          members_(solution.clusters()),
          flows_(flows_between_groups(problem.network().flows, cluster_of_, problem.hubs())),
          access_(cluster_of_.size()) {
        for (const std::vector<int>& cluster : members_) {
            for (const int hub : cluster) {
                for (const int node : cluster) {
                    access_[hub] += problem.access_cost(node, hub);
                }
            }
        }
    }

    [[nodiscard]] const std::vector<std::vector<int>>& members() const { return members_; }

    /// The cost of serving all of a node's cluster from that node.
    [[nodiscard]] double access(int hub) const { return access_[hub]; }

    /// The cost of the flow, both ways, between the clusters of two nodes if those are their hubs.
    [[nodiscard]] double link(int hub, int other) const {
        return flows_.at(cluster_of_[hub], cluster_of_[other]) *
                   problem_.transfer_cost(hub, other) +
               flows_.at(cluster_of_[other], cluster_of_[hub]) * problem_.transfer_cost(other, hub);
    }

private:
    const HubProblem& problem_;
    std::vector<int> cluster_of_;
    std::vector<std::vector<int>> members_;
    SparseMatrix flows_;
    std::vector<double> access_;
};

}  // namespace blockhub
