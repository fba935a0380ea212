#include "core/structure/structure.h"

#include <lemon/maps.h>
#include <lemon/unionfind.h>

#include <algorithm>
#include <numeric>
#include <stdexcept>

#include "core/support/indices.h"

namespace blockhub {
namespace {

/// The blocks in their final order, without their column counts.
std::vector<Block> collect_blocks(const SparseMatrix& matrix, const std::vector<int>& row_labels) {
    std::vector<Block> blocks;
    std::vector<int> block_of_label(matrix.rows(), no_block);
    for (int row = 0; row < matrix.rows(); ++row) {
        const int label = row_labels[row];
        if (label == no_block) {
            continue;
        }
        if (label < 0 || label >= matrix.rows()) {
            throw std::invalid_argument("a block label is out of range");
        }
        if (block_of_label[label] == no_block) {
            block_of_label[label] = size_of(blocks);
            blocks.push_back({.label = label});
        }
        Block& block = blocks[block_of_label[label]];
        ++block.rows;
        block.nonzeros += size_of(matrix.row(row));
    }
    std::ranges::stable_sort(blocks, std::greater{}, &Block::nonzeros);
    return blocks;
}

void assign_columns(const SparseMatrix& matrix, Structure& structure) {
    structure.column_block.assign(matrix.columns(), no_block);
    for (int row = 0; row < matrix.rows(); ++row) {
        const int block = structure.row_block[row];
        if (block == no_block) {
            continue;
        }
        for (const auto& entry : matrix.row(row)) {
            int& column_block = structure.column_block[entry.index];
            if (column_block == no_block) {
                column_block = block;
                ++structure.blocks[block].columns;
            } else if (column_block != block) {
                throw std::invalid_argument("a column lies in two blocks");
            }
        }
    }
}

Quality quality_of(const std::vector<Block>& blocks, int rows) {
    double nonzeros = 0;
    double squares = 0;
    int border_rows = rows;
    for (const Block& block : blocks) {
        nonzeros += block.nonzeros;
        squares += static_cast<double>(block.nonzeros) * block.nonzeros;
        border_rows -= block.rows;
    }
    return {.blocks = size_of(blocks),
            .border_rows = border_rows,
            .border_share = rows > 0 ? static_cast<double>(border_rows) / rows : 0,
            .q = block_quality(nonzeros, squares)};
}

}  // namespace

Structure structure_from_labels(const SparseMatrix& matrix, const std::vector<int>& row_labels) {
    if (size_of(row_labels) != matrix.rows()) {
        throw std::invalid_argument("a structure needs one label per row");
    }
    Structure structure{.blocks = collect_blocks(matrix, row_labels)};
    std::vector<int> block_of_label(matrix.rows());
    for (int block = 0; block < size_of(structure.blocks); ++block) {
        block_of_label[structure.blocks[block].label] = block;
    }
    structure.row_block.reserve(row_labels.size());
    for (const int label : row_labels) {
        structure.row_block.push_back(label == no_block ? no_block : block_of_label[label]);
    }
    assign_columns(matrix, structure);
    structure.quality = quality_of(structure.blocks, matrix.rows());
    return structure;
}

Structure structure_from_border(const SparseMatrix& matrix, const std::vector<bool>& in_border) {
    if (size_of(in_border) != matrix.rows()) {
        throw std::invalid_argument("a border needs one flag per row");
    }
    lemon::RangeMap<int> positions(matrix.rows());
    lemon::UnionFind<lemon::RangeMap<int>> components(positions);
    for (int row = 0; row < matrix.rows(); ++row) {
        components.insert(row);
    }
    for (int column = 0; column < matrix.columns(); ++column) {
        int first_row = -1;
        for (const auto& entry : matrix.column(column)) {
            if (in_border[entry.index]) {
                continue;
            }
            if (first_row < 0) {
                first_row = entry.index;
            } else {
                components.join(first_row, entry.index);
            }
        }
    }
    std::vector<int> labels(matrix.rows());
    for (int row = 0; row < matrix.rows(); ++row) {
        labels[row] = in_border[row] ? no_block : components.find(row);
    }
    return structure_from_labels(matrix, labels);
}

std::vector<int> order_by_block(const std::vector<int>& block_of, int blocks) {
    const auto part = [blocks](int block) { return block == no_block ? blocks : block; };
    std::vector<int> next(blocks + 2);
    for (const int block : block_of) {
        ++next[part(block) + 1];
    }
    std::partial_sum(next.begin(), next.end(), next.begin());
    std::vector<int> order(block_of.size());
    for (int index = 0; index < size_of(block_of); ++index) {
        order[next[part(block_of[index])]++] = index;
    }
    return order;
}

}  // namespace blockhub
