#include "core/hubs/heuristics.h"

#include <algorithm>
#include <utility>

#include "core/hubs/cluster_costs.h"
#include "core/support/indices.h"
#include "core/support/random.h"

namespace blockhub {
namespace {

/// Of the choices from 0 to `count` - 1, the cheapest; `current` unless another is clearly better.
template <class Cost>
int cheapest(int count, int current, Cost cost) {
    int best = current;
    double lowest = cost(current);
    for (int choice = 0; choice < count; ++choice) {
        if (const double value = cost(choice); is_cheaper(value, lowest)) {
            best = choice;
            lowest = value;
        }
    }
    return best;
}

/// A node's flow to (or from) the other nodes of each cluster.
std::vector<double> flow_by_cluster(std::span<const SparseMatrix::Entry> flows, int node,
                                    const HubSolution& solution) {
    std::vector<double> totals(solution.hubs.size());
    for (const auto& [other, flow] : flows) {
        totals[solution.cluster_of[other]] += other == node ? 0 : flow;
    }
    return totals;
}

int best_cluster(const HubProblem& problem, const HubSolution& solution, int node) {
    const SparseMatrix& flows = problem.network().flows;
    const std::vector<double> sent = flow_by_cluster(flows.row(node), node, solution);
    const std::vector<double> received = flow_by_cluster(flows.column(node), node, solution);
    return cheapest(problem.hubs(), solution.cluster_of[node], [&](int cluster) {
        const int hub = solution.hubs[cluster];
        double cost = problem.access_cost(node, hub);
        for (int other = 0; other < problem.hubs(); ++other) {
            cost += sent[other] * problem.transfer_cost(hub, solution.hubs[other]) +
                    received[other] * problem.transfer_cost(solution.hubs[other], hub);
        }
        return cost;
    });
}

struct PricedSolution {
    HubSolution solution;
    double objective = 0;
};

PricedSolution allocate(const HubProblem& problem, std::vector<int> hubs, const RunLimit& limit) {
    std::ranges::sort(hubs);
    HubSolution solution =
        improve_allocation(problem, nearest_allocation(problem, std::move(hubs)), limit);
    const double objective = problem.objective(solution);
    return {std::move(solution), objective};
}

PricedSolution exchange_hubs(const HubProblem& problem, PricedSolution best,
                             const RunLimit& limit) {
    // Stop after a whole lap of the nodes without a gain.
    for (int node = 0, idle = 0; idle < problem.nodes(); node = (node + 1) % problem.nodes()) {
        ++idle;
        for (int cluster = 0; cluster < problem.hubs(); ++cluster) {
            if (limit.reached()) {
                return best;
            }
            if (best.solution.hub_of(node) == node) {
                break;
            }
            std::vector<int> hubs = best.solution.hubs;
            hubs[cluster] = node;
            PricedSolution trial = allocate(problem, std::move(hubs), limit);
            if (is_cheaper(trial.objective, best.objective)) {
                best = std::move(trial);
                idle = 0;
            }
        }
    }
    return best;
}

}  // namespace

HubSolution nearest_allocation(const HubProblem& problem, std::vector<int> hubs) {
    HubSolution solution{.hubs = std::move(hubs)};
    const int count = size_of(solution.hubs);
    for (int node = 0; node < problem.nodes(); ++node) {
        // A node without flow costs nothing anywhere, and goes to its nearest hub.
        const int nearest = cheapest(count, 0, [&](int cluster) {
            return problem.network().distances(node, solution.hubs[cluster]);
        });
        solution.cluster_of.push_back(cheapest(count, nearest, [&](int cluster) {
            return problem.access_cost(node, solution.hubs[cluster]);
        }));
    }
    for (int cluster = 0; cluster < count; ++cluster) {
        solution.cluster_of[solution.hubs[cluster]] = cluster;
    }
    return solution;
}

HubSolution improve_allocation(const HubProblem& problem, HubSolution solution,
                               const RunLimit& limit) {
    for (bool moved = true; moved;) {
        moved = false;
        for (int node = 0; node < problem.nodes(); ++node) {
            if (node % 32 == 0 && limit.reached()) {
                return solution;
            }
            if (solution.hub_of(node) != node) {
                const int cluster = best_cluster(problem, solution, node);
                moved = std::exchange(solution.cluster_of[node], cluster) != cluster || moved;
            }
        }
    }
    return solution;
}

HubSolution improve_hubs(const HubProblem& problem, HubSolution solution, const RunLimit& limit) {
    const ClusterCosts costs(problem, solution);
    for (bool moved = true; moved && !limit.reached();) {
        moved = false;
        for (int cluster = 0; cluster < problem.hubs(); ++cluster) {
            const std::vector<int>& members = costs.members()[cluster];
            const auto current = static_cast<int>(
                std::ranges::find(members, solution.hubs[cluster]) - members.begin());
            const int best = cheapest(size_of(members), current, [&](int member) {
                double cost = costs.access(members[member]);
                for (int other = 0; other < problem.hubs(); ++other) {
                    cost +=
                        other == cluster ? 0 : costs.link(members[member], solution.hubs[other]);
                }
                return cost;
            });
            solution.hubs[cluster] = members[best];
            moved = moved || best != current;
        }
    }
    return solution;
}

HubSolution hub_exchange_search(const HubProblem& problem, std::uint64_t seed,
                                const RunLimit& limit) {
    constexpr int starts = 4;
    Random random(seed);
    PricedSolution best;
    for (int start = 0; start == 0 || (start < starts && !limit.reached()); ++start) {
        std::vector<int> hubs = random.permutation(problem.nodes());
        hubs.resize(problem.hubs());
        PricedSolution found = exchange_hubs(problem, allocate(problem, hubs, limit), limit);
        if (start == 0 || is_cheaper(found.objective, best.objective)) {
            best = std::move(found);
        }
    }
    return best.solution;
}

}  // namespace blockhub
