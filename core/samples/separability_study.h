#pragma once

#include <cstdint>
#include <functional>
#include <stop_token>
#include <vector>

#include "core/support/parallel.h"
#include "core/support/run_limit.h"

namespace blockhub {

/// The defaults are those of the thesis's Table 3.2.
struct StudyOptions {
    std::vector<int> nodes{25, 50};
    std::vector<int> hubs{2, 3, 4, 5};
    std::vector<double> alphas{0.1, 0.5, 0.9};
    int maps = 100;
    /// Of the first map; the others count on from it.
    std::uint64_t seed = 1;
    /// For each proof, in seconds, and for the whole study.
    double instance_time_limit = 20;
    double time_limit = no_time_limit;
    int threads = all_cores;
};

struct StudyCell {
    /// A map whose best solution is not separable.
    struct Violation {
        /// For `generate_random_map`.
        std::uint64_t seed = 0;
        bool proven = false;
        /// How much more the best separable solution costs, as a share, and whether that is proven.
        double price = 0;
        bool price_proven = false;
    };

    int nodes = 0;
    int hubs = 0;
    double alpha = 0;
    int solved = 0;
    std::vector<Violation> violations;
    /// The maps whose solution was not proven optimal in time.
    std::vector<std::uint64_t> unproven;

    [[nodiscard]] int separable() const { return solved - static_cast<int>(violations.size()); }
};

struct Study {
    /// By n, then p, then α.
    std::vector<StudyCell> cells;
    Ending ending = Ending::Completed;
    double seconds = 0;
};

/// Solves random maps to optimality and counts the separable solutions. Calls `progress` after each
/// map. Throws std::invalid_argument if some p exceeds some n.
Study study_separability(const StudyOptions& options = {}, std::stop_token stop = {},
                         const std::function<void(const Study&)>& progress = {});

}  // namespace blockhub
