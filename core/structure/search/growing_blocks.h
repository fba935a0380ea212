#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "core/structure/goodness.h"
#include "core/structure/search/hypergraph.h"
#include "core/support/disjoint_sets.h"

namespace blockhub::detail {

/// The sums from which goodness follows.
struct Sums {
    std::int64_t nonzeros = 0;
    std::int64_t squares = 0;
    int border_rows = 0;

    /// A block goes from `before` to `after` nonzeros; 0 stands for no block.
    void resize_block(std::int64_t before, std::int64_t after) {
        nonzeros += after - before;
        squares += after * after - before * before;
    }

    /// log Γ, with `price` = λ/m. It stays finite at Q = 0, so that a search can leave there.
    [[nodiscard]] double score(double price) const {
        return std::log(q() + 1e-12) - price * border_rows;
    }
    [[nodiscard]] double q() const {
        return block_quality(static_cast<double>(nonzeros), static_cast<double>(squares));
    }
};

/// The exact blocks of a border from which nets return one by one, each in O(its pins).
class GrowingBlocks {
public:
    GrowingBlocks(const Hypergraph& graph, const Border& border);

    /// `net` must be in the border.
    void return_net(int net);
    /// The sums as they would be after returning `nets`, which must all touch the same blocks.
    [[nodiscard]] Sums sums_with(std::span<const int> nets);

    [[nodiscard]] const Sums& sums() const { return sums_; }
    /// Equal for nets that touch the same blocks.
    [[nodiscard]] std::uint64_t key_of_blocks(int net);
    /// The block of each vertex.
    [[nodiscard]] Grouping grouping();

private:
    /// Valid until the next call.
    const std::vector<int>& blocks_touched(int net);

    const Hypergraph* graph_;
    DisjointSets sets_;
    std::vector<int> nonzeros_;
    Sums sums_;
    std::vector<bool> seen_;
    std::vector<int> touched_;
};

}  // namespace blockhub::detail
