#pragma once

#include <optional>

#include "core/solve/solve.h"
#include "core/solver/solver_pool.h"

namespace blockhub::detail {

/// Equations that would follow from each other, as the balances of a Markov chain do, no longer do
/// once their coefficients are rounded, and then cut off solutions that were meant. Returns the
/// model with each such equation widened by its coefficients' last digits, if that improves the
/// optimal `run` by far more than those digits can account for.
std::optional<Model> widened_if_digits_decide(const Model& model, const SolveRun& run,
                                              SolverPool& pool, const RunLimit& limit);

}  // namespace blockhub::detail
