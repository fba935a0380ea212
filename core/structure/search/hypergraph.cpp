#include "core/structure/search/hypergraph.h"

#include <algorithm>

#include "core/support/disjoint_sets.h"
#include "core/support/hashing.h"

namespace blockhub::detail {
namespace {

/// Joins rows that share a column, short rows first, and lists each joined set in one piece.
std::vector<int> rows_by_closeness(const SparseMatrix& matrix) {
    std::vector<int> rows = first_indices(matrix.rows());
    std::ranges::stable_sort(rows, {}, [&](int row) { return matrix.row(row).size(); });
    DisjointSets sets(matrix.rows());
    std::vector<int> next(matrix.rows(), -1);
    std::vector<std::pair<int, int>> ends(matrix.rows());
    std::vector<int> first_row(matrix.columns(), -1);
    for (const int row : rows) {
        ends[row] = {row, row};
        int root = row;
        for (const auto& entry : matrix.row(row)) {
            int& first = first_row[entry.index];
            first = first < 0 ? row : first;
            if (const int other = sets.find(first); other != root) {
                next[ends[other].second] = ends[root].first;
                const std::pair joined(ends[other].first, ends[root].second);
                root = sets.join_roots(other, root);
                ends[root] = joined;
            }
        }
    }
    rows.clear();
    for (int root = 0; root < matrix.rows(); ++root) {
        for (int row = sets.find(root) == root ? ends[root].first : -1; row >= 0; row = next[row]) {
            rows.push_back(row);
        }
    }
    return rows;
}

/// True for the first of each set of equal columns with several nonzeros.
std::vector<bool> linking_columns(const SparseMatrix& matrix) {
    std::vector<bool> linking(matrix.columns());
    KeyNumbers distinct(matrix.columns());
    for (int column = 0; column < matrix.columns(); ++column) {
        std::uint64_t key = 0;
        for (const auto& entry : matrix.column(column)) {
            key += scatter(entry.index);
        }
        const int known = distinct.count();
        linking[column] = matrix.column(column).size() > 1 && distinct.number_of(key) == known;
    }
    return linking;
}

}  // namespace

Grouping Grouping::from_labels(std::vector<int> labels, int limit) {
    std::vector<int> number(limit, -1);
    int count = 0;
    for (int& label : labels) {
        if (number[label] < 0) {
            number[label] = count++;
        }
        label = number[label];
    }
    return {std::move(labels), count};
}

Pattern::Pattern(const SparseMatrix& matrix) : row_of_net(rows_by_closeness(matrix)) {
    const std::vector<bool> linking = linking_columns(matrix);
    std::vector<int> vertex_of(matrix.columns(), -1);
    int vertices = 0;
    for (const int row : row_of_net) {
        const int pins_before = graph.pins.total();
        for (const auto& entry : matrix.row(row)) {
            if (linking[entry.index]) {
                int& vertex = vertex_of[entry.index];
                vertex = vertex < 0 ? vertices++ : vertex;
                graph.pins.add(vertex);
            }
        }
        if (graph.pins.total() == pins_before) {
            graph.pins.add(vertices++);
        }
        graph.pins.close_list();
        graph.nets.push_back({1, size_of(matrix.row(row))});
    }
    graph.rows = matrix.rows();
    graph.inner_nonzeros.resize(vertices);
    graph.nets_of = graph.pins.transposed(vertices);
}

std::vector<bool> Pattern::rows_of(const Border& border) const {
    std::vector<bool> in_border(border.size());
    for (int net = 0; net < size_of(border); ++net) {
        in_border[row_of_net[net]] = border[net] != 0;
    }
    return in_border;
}

Border Pattern::border_of(const std::vector<bool>& in_border) const {
    Border border(in_border.size());
    for (int net = 0; net < size_of(border); ++net) {
        border[net] = static_cast<char>(in_border[row_of_net[net]]);
    }
    return border;
}

Hypergraph contract(const Hypergraph& graph, const Grouping& groups) {
    Hypergraph coarse{.rows = graph.rows, .inner_nonzeros = std::vector<int>(groups.count)};
    for (int vertex = 0; vertex < graph.vertices(); ++vertex) {
        coarse.inner_nonzeros[groups.of[vertex]] += graph.inner_nonzeros[vertex];
    }
    KeyNumbers distinct(graph.nets.size());
    std::vector<int> last_net(groups.count, -1);
    std::vector<int> pins;
    for (int net = 0; net < size_of(graph.nets); ++net) {
        pins.clear();
        std::uint64_t key = 0;
        for (const int pin : graph.pins[net]) {
            if (const int group = groups.of[pin]; last_net[group] != net) {
                last_net[group] = net;
                pins.push_back(group);
                key += scatter(group);
            }
        }
        if (pins.size() == 1) {
            coarse.inner_nonzeros[pins.front()] += graph.nets[net].nonzeros;
            continue;
        }
        const int number = distinct.number_of(key);
        if (number == size_of(coarse.nets)) {
            coarse.nets.emplace_back();
            for (const int pin : pins) {
                coarse.pins.add(pin);
            }
            coarse.pins.close_list();
        }
        coarse.nets[number].rows += graph.nets[net].rows;
        coarse.nets[number].nonzeros += graph.nets[net].nonzeros;
    }
    coarse.nets_of = coarse.pins.transposed(groups.count);
    return coarse;
}

Border cut_nets(const Hypergraph& graph, const std::vector<int>& labels) {
    Border border(graph.nets.size());
    for (int net = 0; net < size_of(border); ++net) {
        const std::span<const int> pins = graph.pins[net];
        border[net] = static_cast<char>(
            std::ranges::any_of(pins, [&](int pin) { return labels[pin] != labels[pins[0]]; }));
    }
    return border;
}

}  // namespace blockhub::detail
