#pragma once

#include <vector>

#include "core/structure/history.h"

// Structures with linking columns take no part in any of these: goodness does not price them.
namespace blockhub {

/// The step of the highest goodness at `lambda`; of equals, the one with the thinner border, then
/// the earlier. So a run in which nothing scores gives its first step. The history must have one.
int best_step(const History& history, double lambda);

/// The values of λ above 0 at which `best_step` changes, ascending.
std::vector<double> winner_changes(const History& history);

/// The steps that no other beats in both border rows and Q, thinnest border first. Of equal steps
/// it holds the earliest.
std::vector<int> pareto_front(const History& history);

/// Whether any step `is_useful`.
bool has_useful_structure(const History& history);

}  // namespace blockhub
