#pragma once

#include "core/solve/solve.h"

namespace blockhub::detail {

/// Checks in rational numbers that a finished run does not owe its objective to the rows'
/// tolerances. The model is searched again without any if it does, if the run has a failure, or if
/// the model is small and its numbers are hard. Where that is too much work, a note says which row
/// the solution misses.
void finish_exactly(const Model& model, SolveRun& run, const RunLimit& limit);

}  // namespace blockhub::detail
