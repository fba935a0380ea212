#pragma once

#include <cstdint>
#include <vector>

#include "core/support/sparse_matrix.h"

namespace blockhub::detail {

/// A block as a bipartite graph, with a colour on each row and column and a value on each edge.
struct BlockGraph {
    SparseMatrix matrix;
    /// Rows first, then columns. No row has a column's colour.
    std::vector<std::uint64_t> colours;
    /// The model's index of each column.
    std::vector<int> columns;

    bool operator==(const BlockGraph& other) const {
        return colours == other.colours && matrix == other.matrix;
    }
};

/// Sorts rows and columns by colour refinement, keeping the order of those that it cannot tell
/// apart. Returns a hash that is equal for isomorphic graphs.
std::uint64_t sort_by_refinement(BlockGraph& graph);

/// The same graph for all that are isomorphic, by bliss. It can be slow on a large symmetric one.
BlockGraph canonical_form(const BlockGraph& graph);

}  // namespace blockhub::detail
