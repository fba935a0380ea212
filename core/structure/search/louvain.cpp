#include "core/structure/search/louvain.h"

#include <algorithm>

namespace blockhub::detail {
namespace {

struct WeightedGraph {
    IndexLists neighbours;
    /// In the order of `neighbours`.
    std::vector<float> weights;
    /// Includes the edges within a node.
    std::vector<double> degrees;

    template <class Visit>
    void for_edges(int node, Visit visit) const {
        const float* weight = weights.data() + (neighbours[node].data() - neighbours[0].data());
        for (const int other : neighbours[node]) {
            visit(other, *weight++);
        }
    }
};

/// Sums the weights from a node, or from a group of nodes, into each community.
class Tally {
public:
    explicit Tally(int communities) : weights_(communities) {}

    void add_edges(const WeightedGraph& graph, int node, const std::vector<int>& community) {
        graph.for_edges(node, [&](int other, float weight) {
            if (weights_[community[other]] == 0) {
                met_.push_back(community[other]);
            }
            weights_[community[other]] += weight;
        });
    }

    [[nodiscard]] float weight(int community) const { return weights_[community]; }

    /// Visits each community met, and forgets them.
    template <class Visit>
    void drain(Visit visit) {
        for (const int community : met_) {
            visit(community, std::exchange(weights_[community], 0.0F));
        }
        met_.clear();
    }

private:
    std::vector<float> weights_;
    std::vector<int> met_;
};

/// The vertices come first.
WeightedGraph bipartite_graph(const Hypergraph& source) {
    WeightedGraph graph;
    const auto add_node = [&](std::span<const int> others, int offset, auto net_of) {
        double& degree = graph.degrees.emplace_back();
        for (const int other : others) {
            const int net = net_of(other);
            graph.neighbours.add(other + offset);
            degree += graph.weights.emplace_back(static_cast<float>(source.nets[net].rows) /
                                                 static_cast<float>(source.pins[net].size()));
        }
        graph.neighbours.close_list();
    };
    for (int vertex = 0; vertex < source.vertices(); ++vertex) {
        add_node(source.nets_of[vertex], source.vertices(), [](int net) { return net; });
    }
    for (int net = 0; net < size_of(source.nets); ++net) {
        add_node(source.pins[net], 0, [net](int) { return net; });
    }
    return graph;
}

Grouping move_nodes(const WeightedGraph& graph, double resolution, Random& random,
                    const RunLimit& limit) {
    constexpr int most_sweeps = 6;
    constexpr int run_length = 4096;
    const int nodes = size_of(graph.degrees);
    const double scale = resolution / std::reduce(graph.degrees.begin(), graph.degrees.end());
    std::vector<int> community = first_indices(nodes);
    std::vector<double> degree = graph.degrees;
    Tally tally(nodes);
    const auto move = [&](int node) {
        const int own = community[node];
        const double pull = scale * graph.degrees[node];
        degree[own] -= graph.degrees[node];
        tally.add_edges(graph, node, community);
        double best = tally.weight(own) - pull * degree[own];
        tally.drain([&](int other, float weight) {
            if (const double gain = weight - pull * degree[other]; gain > best) {
                best = gain;
                community[node] = other;
            }
        });
        degree[community[node]] += graph.degrees[node];
        return community[node] != own;
    };
    const std::vector<int> order = random.permutation(std::min(nodes, run_length));
    for (int sweep = 0, moved = nodes; sweep < most_sweeps && moved > nodes / 50; ++sweep) {
        moved = 0;
        for (int first = 0; first < nodes && !limit.reached(); first += run_length) {
            for (const int offset : order) {
                moved += first + offset < nodes && move(first + offset) ? 1 : 0;
            }
        }
    }
    return Grouping::from_labels(std::move(community), nodes);
}

WeightedGraph aggregate(const WeightedGraph& graph, const Grouping& communities) {
    IndexLists community_of;
    for (const int community : communities.of) {
        community_of.add(community);
        community_of.close_list();
    }
    const IndexLists members = community_of.transposed(communities.count);
    WeightedGraph coarse{.degrees = std::vector<double>(communities.count)};
    Tally tally(communities.count);
    for (int community = 0; community < communities.count; ++community) {
        for (const int node : members[community]) {
            coarse.degrees[community] += graph.degrees[node];
            tally.add_edges(graph, node, communities.of);
        }
        tally.drain([&](int other, float weight) {
            if (other != community) {
                coarse.neighbours.add(other);
                coarse.weights.push_back(weight);
            }
        });
        coarse.neighbours.close_list();
    }
    return coarse;
}

}  // namespace

Grouping louvain_communities(const Hypergraph& graph, double resolution, Random& random,
                             const RunLimit& limit) {
    std::vector<int> labels = first_indices(graph.vertices());
    WeightedGraph level = bipartite_graph(graph);
    while (true) {
        const Grouping communities = move_nodes(level, resolution, random, limit);
        for (int& label : labels) {
            label = communities.of[label];
        }
        if (communities.count == size_of(level.degrees) || limit.reached()) {
            return Grouping::from_labels(std::move(labels), communities.count);
        }
        level = aggregate(level, communities);
    }
}

}  // namespace blockhub::detail
