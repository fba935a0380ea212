#pragma once

#include <vector>

#include "core/structure/goodness.h"
#include "core/support/sparse_matrix.h"

namespace blockhub {

/// Stands in place of a block for a border row, and for a column that no block's row touches.
inline constexpr int no_block = -1;

struct Block {
    /// Names the block for as long as it lives in a run. Views choose its colour from it.
    int label = 0;
    int rows = 0;
    int columns = 0;
    int nonzeros = 0;
};

/// A bordered block-diagonal form of a matrix.
struct Structure {
    /// Most nonzeros first; equal blocks in the order of their first rows.
    std::vector<Block> blocks;
    /// Indices into `blocks`, or `no_block`.
    std::vector<int> row_block;
    std::vector<int> column_block;
    Quality quality;
};

/// The structure in which rows with equal labels form a block, and rows labelled `no_block` form
/// the border. Throws std::invalid_argument unless there is one label per row, each below the
/// number of rows, and no column lies in two blocks. O(nonzeros).
Structure structure_from_labels(const SparseMatrix& matrix, const std::vector<int>& row_labels);

/// The structure whose blocks are the connected components, with at least one row, that remain
/// without the border's rows. O(nonzeros).
Structure structure_from_border(const SparseMatrix& matrix, const std::vector<bool>& in_border);

/// Rows (or columns) block by block and then those of no block, each part in its original order.
/// Pass `row_block` or `column_block`.
std::vector<int> order_by_block(const std::vector<int>& block_of, int blocks);

}  // namespace blockhub
