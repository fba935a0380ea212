#include "core/structure/edits.h"

#include <algorithm>
#include <set>

#include "core/support/disjoint_sets.h"

namespace blockhub {
namespace {

/// The connected parts outside a new border, but with the blocks that lost no row kept whole.
Structure with_rows_moved(const SparseMatrix& matrix, const Structure& structure,
                          const std::vector<int>& rows, bool to_border) {
    std::vector<bool> in_border(matrix.rows());
    for (int row = 0; row < matrix.rows(); ++row) {
        in_border[row] = structure.row_block[row] == no_block;
    }
    std::vector<bool> loosened(structure.blocks.size());
    for (const int row : rows) {
        in_border.at(row) = to_border;
        if (to_border && structure.row_block[row] != no_block) {
            loosened[structure.row_block[row]] = true;
        }
    }
    DisjointSets parts(matrix.rows());
    const auto join = [&](int& first, int row) {
        first = first < 0 ? row : first;
        if (parts.find(first) != parts.find(row)) {
            parts.join_roots(parts.find(first), parts.find(row));
        }
    };
    std::vector<int> first_of_block(structure.blocks.size(), -1);
    std::vector<int> first_of_column(matrix.columns(), -1);
    for (int row = 0; row < matrix.rows(); ++row) {
        if (const int block = structure.row_block[row]; block != no_block && !loosened[block]) {
            join(first_of_block[block], row);
        }
        for (const auto& entry : matrix.row(row)) {
            if (!in_border[row] && structure.column_block[entry.index] != linking) {
                join(first_of_column[entry.index], row);
            }
        }
    }
    std::vector<int> labels(matrix.rows());
    for (int row = 0; row < matrix.rows(); ++row) {
        labels[row] = in_border[row] ? no_block : parts.find(row);
    }
    return structure_from_labels(matrix, labels);
}

}  // namespace

Structure move_to_border(const SparseMatrix& matrix, const Structure& structure,
                         const std::vector<int>& rows) {
    return with_rows_moved(matrix, structure, rows, true);
}

Structure return_from_border(const SparseMatrix& matrix, const Structure& structure,
                             const std::vector<int>& rows) {
    return with_rows_moved(matrix, structure, rows, false);
}

Structure merge_blocks(const SparseMatrix& matrix, const Structure& structure,
                       const std::vector<int>& blocks) {
    std::vector<bool> merged(structure.blocks.size());
    for (const int block : blocks) {
        merged.at(block) = true;
    }
    const auto ties_only_merged = [&](int row) {
        std::set<int> touched;
        for (const auto& entry : matrix.row(row)) {
            const int block = structure.column_block[entry.index];
            if (block < 0 || !merged[block]) {
                return false;
            }
            touched.insert(block);
        }
        return touched.size() > 1;
    };
    std::vector<int> labels = structure.row_block;
    for (int row = 0; row < matrix.rows(); ++row) {
        if (labels[row] == no_block ? ties_only_merged(row) : merged[labels[row]]) {
            labels[row] = blocks.front();
        }
    }
    return structure_from_labels(matrix, labels);
}

}  // namespace blockhub
