#pragma once

#include <vector>

#include "core/structure/search/hypergraph.h"
#include "core/support/random.h"
#include "core/support/run_limit.h"

namespace blockhub::detail {

/// One level of coarsening: in random order, each vertex joins the cluster with which it shares
/// most short nets, among those with the same value of `within`. A `size_penalty` of 1 keeps
/// clusters even, and 0 ignores their sizes. O(pins).
Grouping cluster_vertices(const Hypergraph& graph, const std::vector<int>& within,
                          double size_penalty, Random& random, const RunLimit& limit);

}  // namespace blockhub::detail
