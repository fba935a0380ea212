#pragma once

#include "core/structure/search/hypergraph.h"
#include "core/support/random.h"
#include "core/support/run_limit.h"

namespace blockhub::detail {

/// The vertices' communities by the Louvain method (Blondel et al. 2008), on the graph with a node
/// per net and vertex and an edge per pin. Each net's edges together weigh as much as its rows,
/// since a long row costs the border no more than a short one. A higher `resolution` gives smaller
/// communities. Stopped early, it returns those that it has.
Grouping louvain_communities(const Hypergraph& graph, double resolution, Random& random,
                             const RunLimit& limit);

}  // namespace blockhub::detail
