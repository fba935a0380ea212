#include "core/structure/search/removal_orders.h"

#include <algorithm>

#include "core/structure/search/articulation.h"

namespace blockhub::detail {
namespace {

std::vector<int> nets_worth_removing(const Hypergraph& graph, const Border& border,
                                     const Sums& sums) {
    const std::vector<double> q = q_without_each_net(graph, border, sums);
    std::vector<std::pair<double, int>> ranking;
    for (int net = 0; net < size_of(q); ++net) {
        if (q[net] > sums.q()) {
            ranking.emplace_back(-q[net], net);
        }
    }
    std::ranges::sort(ranking);
    std::vector<int> nets(ranking.size());
    std::ranges::transform(ranking, nets.begin(), [](const auto& pair) { return pair.second; });
    return nets;
}

}  // namespace

std::vector<int> RemovalOrders::of(const Border& border, const Sums& sums) const {
    constexpr std::size_t remembered = 16;
    std::unique_lock lock(mutex_);
    for (const auto& [known, order] : latest_) {
        if (known == border) {
            return order;
        }
    }
    lock.unlock();
    std::vector<int> order = nets_worth_removing(graph_, border, sums);
    lock.lock();
    latest_.emplace_front(border, order);
    latest_.resize(std::min(latest_.size(), remembered));
    return order;
}

}  // namespace blockhub::detail
