#pragma once

#include <span>
#include <vector>

#include "core/structure/search/removal_orders.h"
#include "core/support/run_limit.h"

// Moves of rows into and out of the border, scored exactly. A `price` is λ/m.
namespace blockhub::detail {

struct ScoredBorder {
    Border nets;
    Sums sums;
};

ScoredBorder scored(const Hypergraph& graph, Border border);

/// For each price, the best of the borders that add the first few of `order` to `base`. All of
/// them together cost O(pins), because the nets are returned from the last to the first.
std::vector<ScoredBorder> best_prefixes(const Hypergraph& graph, const Border& base,
                                        std::span<const int> order, std::span<const double> prices);

/// Returns groups of nets that touch the same blocks, best first, for as long as goodness rises.
ScoredBorder merge_greedily(const Hypergraph& graph, Border border, double price,
                            const RunLimit& limit);

/// Alternates `merge_greedily` with removing the nets that gain most, until neither helps or for
/// `rounds` rounds. The result is never worse than `border`.
ScoredBorder polish(const Hypergraph& graph, const RemovalOrders& orders, Border border,
                    double price, int rounds, const RunLimit& limit);

}  // namespace blockhub::detail
