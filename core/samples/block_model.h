#pragma once

#include <cstdint>
#include <vector>

#include "core/mip/model.h"

namespace blockhub {

struct BlockModelOptions {
    int blocks = 8;
    /// The blocks' sizes vary by a third around these.
    int block_rows = 24;
    int block_columns = 36;
    int border_rows = 12;
    std::uint64_t seed = 1;
};

struct PlantedModel {
    Model model;
    /// The planted block of each row, or `no_block` for the border.
    std::vector<int> row_block;
};

/// A synthetic binary packing model: connected blocks, and border rows that each touch several of
/// them, with rows and columns shuffled. Needs at least two blocks of three rows and columns.
PlantedModel generate_block_model(const BlockModelOptions& options = {});

}  // namespace blockhub
