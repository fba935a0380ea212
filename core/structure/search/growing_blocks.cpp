#include "core/structure/search/growing_blocks.h"

#include "core/support/hashing.h"

namespace blockhub::detail {

GrowingBlocks::GrowingBlocks(const Hypergraph& graph, const Border& border)
    : graph_(&graph),
      sets_(graph.vertices()),
      nonzeros_(graph.inner_nonzeros),
      seen_(graph.vertices()) {
    for (const int nonzeros : nonzeros_) {
        sums_.resize_block(0, nonzeros);
    }
    for (int net = 0; net < size_of(border); ++net) {
        sums_.border_rows += graph.nets[net].rows;
        if (border[net] == 0) {
            return_net(net);
        }
    }
}

void GrowingBlocks::return_net(int net) {
    const std::span<const int> pins = graph_->pins[net];
    int root = sets_.find(pins.front());
    int joined = nonzeros_[root];
    sums_.resize_block(joined, 0);
    for (const int pin : pins.subspan(1)) {
        if (const int other = sets_.find(pin); other != root) {
            joined += nonzeros_[other];
            sums_.resize_block(nonzeros_[other], 0);
            root = sets_.join_roots(root, other);
        }
    }
    nonzeros_[root] = joined + graph_->nets[net].nonzeros;
    sums_.resize_block(0, nonzeros_[root]);
    sums_.border_rows -= graph_->nets[net].rows;
}

Sums GrowingBlocks::sums_with(std::span<const int> nets) {
    Sums sums = sums_;
    std::int64_t joined = 0;
    for (const int block : blocks_touched(nets.front())) {
        joined += nonzeros_[block];
        sums.resize_block(nonzeros_[block], 0);
    }
    for (const int net : nets) {
        joined += graph_->nets[net].nonzeros;
        sums.border_rows -= graph_->nets[net].rows;
    }
    sums.resize_block(0, joined);
    return sums;
}

std::uint64_t GrowingBlocks::key_of_blocks(int net) {
    std::uint64_t key = 0;
    for (const int block : blocks_touched(net)) {
        key += scatter(block);
    }
    return key;
}

Grouping GrowingBlocks::grouping() {
    std::vector<int> roots(graph_->vertices());
    for (int vertex = 0; vertex < size_of(roots); ++vertex) {
        roots[vertex] = sets_.find(vertex);
    }
    return Grouping::from_labels(std::move(roots), graph_->vertices());
}

const std::vector<int>& GrowingBlocks::blocks_touched(int net) {
    touched_.clear();
    for (const int pin : graph_->pins[net]) {
        if (const int block = sets_.find(pin); !seen_[block]) {
            seen_[block] = true;
            touched_.push_back(block);
        }
    }
    for (const int block : touched_) {
        seen_[block] = false;
    }
    return touched_;
}

}  // namespace blockhub::detail
