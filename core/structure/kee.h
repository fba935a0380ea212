#pragma once

#include <functional>
#include <stop_token>

#include "core/structure/history.h"
#include "core/support/run_limit.h"
#include "core/support/sparse_matrix.h"

namespace blockhub {

struct KeeOptions {
    /// A round is a REMOVE phase and the MERGE phase after it.
    int max_rounds = 100;
    double time_limit = no_time_limit;
};

struct Detection {
    /// Never empty: step 0 is the matrix with no border.
    History history;
    Ending ending = Ending::Completed;
    double seconds = 0;
};

/// Called on the detecting thread after every step.
using DetectionProgress = std::function<void(const History&)>;

/// KEE (Khaniyev 2018, Algorithm 1): alternates REMOVE and MERGE phases until a border repeats.
/// λ plays no part: `best_step` picks from the history afterwards. Stopped early, it returns the
/// steps so far.
Detection detect_kee(const SparseMatrix& matrix, const KeeOptions& options = {},
                     std::stop_token stop = {}, const DetectionProgress& progress = {});

}  // namespace blockhub
