#include "core/connectome/measures.h"

#include <algorithm>
#include <map>
#include <set>

#include "core/connectome/shortest_paths.h"
#include "core/connectome/statistics.h"
#include "core/support/indices.h"
#include "core/support/wording.h"

namespace blockhub {
namespace {

/// Peels off the weakest region again and again. `levels` are the degrees or the strengths.
std::vector<double> coreness(const SparseMatrix& weights, std::vector<double> levels,
                             bool weighted) {
    std::set<std::pair<double, int>> left;
    for (int node = 0; node < weights.rows(); ++node) {
        left.emplace(levels[node], node);
    }
    for (double core = 0; !left.empty();) {
        const auto [level, node] = left.extract(left.begin()).value();
        // Rounding must not split a core.
        core = level > core * (1 + 1e-12) ? level : core;
        levels[node] = core;
        for (const auto& [other, weight] : weights.row(node)) {
            if (left.erase({levels[other], other}) > 0) {
                left.emplace(levels[other] -= weighted ? weight : 1, other);
            }
        }
    }
    return levels;
}

/// Adds the source's share of the betweenness (Brandes), and returns its sum of 1/distance.
double add_paths_from(const SparseMatrix& lengths, int source, std::vector<double>& betweenness) {
    const detail::PathTree tree = detail::shortest_paths_from(lengths, source);
    const auto leads = [&](int from, int to, double length) {
        return tree.distance[from] < tree.distance[to] &&
               tree.distance[from] + length <= tree.distance[to] * (1 + 1e-12);
    };
    std::vector<double> paths(lengths.rows());
    paths[source] = 1;
    for (const int node : tree.order) {
        for (const auto& [next, length] : lengths.row(node)) {
            paths[next] += leads(node, next, length) ? paths[node] : 0;
        }
    }
    std::vector<double> dependency(lengths.rows());
    double closeness = 0;
    for (auto node = tree.order.rbegin(); *node != source; ++node) {
        for (const auto& [next, length] : lengths.row(*node)) {
            dependency[*node] += leads(*node, next, length) && paths[next] > 0
                                     ? paths[*node] / paths[next] * (1 + dependency[next])
                                     : 0;
        }
        betweenness[*node] += dependency[*node];
        closeness += 1 / tree.distance[*node];
    }
    return closeness;
}

double participation(std::span<const SparseMatrix::Entry> weights,
                     const std::vector<int>& module_of, double strength) {
    std::map<int, double> in_module;
    for (const auto& [other, weight] : weights) {
        in_module[module_of[other]] += weight / strength;
    }
    double coefficient = weights.empty() ? 0 : 1;
    for (const auto& [module, share] : in_module) {
        coefficient -= share * share;
    }
    return in_module.size() > 1 ? coefficient : 0;
}

}  // namespace

std::string_view to_string(Measure measure) {
    return std::array{"degree",      "strength",   "k_core",        "s_core",
                      "betweenness", "efficiency", "participation", "mean_rank"}
        .at(static_cast<std::size_t>(measure));
}

std::vector<double> Measures::ranks(Measure measure) const {
    std::vector<double> scores = (*this)[measure];
    if (measure == Measure::MeanRank) {
        std::ranges::transform(scores, scores.begin(), std::negate{});
    }
    return ranks_of(scores);
}

std::vector<int> Measures::top(Measure measure, int count) const {
    const std::vector<double> rank = ranks(measure);
    std::vector<int> regions = first_indices(size_of(rank));
    std::ranges::stable_sort(regions, {}, [&](int region) {
        return std::pair(rank[region], (*this)[Measure::MeanRank][region]);
    });
    regions.resize(std::min(count, size_of(regions)));
    return regions;
}

double Measures::agreement(Measure first, Measure second) const {
    return correlation(ranks(first), ranks(second));
}

double Measures::standing(Measure measure, const std::vector<int>& regions) const {
    const std::vector<double> rank = ranks(measure);
    double sum = 0;
    for (const int region : regions) {
        sum += (size_of(rank) - rank[region]) / std::max(1, size_of(rank) - 1);
    }
    return sum / std::max(1, size_of(regions));
}

Measures compute_measures(const SparseMatrix& weights, const std::vector<int>& module_of,
                          int threads, const RunLimit& limit) {
    const int nodes = weights.rows();
    Measures measures;
    measures.values.fill(std::vector<double>(nodes));
    const auto of = [&](Measure measure) -> std::vector<double>& {
        return measures.values.at(static_cast<std::size_t>(measure));
    };
    std::vector<SparseMatrix::Triplet> inverses = weights.triplets();
    for (auto& [node, other, value] : inverses) {
        of(Measure::Degree)[node] += 1;
        of(Measure::Strength)[node] += std::exchange(value, 1 / value);
    }
    of(Measure::KCore) = coreness(weights, of(Measure::Degree), false);
    of(Measure::SCore) = coreness(weights, of(Measure::Strength), true);

    const SparseMatrix lengths(nodes, nodes, inverses);
    // The parts do not depend on the threads, so neither do the sums.
    std::vector<std::vector<double>> parts(32, std::vector<double>(nodes));
    run_in_parallel(size_of(parts), threads, [&](int part) {
        for (int source = part; source < nodes && !limit.reached(); source += size_of(parts)) {
            of(Measure::Efficiency)[source] =
                add_paths_from(lengths, source, parts[part]) / std::max(1, nodes - 1);
        }
    });
    for (int node = 0; node < nodes; ++node) {
        for (const std::vector<double>& part : parts) {
            of(Measure::Betweenness)[node] += part[node];
        }
        of(Measure::Participation)[node] =
            participation(weights.row(node), module_of, of(Measure::Strength)[node]);
    }
    constexpr int ranked = 6;
    for (const Measure measure : std::span(all_measures).first(ranked)) {
        std::ranges::transform(measures.ranks(measure), of(Measure::MeanRank),
                               of(Measure::MeanRank).begin(),
                               [](double rank, double sum) { return sum + rank / ranked; });
    }
    return measures;
}

std::vector<std::string> treatment_notes(const SparseMatrix& flows) {
    int loops = 0;
    int unconnected = 0;
    bool directed = false;
    for (int node = 0; node < flows.rows(); ++node) {
        const std::size_t own = flows.at(node, node) != 0 ? 1 : 0;
        loops += static_cast<int>(own);
        unconnected += flows.row(node).size() == own && flows.column(node).size() == own ? 1 : 0;
        directed = directed || !std::ranges::equal(flows.row(node), flows.column(node));
    }
    std::vector<std::string> notes;
    if (directed) {
        notes.emplace_back(
            "The matrix is directed. Hub location keeps both directions; measures and modules use "
            "their mean.");
    }
    if (loops > 0) {
        notes.push_back(
            counted(loops, "self-connection") +
            ": hub location routes them by way of the hub; measures and modules leave them out.");
    }
    if (unconnected > 0) {
        notes.push_back(counted(unconnected, "unconnected region") +
                        ": each goes to its nearest hub, scores 0 and has no module.");
    }
    return notes;
}

}  // namespace blockhub
