#pragma once

#include <vector>

#include "core/support/index_lists.h"
#include "core/support/sparse_matrix.h"

// The parts of automatic detection. Nothing in `detail` is public.
namespace blockhub::detail {

/// A matrix as a search for borders sees it: a vertex is a group of columns that stay together,
/// and a net is a group of rows that touch the same vertices, its pins.
struct Hypergraph {
    struct Net {
        int rows = 0;
        int nonzeros = 0;
    };

    /// The rows of the whole matrix.
    int rows = 0;
    /// For each vertex, the nonzeros of the rows that lie wholly within it and have no net.
    std::vector<int> inner_nonzeros;
    std::vector<Net> nets;
    IndexLists pins;
    IndexLists nets_of;

    [[nodiscard]] int vertices() const { return size_of(inner_nonzeros); }
};

/// A number in [0, count) for each vertex.
struct Grouping {
    std::vector<int> of;
    int count = 0;

    /// Numbers arbitrary labels in [0, limit) in the order in which they first come.
    static Grouping from_labels(std::vector<int> labels, int limit);
};

/// A flag for each net.
using Border = std::vector<char>;

/// A matrix with a net for each row, and at least one pin in each net. Columns that link no rows
/// are dropped and equal columns share a vertex. Rows that are close get close numbers, so that
/// speed does not depend on the file's order.
struct Pattern {
    explicit Pattern(const SparseMatrix& matrix);

    /// Converts between flags by row and flags by net.
    [[nodiscard]] std::vector<bool> rows_of(const Border& border) const;
    [[nodiscard]] Border border_of(const std::vector<bool>& in_border) const;

    Hypergraph graph;
    std::vector<int> row_of_net;
};

/// Makes a vertex of each group. Nets within one vertex go, and equal nets become one. O(pins).
Hypergraph contract(const Hypergraph& graph, const Grouping& groups);

/// The nets whose pins have different labels.
Border cut_nets(const Hypergraph& graph, const std::vector<int>& labels);

}  // namespace blockhub::detail
