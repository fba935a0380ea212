#pragma once

#include <vector>

#include "core/connectome/measures.h"
#include "core/hubs/hub_run.h"

namespace blockhub {

/// Two regions are contiguous if either is among the other's six nearest, by position where there
/// are positions. Each list is ascending.
std::vector<std::vector<int>> contiguous_regions(const Network& network);

/// A set of hubs, with an allocation that no move of one region improves.
struct HubRegion {
    HubOutcome outcome;
    /// For each hub, the number of its area. Empty if they were not chosen by area.
    std::vector<int> area_of_hub;
};

struct HubRegionOptions {
    /// The r of the thesis's section 5.3, and the p.
    int regions = 10;
    int areas = 3;
    CostFactors factors;
};

/// The three of section 4.3.1, and the model of 5.3.
struct HubRegions {
    /// The best by mean rank.
    HubRegion by_rank;
    /// The hub parcel of the one-hub problem on parcels of `regions` on average. So that the costs
    /// compare, it is cut or filled to that many, by distance from its medoid.
    HubRegion low_resolution;
    /// From the best single hub, by adding the contiguous region that gains most.
    HubRegion grown;
    /// Likewise from the best `areas` hubs, then by exchanges that keep each area contiguous.
    HubRegion spread;
};

/// Throws std::invalid_argument unless 1 <= areas <= regions <= nodes. Cut short, the last two may
/// have fewer hubs.
HubRegions find_hub_regions(const Network& network, const Measures& measures,
                            const HubRegionOptions& options = {}, const RunLimit& limit = {});

}  // namespace blockhub
