#pragma once

#include <vector>

#include "core/hubs/hub_problem.h"
#include "core/support/run_limit.h"

namespace blockhub {

/// A partition of the nodes into compact parcels.
struct Parcellation {
    /// The central node of each parcel, ascending. A medoid belongs to its own parcel.
    std::vector<int> medoids;
    std::vector<int> parcel_of;
};

/// k-medoids by PAM (Kaufman and Rousseeuw): a greedy start, then the best swap until none helps.
/// O(n²) for each medoid and each swap. Cut short, it returns a valid but poorer partition.
/// Throws std::invalid_argument unless `parcels` is between 1 and the number of nodes.
Parcellation parcellate(const Distances& distances, int parcels, const RunLimit& limit = {});

/// k-medoids by alternation: a farthest-first start, then each parcel's best medoid and each node's
/// nearest in turn. Rougher than PAM, and O(n²/parcels) a round. Throws likewise.
Parcellation parcellate_quickly(const Distances& distances, int parcels,
                                const RunLimit& limit = {});

/// GET.FEASIBLE: nodes follow their parcel, and a hub parcel's medoid is the hub.
HubSolution expand(const HubSolution& of_parcels, const Parcellation& parcellation);

/// The network with a node per parcel (equation 3.4). Flows are sums. Distances, a parcel's to
/// itself too, are means weighted by flow, or plain means where there is no flow. Cut short, the
/// distance between the medoids stands in for a plain mean.
Network low_resolution_network(const Network& network, const Parcellation& parcellation,
                               const RunLimit& limit = {});

}  // namespace blockhub
