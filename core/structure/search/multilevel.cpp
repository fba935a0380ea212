#include "core/structure/search/multilevel.h"

#include <algorithm>
#include <cmath>

#include "core/structure/search/clustering.h"
#include "core/structure/search/growing_blocks.h"
#include "core/support/hashing.h"

namespace blockhub::detail {
namespace {

struct Level {
    /// How the vertices of the level before make those of this one.
    Grouping clusters;
    Hypergraph graph;
};

std::vector<int> of_clusters(const std::vector<int>& of_vertex, const Grouping& clusters) {
    std::vector<int> values(clusters.count);
    for (int vertex = 0; vertex < size_of(of_vertex); ++vertex) {
        values[clusters.of[vertex]] = of_vertex[vertex];
    }
    return values;
}

/// The first level is `graph` without its single-pin and repeated nets.
std::vector<Level> coarsen(const Hypergraph& graph, std::vector<int> within, Random& random,
                           const RunLimit& limit) {
    const double size_penalty = random.between(0.2, 1);
    std::vector<Level> levels;
    Grouping clusters{first_indices(graph.vertices()), graph.vertices()};
    while (true) {
        Hypergraph coarse = contract(levels.empty() ? graph : levels.back().graph, clusters);
        within = of_clusters(within, clusters);
        levels.push_back({std::move(clusters), std::move(coarse)});
        clusters = cluster_vertices(levels.back().graph, within, size_penalty, random, limit);
        if (clusters.count < 2 || clusters.count > 0.97 * size_of(within) || limit.reached()) {
            return levels;
        }
    }
}

/// `labels` are those of the last level.
std::vector<int> uncoarsen(std::vector<Level> levels, std::vector<int> labels,
                           const Annealing& options, Random& random, const RunLimit& limit) {
    // Small levels get more than their share: their moves are cheap, and decide most.
    const auto share = [](const Level& level) { return std::pow(level.graph.pins.total(), 0.7); };
    double shares = 1;
    for (const Level& level : levels) {
        shares += share(level);
    }
    for (; !levels.empty(); levels.pop_back()) {
        const Level& level = levels.back();
        Annealing part = options;
        part.work = std::llround(static_cast<double>(options.work) * share(level) / shares);
        const std::vector<int> coarse = anneal(level.graph, std::move(labels), part, random, limit);
        labels = level.clusters.of;
        for (int& label : labels) {
            label = coarse[label];
        }
    }
    return labels;
}

}  // namespace

std::vector<int> partition_afresh(const Hypergraph& graph, const Grouping& within,
                                  const Annealing& options, Random& random, const RunLimit& limit) {
    std::vector<Level> levels = coarsen(graph, within.of, random, limit);
    const auto best = std::ranges::max_element(levels, {}, [&](const Level& level) {
        return GrowingBlocks(level.graph, Border(level.graph.nets.size(), 1))
            .sums()
            .score(options.price);
    });
    // Annealing joins more easily than it splits, so it may start a little finer.
    levels.resize(std::max<std::ptrdiff_t>(1, best - levels.begin() + 1 - random.below(3)));
    std::vector<int> labels = first_indices(levels.back().graph.vertices());
    return uncoarsen(std::move(levels), std::move(labels), options, random, limit);
}

std::vector<int> improve_partition(const Hypergraph& graph, const Grouping& start,
                                   const Grouping& other, const Annealing& options, Random& random,
                                   const RunLimit& limit) {
    KeyNumbers pairs(graph.vertices());
    std::vector<int> within(graph.vertices());
    for (int vertex = 0; vertex < graph.vertices(); ++vertex) {
        within[vertex] = pairs.number_of(hash_on(start.of[vertex], other.of[vertex]));
    }
    std::vector<Level> levels = coarsen(graph, std::move(within), random, limit);
    std::vector<int> labels = start.of;
    for (const Level& level : levels) {
        labels = of_clusters(labels, level.clusters);
    }
    return uncoarsen(std::move(levels), std::move(labels), options, random, limit);
}

}  // namespace blockhub::detail
