#include "core/structure/communities.h"

#include <algorithm>
#include <cstdint>
#include <limits>

#include "core/support/indices.h"

namespace blockhub {
namespace {

/// A join as one number, so that comparing two takes no branch. 0 is no join.
__extension__ using Rank = unsigned __int128;

/// The highest of a rank for each vertex.
class Tournament {
public:
    explicit Tournament(std::size_t size) : nodes_(2 * size + 2), first_leaf_(size + 1) {}

    void set(int vertex, Rank rank) {
        for (std::size_t node = first_leaf_ + vertex; node > 0 && nodes_[node] != rank; node /= 2) {
            nodes_[node] = rank;
            rank = std::max(rank, nodes_[node ^ 1U]);
        }
    }
    [[nodiscard]] Rank top() const { return nodes_[1]; }

private:
    std::vector<Rank> nodes_;
    std::size_t first_leaf_;
};

/// Each pair of neighbouring communities belongs to the one that changed last, and each community
/// offers the best join among its pairs. When a neighbour changes, it takes the pair over; so an
/// offer is only ever too high, and need not be revised until it reaches the top.
class Agglomeration {
public:
    Agglomeration(const SparseMatrix& matrix, const std::vector<bool>& in_border)
        : parent_(first_indices(matrix.rows() + matrix.columns())),
          communities_(parent_.size()),
          slot_(parent_.size(), -1),
          offers_(parent_.size()) {
        links_.reserve(6 * static_cast<std::size_t>(matrix.nonzeros()));
        for (int vertex = 0; vertex < size_of(parent_); ++vertex) {
            const bool is_row = vertex < matrix.rows();
            const std::size_t begin = links_.size();
            for (const auto& entry :
                 is_row ? matrix.row(vertex) : matrix.column(vertex - matrix.rows())) {
                if (!in_border[is_row ? vertex : entry.index]) {
                    links_.push_back({is_row ? matrix.rows() + entry.index : entry.index, 1});
                }
            }
            const auto degree = static_cast<int>(links_.size() - begin);
            communities_[vertex] = {degree, is_row ? 1 : 0, begin, degree};
        }
        total_degree_ = std::ssize(links_);
        for (int row = 0; row < matrix.rows(); ++row) {
            offer_best_join(row);
        }
    }

    /// False if the limit was reached first.
    bool run(const RunLimit& limit) {
        for (int turn = 0; offers_.top() != 0; ++turn) {
            if (turn % 256 == 0 && limit.reached()) {
                return false;
            }
            const auto [owner, partner] = ends_of(offers_.top());
            offer_best_join(owns(owner, partner) ? unite(owner, partner) : owner);
        }
        return true;
    }

    int community_of(int vertex) {
        while (parent_[vertex] != vertex) {
            parent_[vertex] = parent_[parent_[vertex]];
            vertex = parent_[vertex];
        }
        return vertex;
    }

private:
    struct Link {
        int vertex;
        int edges;
    };

    struct Community {
        int degree;
        /// The time of its last join; `absorbed` once it is part of another.
        int changed;
        /// Its part of `links_`: one link to each neighbour that it had at that time.
        std::size_t first_link;
        int link_count;
    };

    static constexpr int absorbed = std::numeric_limits<int>::max();

    /// `gain` is the change in modularity, times half the squared total degree. Of equal gains, the
    /// pair with the lowest vertex wins, then the one with the highest.
    static Rank rank_of(std::int64_t gain, int owner, int partner) {
        const std::uint64_t low = ~static_cast<std::uint32_t>(std::min(owner, partner));
        const auto high = static_cast<std::uint64_t>(std::max(owner, partner));
        return static_cast<Rank>(gain) << 64U |
               (low << 32U | high << 1U | (owner < partner ? 1U : 0U));
    }

    /// The owner and the partner.
    static std::pair<int, int> ends_of(Rank rank) {
        const auto low = static_cast<int>(~static_cast<std::uint32_t>(rank >> 32U));
        const auto high = static_cast<int>(static_cast<std::uint32_t>(rank) >> 1U);
        return (rank & 1U) != 0 ? std::pair(low, high) : std::pair(high, low);
    }

    [[nodiscard]] bool owns(int community, int neighbour) const {
        return communities_[neighbour].changed < communities_[community].changed;
    }

    [[nodiscard]] std::span<const Link> links_of(const Community& community) const {
        return std::span(links_).subspan(community.first_link, community.link_count);
    }

    /// A community goes by the number of its lowest vertex.
    int unite(int first, int second) {
        const int kept = std::min(first, second);
        const int gone = std::max(first, second);
        make_room(communities_[kept].link_count + communities_[gone].link_count);
        parent_[gone] = kept;
        const std::size_t begin = links_.size();
        for (const int part : {kept, gone}) {
            for (const Link link : links_of(communities_[part])) {
                const int neighbour = community_of(link.vertex);
                if (slot_[neighbour] >= 0) {
                    links_[begin + slot_[neighbour]].edges += link.edges;
                } else if (neighbour != kept) {
                    slot_[neighbour] = static_cast<int>(links_.size() - begin);
                    links_.push_back({neighbour, link.edges});
                }
            }
        }
        communities_[kept] = {communities_[kept].degree + communities_[gone].degree, ++clock_,
                              begin, static_cast<int>(links_.size() - begin)};
        communities_[gone] = {0, absorbed, 0, 0};
        for (const Link link : links_of(communities_[kept])) {
            slot_[link.vertex] = -1;
        }
        offers_.set(gone, 0);
        return kept;
    }

    /// Drops the links that joins have replaced, if `count` more would not fit.
    void make_room(int count) {
        if (links_.size() + count <= links_.capacity()) {
            return;
        }
        spare_links_.reserve(links_.capacity());
        spare_links_.clear();
        for (Community& community : communities_) {
            const std::span<const Link> links = links_of(community);
            community.first_link = spare_links_.size();
            spare_links_.insert(spare_links_.end(), links.begin(), links.end());
        }
        links_.swap(spare_links_);
    }

    void offer_best_join(int owner) {
        const Community& community = communities_[owner];
        std::int64_t best_gain = 1;
        Rank best = 0;
        for (const auto [neighbour, edges] : links_of(community)) {
            const std::int64_t gain = total_degree_ * edges - std::int64_t{community.degree} *
                                                                  communities_[neighbour].degree;
            if (gain >= best_gain && owns(owner, neighbour)) {
                best_gain = gain;
                best = std::max(best, rank_of(gain, owner, neighbour));
            }
        }
        offers_.set(owner, best);
    }

    std::vector<int> parent_;
    std::vector<Community> communities_;
    std::vector<Link> links_;
    std::vector<Link> spare_links_;
    /// Where a neighbour is among the links being combined, or -1.
    std::vector<int> slot_;
    Tournament offers_;
    std::int64_t total_degree_ = 0;
    int clock_ = 1;
};

}  // namespace

std::optional<Communities> fast_greedy_communities(const SparseMatrix& matrix,
                                                   const std::vector<bool>& in_border,
                                                   const RunLimit& limit) {
    Agglomeration agglomeration(matrix, in_border);
    if (!agglomeration.run(limit)) {
        return std::nullopt;
    }
    Communities communities;
    for (int row = 0; row < matrix.rows(); ++row) {
        communities.of_row.push_back(agglomeration.community_of(row));
    }
    for (int column = 0; column < matrix.columns(); ++column) {
        communities.of_column.push_back(agglomeration.community_of(matrix.rows() + column));
    }
    return communities;
}

}  // namespace blockhub
