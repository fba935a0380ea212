#pragma once

#include "core/structure/detection.h"

namespace blockhub::detail {

/// The method "auto": rounds of independent searches, which feed one pool. Its effort is counted
/// in work and never in time, so the result is the same on any machine and number of threads.
History search_automatically(const Model& model, const DetectionOptions& options,
                             const RunLimit& limit, const DetectionProgress& progress);

}  // namespace blockhub::detail
