#include "core/solve/solve.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <stdexcept>

#include "core/bound/plain_model.h"
#include "core/solve/exact/exact_finish.h"
#include "core/solve/exact/last_digits.h"
#include "core/solve/race.h"

namespace blockhub {
namespace {

void decline_unless_whole(const Model& model) {
    if (!model.omitted_parts.empty()) {
        throw std::invalid_argument(
            fmt::format("{} is not solved: its {} part was left out when it was read, so no "
                        "solution could be checked against it",
                        model.name, model.omitted_parts.front()));
    }
    const auto semi = std::ranges::find(model.columns, true, &Column::semi_continuous);
    if (semi != model.columns.end()) {
        throw std::invalid_argument(
            fmt::format("{} is not solved: its column {} is semi-continuous. Model that with a "
                        "binary column",
                        model.name, semi->name));
    }
}

/// With an unbounded relaxation, a model is unbounded if it has any solution at all.
SolveRun settle_unbounded(const Model& model, const SolveOptions& options, SolverPool& pool,
                          const RunLimit& limit) {
    Model without_costs = model;
    for (Column& column : without_costs.columns) {
        column.cost = 0;
    }
    SolveRun run = detail::SolveRace(without_costs, options, pool, limit, {}).run();
    detail::finish_exactly(without_costs, run, limit);
    if (run.objective) {
        run.status = SolveStatus::Unbounded;
    }
    run.bound =
        detail::in_model_terms(model, run.status == SolveStatus::Infeasible ? infinity : -infinity);
    run.objective.reset();
    run.solution.clear();
    run.trace.clear();
    run.tree.clear();
    return run;
}

SolveRun solve_as_written(const Model& model, const SolveOptions& options, SolverPool& pool,
                          const RunLimit& limit, const SolveProgress& progress) {
    SolveRun run = detail::SolveRace(model, options, pool, limit, progress).run();
    if (run.status == SolveStatus::Unbounded) {
        return settle_unbounded(model, options, pool, limit);
    }
    detail::finish_exactly(model, run, limit);
    return run;
}

void note_crossed_bounds(const Model& model, SolveRun& run) {
    const auto crossed = std::ranges::find_if(
        model.columns, [](const Column& column) { return column.lower > column.upper; });
    if (run.status == SolveStatus::Infeasible && crossed != model.columns.end()) {
        run.notes.push_back(
            fmt::format("The lower bound {} of column {} is above its upper bound {}.",
                        crossed->lower, crossed->name, crossed->upper));
    }
}

}  // namespace

std::string_view to_string(SolveStatus status) {
    constexpr std::array names{"optimal", "feasible", "infeasible", "unbounded", "unknown"};
    return names.at(static_cast<int>(status));
}

std::string_view to_string(SolveMethod method) {
    constexpr std::array names{"none", "decomposition", "cbc", "search"};
    return names.at(static_cast<int>(method));
}

std::optional<double> SolveRun::gap() const {
    if (!objective || !std::isfinite(bound)) {
        return std::nullopt;
    }
    return std::abs(*objective - bound) / std::max(1.0, std::abs(*objective));
}

SolveRun solve_model(const Model& model, const SolveOptions& options, std::stop_token stop,
                     const SolveProgress& progress) {
    decline_unless_whole(model);
    const Stopwatch clock;
    const RunLimit limit(std::move(stop), options.time_limit);
    SolverPool pool(options.solver_program.empty() ? find_solver_program()
                                                   : options.solver_program);
    SolveRun run = solve_as_written(model, options, pool, limit, progress);
    if (const auto widened = detail::widened_if_digits_decide(model, run, pool, limit)) {
        const double as_written = run.objective.value_or(0);
        run = solve_as_written(*widened, options, pool, limit, progress);
        run.notes.push_back(fmt::format(
            "Equations with rounded coefficients were given the room of their last digit. Met "
            "exactly as written, they give {:.10g}. Write the model with more digits.",
            as_written));
    }
    note_crossed_bounds(model, run);
    run.seconds = clock.seconds();
    return run;
}

}  // namespace blockhub
