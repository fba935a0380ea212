#pragma once

#include <memory>
#include <vector>

#include "core/hubs/proof/choices.h"
#include "core/hubs/search/search_space.h"
#include "core/support/run_limit.h"

namespace blockhub::detail {

/// The multipliers of the path formulation: for each pair of nodes that exchange flow, a value at
/// each site for both ends. They turn the trips between hubs into costs of single allocations.
class PairPotentials {
public:
    PairPotentials(const SearchSpace& space, const Choices& choices);

    /// Adds `push` (by node and site, per unit of flow; empty for none) to each end, then averages
    /// it with the most that the other end allows. After that the two ends never sum to more than
    /// their trip costs. Returns the costs by node and site, access included, which therefore
    /// underestimate every solution. Returns nothing if `limit` cut it short.
    std::vector<double> tighten(const Choices& choices, const std::vector<double>& push,
                                int threads, const RunLimit& limit);

    /// Follows `Choices::drop_dead_sites`.
    void keep_sites(const std::vector<int>& kept, const Choices& choices);

private:
    struct Pair {
        int first = 0;
        int second = 0;
        double weight = 0;
        /// The share of the weight that goes from the first to the second.
        double forward = 0;
    };

    void tabulate_trips(const Choices& choices);
    /// For each site, the least over `sites` of the trip's cost minus `potential`.
    void transform(const double* potential, const std::vector<int>& sites, double outward,
                   double* result) const;

    const SearchSpace* space_;
    std::shared_ptr<const std::vector<Pair>> pairs_;
    int sites_ = 0;
    bool metric_ = false;
    /// From site to site, and its transpose.
    std::vector<double> trips_;
    std::vector<double> returns_;
    std::vector<double> values_;
};

}  // namespace blockhub::detail
