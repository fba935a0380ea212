#pragma once

#include <vector>

#include "core/structure/history.h"

namespace blockhub {

/// The step of the highest goodness at `lambda`; of equals, the one with the thinner border, then
/// the earlier. So a run in which nothing scores gives its first step. The history must have one.
int best_step(const History& history, double lambda);

/// The values of λ above 0 at which `best_step` changes, ascending.
std::vector<double> winner_changes(const History& history);

}  // namespace blockhub
