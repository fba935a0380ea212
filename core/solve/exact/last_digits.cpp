#include "core/solve/exact/last_digits.h"

#include <algorithm>
#include <cmath>

#include "core/bound/plain_model.h"
#include "core/solve/exact/decimal.h"
#include "core/solve/incumbent.h"
#include "core/solver/checked/linear_program.h"
#include "core/solver/checked/tolerances.h"

namespace blockhub::detail {
namespace {

/// Sound equations move the optimum by about as much as they are moved, which is below a millionth.
constexpr double decisive_share = 1e-4;

/// By the coefficients of continuous columns. 0 for a row that is no equation.
double room_of_equation(const Model& model, int row, std::span<const double> solution) {
    constexpr int fewest_places = 6;
    if (model.rows[row].lower != model.rows[row].upper) {
        return 0;
    }
    int places = 0;
    double size = 1;
    for (const auto& [column, value] : model.matrix.row(row)) {
        if (!model.columns[column].integer && value != std::round(value)) {
            places = std::max(places, Decimal(value).places);
            size += std::abs(solution[column]);
        }
    }
    return places < fewest_places
               ? 0
               : std::min(size * std::pow(10, -places), solver::tolerance::row / 2);
}

}  // namespace

std::optional<Model> widened_if_digits_decide(const Model& model, const SolveRun& run,
                                              SolverPool& pool, const RunLimit& limit) {
    if (run.status != SolveStatus::Optimal) {
        return std::nullopt;
    }
    std::optional<Model> widened;
    for (int row = 0; row < size_of(model.rows); ++row) {
        if (const double room = room_of_equation(model, row, run.solution); room > 0) {
            Row& limits = (widened ? *widened : widened.emplace(model)).rows[row];
            limits.lower -= room;
            limits.upper += room;
        }
    }
    if (!widened) {
        return std::nullopt;
    }
    solver::LpData data = with_integers_fixed(plain_minimisation(*widened), run.solution);
    const solver::LpAnswer answer =
        solver::LinearProgram(std::move(data), pool).solve({}, limit.at_most(1 + run.seconds));
    const double before = objective_value(model, run.solution);
    const double gain = (model.sense == Sense::Minimize ? 1 : -1) *
                        (before - in_model_terms(model, answer.objective));
    return gain > decisive_share * std::max(1.0, std::abs(before)) ? widened : std::nullopt;
}

}  // namespace blockhub::detail
