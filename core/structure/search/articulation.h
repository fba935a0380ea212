#pragma once

#include <vector>

#include "core/structure/search/growing_blocks.h"

namespace blockhub::detail {

/// For each net outside `border`, Q after moving that net alone into it, with the splits that this
/// causes; 0 for the border's own nets. `sums` are the border's. O(pins) for all of them, by one
/// depth-first search for cut vertices (Hopcroft and Tarjan 1973).
std::vector<double> q_without_each_net(const Hypergraph& graph, const Border& border,
                                       const Sums& sums);

}  // namespace blockhub::detail
