#pragma once

#include <vector>

#include "core/structure/history.h"

namespace blockhub {

/// What a step did, in the terms of the picture. Every list is ascending.
struct StepEffect {
    std::vector<int> rows_to_border;
    std::vector<int> rows_from_border;
    /// The labels, after the step, of the blocks that came out of a split or a join.
    std::vector<int> changed_blocks;
};

/// Against the step on which it is based; empty for the start. O(rows).
StepEffect effect_of(const History& history, int index);

}  // namespace blockhub
