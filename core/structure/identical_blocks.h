#pragma once

#include <vector>

#include "core/mip/model.h"
#include "core/structure/structure.h"
#include "core/support/run_limit.h"

namespace blockhub {

/// What two blocks must share, up to a permutation of their rows and of their columns.
enum class Sameness {
    /// The places of the nonzeros.
    Pattern,
    /// Also their values.
    Coefficients,
    /// Also row limits, bounds, integrality, costs and coefficients in the border: swapping the two
    /// blocks' values leaves any solution as good and as feasible.
    Interchangeable
};

struct BlockGroup {
    /// Ascending indices into the structure's blocks.
    std::vector<int> blocks;
    /// For each of them its columns, in an order in which they correspond.
    std::vector<std::vector<int>> columns;
};

/// Every block is in one group, and the groups are in the order of their first blocks. Blocks in
/// a group are proven the same. Equal blocks stay apart only once `limit` is reached, or if they
/// have over 20,000 nonzeros each, symmetries of their own, and their rows in different orders.
std::vector<BlockGroup> identical_blocks(const Model& model, const Structure& structure,
                                         Sameness sameness, const RunLimit& limit = {});

}  // namespace blockhub
