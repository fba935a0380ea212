#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "core/hubs/solve_hubs.h"

namespace blockhub {

struct SweepOptions {
    /// Ascending.
    std::vector<int> hubs;
    std::vector<double> alphas{0.1, 0.5, 0.9};
    /// Its α is not used.
    CostFactors factors;
    /// For each cell, but its time limit is for all.
    HubOptions solve;
};

struct SweepCell {
    int hubs = 0;
    double alpha = 0;
    HubOutcome outcome;
    bool proven_optimal = false;
};

struct Sweep {
    /// By p, then by α. A sweep that was cut short lacks the last ones.
    std::vector<SweepCell> cells;
    Ending ending = Ending::Completed;
    double seconds = 0;

    /// The p after which more hubs gain least: where the cost curve of that α lies furthest below
    /// the straight line between its ends. Nothing if it never does.
    [[nodiscard]] std::optional<int> knee(double alpha) const;
};

/// Solves for each p and α. Calls `progress` after each cell. Throws as `solve_hubs` does.
Sweep sweep_hubs(const Network& network, const SweepOptions& options, std::stop_token stop = {},
                 const std::function<void(const Sweep&)>& progress = {});

}  // namespace blockhub
