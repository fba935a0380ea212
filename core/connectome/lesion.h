#pragma once

#include <vector>

#include "core/hubs/solve_hubs.h"

namespace blockhub {

struct Lesion {
    std::vector<int> removed;
    /// The cost of the flows that remain, by the intact network's routes.
    double before = 0;
    /// Solved again. The removed regions keep their numbers, with no flow, and are no hubs.
    HubOutcome after;
    /// The remaining regions whose hub is another one now.
    std::vector<int> moved;
};

/// Removes regions with all their connections, and solves again from `intact`. With
/// `fiber_lengths`, the distances are the shortest paths along those that remain, times `scale`.
/// Throws std::invalid_argument if fewer than p regions remain.
Lesion lesion(const HubProblem& problem, const HubSolution& intact, std::vector<int> removed,
              const SparseMatrix* fiber_lengths = nullptr, double scale = 1,
              std::stop_token stop = {});

}  // namespace blockhub
