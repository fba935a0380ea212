#pragma once

#include "core/solve/exact/rational_model.h"
#include "core/support/run_limit.h"

namespace blockhub::detail {

/// What a search without tolerances has found.
struct RationalResult {
    /// Whether it came to its end. Then a result without a cost means that there is no solution.
    bool is_settled = false;
    std::optional<Rational> cost;
    std::vector<double> values;
};

/// Keeps the integer columns of `solution`, and moves the others until every row holds exactly and
/// the cost is at most `enough`, or else least. Work is counted, in rough seconds.
RationalResult refit_exactly(const RationalModel& model, std::span<const double> solution,
                             const Rational& enough, double most_work, const RunLimit& limit);

/// Branch-and-bound for the optimum, or for a solution that costs at most `enough`. `known` is the
/// solution to beat, if it has one.
RationalResult search_exactly(const RationalModel& model, RationalResult known,
                              const std::optional<Rational>& enough, double most_work,
                              const RunLimit& limit);

}  // namespace blockhub::detail
