#include "core/structure/search/articulation.h"

#include <algorithm>

namespace blockhub::detail {
namespace {

/// Its nodes are the nets, and after them the vertices.
class CutSearch {
public:
    CutSearch(const Hypergraph& graph, const Border& border, const Sums& sums)
        : graph_(graph),
          border_(border),
          sums_(sums),
          nets_(size_of(graph.nets)),
          arrival_(nets_ + graph.vertices()),
          pieces_(nets_),
          q_(nets_) {}

    std::vector<double> run() && {
        for (int node = nets_; node < size_of(arrival_); ++node) {
            if (arrival_[node] == 0) {
                score_block(search_from(node));
            }
        }
        return std::move(q_);
    }

private:
    struct Visit {
        int node;
        int earliest;
        int nonzeros;
        int next = 0;
    };

    void enter(int node) {
        arrival_[node] = ++clock_;
        if (node < nets_) {
            block_nets_.push_back(node);
        }
        path_.push_back(
            {node, clock_,
             node < nets_ ? graph_.nets[node].nonzeros : graph_.inner_nonzeros[node - nets_]});
    }

    /// The next node to enter from `visit`, or -1.
    int unvisited_neighbour(Visit& visit) {
        const bool is_net = visit.node < nets_;
        const auto around = is_net ? graph_.pins[visit.node] : graph_.nets_of[visit.node - nets_];
        while (visit.next < size_of(around)) {
            const int node = around[visit.next++] + (is_net ? nets_ : 0);
            if (arrival_[node] != 0) {
                visit.earliest = std::min(visit.earliest, arrival_[node]);
            } else if (is_net || border_[node] == 0) {
                return node;
            }
        }
        return -1;
    }

    /// Returns the nonzeros of the block.
    int search_from(int root) {
        block_nets_.clear();
        enter(root);
        while (true) {
            if (const int node = unvisited_neighbour(path_.back()); node >= 0) {
                enter(node);
                continue;
            }
            const Visit done = path_.back();
            path_.pop_back();
            if (path_.empty()) {
                return done.nonzeros;
            }
            Visit& parent = path_.back();
            parent.nonzeros += done.nonzeros;
            parent.earliest = std::min(parent.earliest, done.earliest);
            if (parent.node < nets_ && done.earliest >= arrival_[parent.node]) {
                pieces_[parent.node].resize_block(0, done.nonzeros);
            }
        }
    }

    void score_block(int nonzeros) {
        for (const int net : block_nets_) {
            Sums sums = sums_;
            sums.resize_block(nonzeros,
                              nonzeros - graph_.nets[net].nonzeros - pieces_[net].nonzeros);
            sums.nonzeros += pieces_[net].nonzeros;
            sums.squares += pieces_[net].squares;
            q_[net] = sums.q();
        }
    }

    const Hypergraph& graph_;
    const Border& border_;
    Sums sums_;
    int nets_;
    int clock_ = 0;
    std::vector<int> arrival_;
    /// What falls off the rest of its block without each net.
    std::vector<Sums> pieces_;
    std::vector<Visit> path_;
    std::vector<int> block_nets_;
    std::vector<double> q_;
};

}  // namespace

std::vector<double> q_without_each_net(const Hypergraph& graph, const Border& border,
                                       const Sums& sums) {
    return CutSearch(graph, border, sums).run();
}

}  // namespace blockhub::detail
