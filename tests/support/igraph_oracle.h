#pragma once

#include <igraph.h>

#include "core/structure/communities.h"

namespace blockhub::test {

/// The bipartite graph in igraph: rows first, then columns.
class IgraphOracle {
public:
    IgraphOracle(const SparseMatrix& matrix, const std::vector<bool>& in_border) {
        std::vector<igraph_integer_t> ends;
        for (int row = 0; row < matrix.rows(); ++row) {
            for (const auto& entry :
                 matrix.row(row).first(in_border[row] ? 0 : matrix.row(row).size())) {
                ends.insert(ends.end(), {row, matrix.rows() + entry.index});
            }
        }
        igraph_vector_int_t view{};
        igraph_create(&graph_, igraph_vector_int_view(&view, ends.data(), std::ssize(ends)),
                      matrix.rows() + matrix.columns(), false);
        igraph_vector_int_init(&groups_, igraph_vcount(&graph_));
    }
    ~IgraphOracle() {
        igraph_vector_int_destroy(&groups_);
        igraph_destroy(&graph_);
    }
    IgraphOracle(const IgraphOracle&) = delete;
    IgraphOracle& operator=(const IgraphOracle&) = delete;

    void find_components() {
        igraph_connected_components(&graph_, &groups_, nullptr, nullptr, IGRAPH_WEAK);
    }
    void find_communities() {
        igraph_community_fastgreedy(&graph_, nullptr, nullptr, nullptr, &groups_);
    }
    void take(const Communities& communities) {
        igraph_integer_t vertex = 0;
        for (const auto& part : {communities.of_row, communities.of_column}) {
            for (const int community : part) {
                igraph_vector_int_set(&groups_, vertex++, community);
            }
        }
    }
    [[nodiscard]] igraph_integer_t group_of(int vertex) const {
        return igraph_vector_int_get(&groups_, vertex);
    }
    [[nodiscard]] double modularity() const {
        double value = 0;
        igraph_modularity(&graph_, &groups_, nullptr, 1, false, &value);
        return value;
    }

private:
    igraph_t graph_{};
    igraph_vector_int_t groups_{};
};

/// Stands in for `fast_greedy_communities`.
inline std::optional<Communities> igraph_communities(const SparseMatrix& matrix,
                                                     const std::vector<bool>& in_border,
                                                     const RunLimit& /*limit*/) {
    IgraphOracle oracle(matrix, in_border);
    oracle.find_communities();
    Communities communities;
    for (int vertex = 0; vertex < matrix.rows() + matrix.columns(); ++vertex) {
        (vertex < matrix.rows() ? communities.of_row : communities.of_column)
            .push_back(static_cast<int>(oracle.group_of(vertex)));
    }
    return communities;
}

}  // namespace blockhub::test
