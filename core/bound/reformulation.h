#pragma once

#include <string>
#include <vector>

#include "core/mip/model.h"
#include "core/structure/identical_blocks.h"

namespace blockhub::detail {

/// A model made ready for decomposition: a minimisation without a constant, with whole bounds on
/// integer columns, no semi-continuous column, and a copy of each linking column for each further
/// block, tied to it by a border row. The original's rows and columns come first.
struct Reformulation {
    /// Throws as `lagrangian_bound` does.
    Reformulation(const Model& original, const Structure& given, bool group_blocks,
                  const RunLimit& limit);

    /// From a value of `model` to the original's objective.
    [[nodiscard]] double reported(double value) const { return sign * value + constant; }

    Model model;
    Structure structure;
    double sign = 1;
    double constant = 0;
    std::vector<int> border_rows;
    /// By row, its index in `border_rows`, or -1.
    std::vector<int> border_index;
    /// The columns of no block, which stay in the master.
    std::vector<int> loose_columns;
    std::vector<std::vector<int>> block_rows;
    std::vector<BlockGroup> groups;
    std::vector<std::string> notes;
};

}  // namespace blockhub::detail
