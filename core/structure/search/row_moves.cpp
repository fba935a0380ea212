#include "core/structure/search/row_moves.h"

#include <algorithm>

#include "core/support/hashing.h"

namespace blockhub::detail {
namespace {

constexpr double least_gain = 1e-12;

/// The border's nets, grouped by the blocks that they touch.
IndexLists groups_in(const Border& border, GrowingBlocks& blocks) {
    KeyNumbers keys(blocks.sums().border_rows);
    IndexLists group_of_net;
    for (int net = 0; net < size_of(border); ++net) {
        if (border[net] != 0) {
            group_of_net.add(keys.number_of(blocks.key_of_blocks(net)));
        }
        group_of_net.close_list();
    }
    return group_of_net.transposed(keys.count());
}

/// False if nothing returned.
bool merge_pass(Border& border, GrowingBlocks& blocks, double price) {
    const IndexLists groups = groups_in(border, blocks);
    const auto gain_per_net = [&](std::span<const int> nets) {
        return (blocks.sums_with(nets).score(price) - blocks.sums().score(price)) / size_of(nets);
    };
    // A long row can be better off in the border than the rest of its group, so each net is also
    // offered alone.
    std::vector<std::pair<double, std::span<const int>>> offers;
    const auto offer = [&](std::span<const int> nets) {
        if (const double gain = gain_per_net(nets); gain > least_gain) {
            offers.emplace_back(gain, nets);
            return true;
        }
        return false;
    };
    for (int group = 0; group < groups.size(); ++group) {
        const std::span<const int> nets = groups[group];
        if (!offer(nets) && nets.size() > 1) {
            for (const int& net : nets) {
                offer({&net, 1});
            }
        }
    }
    std::ranges::stable_sort(offers, std::greater{}, [](const auto& pair) { return pair.first; });
    bool returned = false;
    for (const auto& [gain, nets] : offers) {
        // An offer that has lost much of its worth waits for the next pass.
        if (gain_per_net(nets) > gain / 2) {
            for (const int net : nets) {
                blocks.return_net(net);
                border[net] = 0;
            }
            returned = true;
        }
    }
    return returned;
}

}  // namespace

ScoredBorder scored(const Hypergraph& graph, Border border) {
    const Sums sums = GrowingBlocks(graph, border).sums();
    return {std::move(border), sums};
}

std::vector<ScoredBorder> best_prefixes(const Hypergraph& graph, const Border& base,
                                        std::span<const int> order,
                                        std::span<const double> prices) {
    const auto with_first = [&](int count) {
        Border border = base;
        for (const int net : order.first(count)) {
            border[net] = 1;
        }
        return border;
    };
    struct Prefix {
        int count;
        Sums sums;
        double score;
    };
    GrowingBlocks blocks(graph, with_first(size_of(order)));
    std::vector<Prefix> best(prices.size(), {0, {}, -std::numeric_limits<double>::infinity()});
    for (int count = size_of(order); count >= 0; --count) {
        const double log_q = blocks.sums().score(0);
        for (int index = 0; index < size_of(prices); ++index) {
            const double score = log_q - prices[index] * blocks.sums().border_rows;
            if (score >= best[index].score) {
                best[index] = {count, blocks.sums(), score};
            }
        }
        if (count > 0) {
            blocks.return_net(order[count - 1]);
        }
    }
    std::vector<ScoredBorder> borders;
    borders.reserve(best.size());
    for (const Prefix& prefix : best) {
        borders.push_back({with_first(prefix.count), prefix.sums});
    }
    return borders;
}

ScoredBorder merge_greedily(const Hypergraph& graph, Border border, double price,
                            const RunLimit& limit) {
    constexpr int most_passes = 30;
    GrowingBlocks blocks(graph, border);
    for (int pass = 0; pass < most_passes; ++pass) {
        if (limit.reached() || !merge_pass(border, blocks, price)) {
            break;
        }
    }
    return {std::move(border), blocks.sums()};
}

ScoredBorder polish(const Hypergraph& graph, const RemovalOrders& orders, Border border,
                    double price, int rounds, const RunLimit& limit) {
    ScoredBorder best = merge_greedily(graph, std::move(border), price, limit);
    for (int round = 0; round < rounds && !limit.reached(); ++round) {
        auto grown = best_prefixes(graph, best.nets, orders.of(best.nets, best.sums), {&price, 1});
        if (grown.front().sums.score(price) <= best.sums.score(price) + least_gain) {
            break;
        }
        best = merge_greedily(graph, std::move(grown.front().nets), price, limit);
    }
    return best;
}

}  // namespace blockhub::detail
