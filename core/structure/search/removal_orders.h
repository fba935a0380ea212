#pragma once

#include <deque>
#include <mutex>
#include <vector>

#include "core/structure/search/growing_blocks.h"

namespace blockhub::detail {

/// Ranks the nets to remove from the blocks of a border. Searches keep arriving at the same few
/// borders, so it remembers the latest answers. Any number of threads may ask at once.
class RemovalOrders {
public:
    explicit RemovalOrders(const Hypergraph& graph) : graph_(graph) {}

    /// The nets outside `border` whose removal raises Q, by how much it does. `sums` are the
    /// border's.
    [[nodiscard]] std::vector<int> of(const Border& border, const Sums& sums) const;

private:
    const Hypergraph& graph_;
    mutable std::mutex mutex_;
    mutable std::deque<std::pair<Border, std::vector<int>>> latest_;
};

}  // namespace blockhub::detail
