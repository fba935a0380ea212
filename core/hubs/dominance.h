#pragma once

#include <algorithm>
#include <vector>

#include "core/support/indices.h"
#include "core/support/run_limit.h"

namespace blockhub {

/// For each node or cluster, the hubs that it may still get, ascending.
using Candidates = std::vector<std::vector<int>>;

/// Drops every candidate that costs more than the owner's incumbent whatever the other owners
/// choose, and repeats while that frees further ones (dead-end elimination). No optimum is lost.
/// `least_extra_cost(owner, candidate)` must bound that extra cost from below, given `candidates`
/// as they stand; it is 0 for the incumbent, which therefore stays.
template <class LeastExtraCost>
void drop_dominated(Candidates& candidates, const RunLimit& limit,
                    LeastExtraCost least_extra_cost) {
    for (bool dropped = true; dropped;) {
        dropped = false;
        for (int owner = 0; owner < size_of(candidates); ++owner) {
            const auto is_dominated = [&](int candidate) {
                return !limit.reached() && least_extra_cost(owner, candidate) > 0;
            };
            dropped = std::erase_if(candidates[owner], is_dominated) > 0 || dropped;
        }
    }
}

}  // namespace blockhub
