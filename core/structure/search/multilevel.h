#pragma once

#include <cstdint>
#include <vector>

#include "core/structure/search/annealing.h"

// Both functions coarsen the hypergraph by clustering, and anneal on each level on the way back.
// `options.work` is for all levels together. They return a label for each vertex.
namespace blockhub::detail {

/// Starts from the clusters of a level that is a good structure in itself. No cluster crosses a
/// group of `within`.
std::vector<int> partition_afresh(const Hypergraph& graph, const Grouping& within,
                                  const Annealing& options, Random& random, const RunLimit& limit);

/// Starts from `start`, and is never worse. No cluster crosses a group of `start` or of `other`, so
/// that the coarse levels can take over whole parts of another structure.
std::vector<int> improve_partition(const Hypergraph& graph, const Grouping& start,
                                   const Grouping& other, const Annealing& options, Random& random,
                                   const RunLimit& limit);

}  // namespace blockhub::detail
