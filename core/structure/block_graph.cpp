#include "core/structure/block_graph.h"

#include <algorithm>
#include <bliss/graph.hh>
#include <map>

#include "core/support/hashing.h"
#include "core/support/indices.h"

namespace blockhub::detail {
namespace {

/// `keys` holds the rows' first, then the columns'.
template <class Key>
BlockGraph sorted_by(const BlockGraph& graph, const Key* keys) {
    const int rows = graph.matrix.rows();
    std::vector<int> order = first_indices(size_of(graph.colours));
    std::ranges::stable_sort(order, {},
                             [&](int vertex) { return std::pair(vertex >= rows, keys[vertex]); });
    BlockGraph sorted;
    std::vector<int> place(order.size());
    for (const int vertex : order) {
        place[vertex] = size_of(sorted.colours);
        sorted.colours.push_back(graph.colours[vertex]);
        if (vertex >= rows) {
            sorted.columns.push_back(graph.columns[vertex - rows]);
        }
    }
    std::vector<SparseMatrix::Triplet> triplets = graph.matrix.triplets();
    for (auto& [row, column, value] : triplets) {
        row = place[row];
        column = place[rows + column] - rows;
    }
    sorted.matrix = SparseMatrix(rows, graph.matrix.columns(), triplets);
    return sorted;
}

}  // namespace

std::uint64_t sort_by_refinement(BlockGraph& graph) {
    constexpr int most_rounds = 12;
    const int rows = graph.matrix.rows();
    std::vector<std::uint64_t> colours = graph.colours;
    for (int round = 0, classes = 0; round < most_rounds; ++round) {
        std::vector<std::uint64_t> refined(colours.size());
        std::ranges::transform(colours, refined.begin(), scatter);
        for (int row = 0; row < rows; ++row) {
            for (const auto& [column, value] : graph.matrix.row(row)) {
                refined[row] += hash_on(colours[rows + column], bits_of(value));
                refined[rows + column] += hash_on(colours[row], bits_of(value));
            }
        }
        colours = std::move(refined);
        KeyNumbers distinct(colours.size());
        for (const std::uint64_t colour : colours) {
            distinct.number_of(colour);
        }
        if (std::exchange(classes, distinct.count()) == distinct.count()) {
            break;
        }
    }
    graph = sorted_by(graph, colours.data());
    return std::reduce(colours.begin(), colours.end());
}

BlockGraph canonical_form(const BlockGraph& graph) {
    // bliss colours vertices only, so a value other than 1 becomes a vertex on its edge.
    const auto triplets = graph.matrix.triplets();
    std::map<std::pair<bool, std::uint64_t>, unsigned> numbers;
    for (const std::uint64_t colour : graph.colours) {
        numbers[{false, colour}] = 0;
    }
    for (const auto& triplet : triplets) {
        numbers[{true, bits_of(triplet.value)}] = 0;
    }
    for (unsigned next = 0; auto& entry : numbers) {
        entry.second = next++;
    }
    bliss::Graph coloured;
    for (const std::uint64_t colour : graph.colours) {
        coloured.add_vertex(numbers[{false, colour}]);
    }
    for (const auto& [row, column, value] : triplets) {
        unsigned from = row;
        if (value != 1) {
            from = coloured.add_vertex(numbers[{true, bits_of(value)}]);
            coloured.add_edge(row, from);
        }
        coloured.add_edge(from, graph.matrix.rows() + column);
    }
    bliss::Stats statistics;
    return sorted_by(graph, coloured.canonical_form(statistics, nullptr, nullptr));
}

}  // namespace blockhub::detail
