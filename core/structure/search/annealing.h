#pragma once

#include <cstdint>
#include <vector>

#include "core/structure/search/hypergraph.h"
#include "core/support/random.h"
#include "core/support/run_limit.h"

namespace blockhub::detail {

struct Annealing {
    /// λ/m.
    double price = 0;
    /// The first temperature, as a share of what a typical move loses.
    double heat = 0.1;
    /// How many pins it may visit.
    std::int64_t work = 0;
};

/// Simulated annealing on goodness, with a label for each vertex and the cut nets as the border. It
/// moves one vertex, or all pins of one net. Labels are below the number of vertices. Returns the
/// best labels that it met, so never worse ones than it was given.
std::vector<int> anneal(const Hypergraph& graph, std::vector<int> labels, const Annealing& options,
                        Random& random, const RunLimit& limit);

}  // namespace blockhub::detail
