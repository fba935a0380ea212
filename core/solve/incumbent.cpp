#include "core/solve/incumbent.h"

#include <algorithm>
#include <cmath>

#include "core/bound/plain_model.h"
#include "core/solve/objective_step.h"
#include "core/solver/checked/linear_program.h"
#include "core/solver/search/pruning.h"

namespace blockhub::detail {

solver::LpData with_integers_fixed(const Model& plain, std::span<const double> values) {
    solver::LpData data(plain);
    for (int column = 0; column < data.columns(); ++column) {
        if (plain.columns[column].integer) {
            data.lower[column] = data.upper[column] = values[column];
        }
    }
    return data;
}

MipIncumbent::MipIncumbent(const Model& model, SolverPool& pool)
    : model_(model),
      pool_(pool),
      plain_(plain_minimisation(model)),
      slacks_(solver::row_slacks(plain_)),
      step_(objective_step(plain_)) {}

bool MipIncumbent::is_solution(const std::vector<double>& values) const {
    return solver::meets_rows(plain_, slacks_, values) && is_feasible(model_, values);
}

void MipIncumbent::refit_continuous(std::vector<double>& values, const RunLimit& limit) const {
    solver::LpAnswer answer =
        solver::LinearProgram(with_integers_fixed(plain_, values), pool_).solve({}, limit);
    if (answer.status == solver::LpAnswer::Status::Optimal) {
        values = std::move(answer.values);
    }
}

bool MipIncumbent::offer(std::vector<double> values, SolveMethod by, bool refit,
                         const RunLimit& limit) {
    if (values.size() < plain_.columns.size()) {
        return false;
    }
    values.resize(plain_.columns.size());
    for (int index = 0; index < size_of(values); ++index) {
        const Column& column = plain_.columns[index];
        if (!std::isfinite(values[index]) || column.lower > column.upper) {
            return false;
        }
        values[index] = 0.0 + std::clamp(column.integer ? std::round(values[index]) : values[index],
                                         column.lower, column.upper);
    }
    if (integer_columns(plain_) < size_of(values) && (refit || !is_solution(values))) {
        refit_continuous(values, limit);
    }
    const double cost = objective_value(plain_, values);
    if (cost >= cost_ || !is_solution(values)) {
        return false;
    }
    const std::scoped_lock lock(mutex_);
    if (cost >= best_.cost) {
        return false;
    }
    best_ = {cost, std::move(values), by};
    cost_ = cost;
    return true;
}

MipIncumbent::Solution MipIncumbent::best() const {
    const std::scoped_lock lock(mutex_);
    return best_;
}

double MipIncumbent::tolerance() const {
    const double cost = cost_;
    // Short of the whole tolerance, which must still hold when the cost has fallen a little.
    constexpr double share = 0.9;
    return share * solver::gap_tolerance(std::isfinite(cost) ? in_model_terms(model_, cost) : 0);
}

double MipIncumbent::pruning_level() const {
    return solver::level_for_step(cost_ - tolerance(), step_);
}

double MipIncumbent::rounded(double bound) const {
    return std::max(bound, solver::round_up_to_step(bound, step_));
}

}  // namespace blockhub::detail
