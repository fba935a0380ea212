#pragma once

#include <cstdint>
#include <functional>

#include "core/hubs/search/search_space.h"
#include "core/support/parallel.h"
#include "core/support/run_limit.h"

namespace blockhub::detail {

struct IteratedSearchOptions {
    /// Scales how long it goes on without a gain.
    double effort = 1;
    int threads = all_cores;
    std::uint64_t seed = 1;
};

/// Several chains of kicks and descents, run in rounds until some rounds in a row gain nothing.
/// Calls `on_gain` between rounds. The result does not depend on the number of threads.
HubSolution iterated_search(const SearchSpace& space, HubSolution start,
                            const IteratedSearchOptions& options, const RunLimit& limit,
                            const std::function<void(const HubSolution&)>& on_gain = {});

}  // namespace blockhub::detail
