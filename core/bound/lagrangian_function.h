#pragma once

#include <functional>
#include <string>
#include <vector>

#include "core/bound/pricing.h"

namespace blockhub::detail {

/// The Lagrangian function at some multipliers.
struct Evaluation {
    /// Proven.
    double bound = 0;
    /// With each block at the best point found, which may be more than is proven.
    double estimate = 0;
    bool settled = true;
    /// How far the best points miss each border row.
    std::vector<double> subgradient;
    std::vector<Proposal> proposals;
    /// Whether some block has no solution.
    bool infeasible = false;
    /// That of the first block to fail.
    std::string failure;
};

/// First zeroes each multiplier whose sign points at an infinite limit. Then `price` is called for
/// each group of blocks, in parallel. The costs count `cost_weight` times.
Evaluation evaluate_lagrangian(const Reformulation& problem, std::vector<double>& multipliers,
                               double cost_weight, const std::function<Pricing(int)>& price,
                               int threads);

}  // namespace blockhub::detail
