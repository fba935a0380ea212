#include "core/bound/lagrangian_function.h"

#include <algorithm>
#include <cmath>

#include "core/support/indices.h"
#include "core/support/parallel.h"

namespace blockhub::detail {
namespace {

/// The terms of the border's limits and of the loose columns.
Evaluation evaluate_master_part(const Reformulation& problem, std::vector<double>& multipliers,
                                double cost_weight) {
    Evaluation result{.subgradient = std::vector<double>(multipliers.size())};
    for (int index = 0; index < size_of(multipliers); ++index) {
        const Row& row = problem.model.rows[problem.border_rows[index]];
        const double side = multipliers[index] > 0 ? row.lower : row.upper;
        multipliers[index] = std::isfinite(side) ? multipliers[index] : 0;
        result.bound += multipliers[index] != 0 ? multipliers[index] * side : 0;
    }
    for (const int loose : problem.loose_columns) {
        const Column& column = problem.model.columns[loose];
        double cost = cost_weight * column.cost;
        double size = 1 + std::abs(cost);
        for (const auto& [row, value] : problem.model.matrix.column(loose)) {
            cost -= multipliers[problem.border_index[row]] * value;
            size += std::abs(multipliers[problem.border_index[row]] * value);
        }
        double value = cost > 0 ? column.lower : column.upper;
        // Clp's multipliers are feasible only to its tolerance.
        if (std::abs(cost) < 1e-7 * size && !std::isfinite(value)) {
            value = std::clamp(0.0, column.lower, column.upper);
        }
        result.bound += cost * value;
        for (const auto& entry : problem.model.matrix.column(loose)) {
            result.subgradient[problem.border_index[entry.index]] -=
                std::isfinite(value) ? entry.value * value : 0;
        }
    }
    result.estimate = result.bound;
    return result;
}

}  // namespace

Evaluation evaluate_lagrangian(const Reformulation& problem, std::vector<double>& multipliers,
                               double cost_weight, const std::function<Pricing(int)>& price,
                               int threads) {
    Evaluation result = evaluate_master_part(problem, multipliers, cost_weight);
    std::vector<Pricing> pricings(problem.groups.size());
    run_in_parallel(size_of(pricings), threads, [&](int group) { pricings[group] = price(group); });
    for (int group = 0; group < size_of(pricings); ++group) {
        Pricing& pricing = pricings[group];
        const int count = size_of(problem.groups[group].blocks);
        result.failure = result.failure.empty() ? pricing.failure : result.failure;
        result.infeasible = result.infeasible || pricing.bound == infinity;
        result.bound += count * pricing.bound;
        result.settled = result.settled && pricing.settled;
        if (pricing.proposals.empty() || pricing.proposals.back().is_ray) {
            result.estimate = -infinity;
        } else {
            result.estimate += count * pricing.proposals.back().cost_at(multipliers);
            for (const auto& [row, value] : pricing.proposals.back().activity) {
                result.subgradient[row] -= count * value;
            }
        }
        std::ranges::move(pricing.proposals, std::back_inserter(result.proposals));
    }
    for (int index = 0; index < size_of(multipliers); ++index) {
        const Row& row = problem.model.rows[problem.border_rows[index]];
        double& miss = result.subgradient[index];
        miss += multipliers[index] == 0  ? std::clamp(-miss, row.lower, row.upper)
                : multipliers[index] > 0 ? row.lower
                                         : row.upper;
    }
    return result;
}

}  // namespace blockhub::detail
