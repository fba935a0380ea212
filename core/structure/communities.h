#pragma once

#include <optional>
#include <vector>

#include "core/support/run_limit.h"
#include "core/support/sparse_matrix.h"

namespace blockhub {

/// Community numbers for the vertices of a matrix's bipartite graph. Only their equality matters.
struct Communities {
    std::vector<int> of_row;
    std::vector<int> of_column;
};

/// Fast-greedy modularity maximisation (Clauset, Newman and Moore 2004) on the graph with a vertex
/// per row and column and an edge per nonzero outside the border: joins the two communities that
/// gain most until no join gains. Gains are exact integers, so ties are true ties and the result
/// is the same on every machine. Returns nothing if `limit` is reached first.
std::optional<Communities> fast_greedy_communities(const SparseMatrix& matrix,
                                                   const std::vector<bool>& in_border,
                                                   const RunLimit& limit = {});

}  // namespace blockhub
