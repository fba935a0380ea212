#pragma once

#include <optional>
#include <vector>

#include "core/mip/model.h"

// Blocks that are quicker to solve here than to send to CBC.
namespace blockhub::detail {

/// Points among which is an optimum for any costs: those of a block with few integer choices and at
/// most one continuous column, which is bounded. Nothing for another block.
std::optional<std::vector<std::vector<double>>> list_extreme_points(const Model& block);

/// The optimum of a block of one inequality over binary columns. Nothing for another block, for one
/// without a solution, or if the search would be long.
std::optional<std::vector<double>> solve_knapsack(const Model& block);

}  // namespace blockhub::detail
