#pragma once

#include <vector>

#include "core/structure/structure.h"
#include "core/support/sparse_matrix.h"

namespace blockhub {

/// The border rows that a MERGE step returns to the blocks, ascending. Rows that touch the same
/// components form a group; the step takes every group with the best change in Q per row.
/// Empty only when the border is.
std::vector<int> best_rows_to_merge(const SparseMatrix& matrix, const Structure& structure);

}  // namespace blockhub
