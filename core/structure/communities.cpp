#include "core/structure/communities.h"

#include <algorithm>
#include <cstdint>
#include <queue>
#include <tuple>

#include "core/support/indices.h"

namespace blockhub {
namespace {

/// Each community queues its best join. A join changes only the gains of pairs that include the
/// joined community, which is rescanned at once; so every pair's gain is bounded by a queued join,
/// and a join whose partner has since grown need only be rescanned when it reaches the top.
class Agglomeration {
public:
    Agglomeration(const SparseMatrix& matrix, const std::vector<bool>& in_border)
        : parent_(first_indices(matrix.rows() + matrix.columns())),
          degree_(parent_.size()),
          links_(parent_.size()),
          slot_(parent_.size(), -1) {
        for (int column = 0; column < matrix.columns(); ++column) {
            links_[matrix.rows() + column].reserve(matrix.column(column).size());
        }
        for (int row = 0; row < matrix.rows(); ++row) {
            if (in_border[row]) {
                continue;
            }
            links_[row].reserve(matrix.row(row).size());
            for (const auto& entry : matrix.row(row)) {
                links_[row].push_back({matrix.rows() + entry.index, 1});
                links_[matrix.rows() + entry.index].push_back({row, 1});
            }
        }
        for (int vertex = 0; vertex < size_of(links_); ++vertex) {
            degree_[vertex] = size_of(links_[vertex]);
            total_degree_ += degree_[vertex];
        }
    }

    /// False if the limit was reached first.
    bool run(const RunLimit& limit) {
        for (int vertex = 0; vertex < size_of(links_); ++vertex) {
            queue_best_join(vertex);
        }
        for (int turn = 0; !joins_.empty(); ++turn) {
            if (turn % 64 == 0 && limit.reached()) {
                return false;
            }
            const Join join = joins_.top();
            joins_.pop();
            if (!unchanged(join.community, join.degree)) {
                continue;
            }
            queue_best_join(unchanged(join.partner, join.partner_degree)
                                ? unite(join.community, join.partner)
                                : join.community);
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

    struct Join {
        /// The change in modularity, times half the squared total degree.
        std::int64_t gain;
        int community;
        int partner;
        int degree;
        int partner_degree;

        /// Of equal gains, the pair with the lowest vertex wins, then the one with the highest.
        [[nodiscard]] auto rank() const {
            return std::tuple(gain, -std::min(community, partner), std::max(community, partner));
        }
        bool operator<(const Join& other) const { return rank() < other.rank(); }
    };

    /// A community's degree grows with every join, so it serves as a version number.
    [[nodiscard]] bool unchanged(int community, int degree) const {
        return parent_[community] == community && degree_[community] == degree;
    }

    /// A community goes by the number of its lowest vertex.
    int unite(int first, int second) {
        const int kept = std::min(first, second);
        const int absorbed = std::max(first, second);
        parent_[absorbed] = kept;
        degree_[kept] += degree_[absorbed];
        if (links_[kept].size() < links_[absorbed].size()) {
            links_[kept].swap(links_[absorbed]);
        }
        links_[kept].insert(links_[kept].end(), links_[absorbed].begin(), links_[absorbed].end());
        links_[absorbed] = std::vector<Link>();
        return kept;
    }

    /// Leaves one link to each neighbouring community.
    void combine_links(int community) {
        std::vector<Link>& links = links_[community];
        int count = 0;
        for (const Link link : links) {
            const int neighbour = community_of(link.vertex);
            if (neighbour == community) {
                continue;
            }
            if (slot_[neighbour] < 0) {
                slot_[neighbour] = count;
                links[count++] = {neighbour, link.edges};
            } else {
                links[slot_[neighbour]].edges += link.edges;
            }
        }
        links.resize(count);
        for (const Link link : links) {
            slot_[link.vertex] = -1;
        }
    }

    void queue_best_join(int community) {
        combine_links(community);
        const int degree = degree_[community];
        Join best{};
        for (const auto [neighbour, edges] : links_[community]) {
            const std::int64_t gain =
                total_degree_ * edges - std::int64_t{degree} * degree_[neighbour];
            const Join join{gain, community, neighbour, degree, degree_[neighbour]};
            if (gain >= best.gain && best < join) {
                best = join;
            }
        }
        if (best.gain > 0) {
            joins_.push(best);
        }
    }

    std::vector<int> parent_;
    std::vector<int> degree_;
    std::vector<std::vector<Link>> links_;
    std::vector<int> slot_;
    std::int64_t total_degree_ = 0;
    std::priority_queue<Join> joins_;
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
