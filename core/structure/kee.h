#pragma once

#include <limits>

#include "core/structure/communities.h"
#include "core/structure/detection.h"

namespace blockhub {

struct KeeOptions {
    /// A round is a REMOVE phase and the MERGE phase after it.
    int max_rounds = 100;
    int max_steps = std::numeric_limits<int>::max();
    double time_limit = no_time_limit;
    /// How a REMOVE step finds communities.
    std::function<std::optional<Communities>(const SparseMatrix&, const std::vector<bool>&,
                                             const RunLimit&)>
        find_communities = fast_greedy_communities;
};

/// KEE (Khaniyev 2018, Algorithm 1): alternates REMOVE and MERGE phases until a border repeats.
/// Otherwise as `detect_structure`.
Detection detect_kee(const SparseMatrix& matrix, const KeeOptions& options = {},
                     std::stop_token stop = {}, const DetectionProgress& progress = {});

}  // namespace blockhub
