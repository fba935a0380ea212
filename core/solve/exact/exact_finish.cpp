#include "core/solve/exact/exact_finish.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "core/bound/plain_model.h"
#include "core/solve/cbc_racer.h"
#include "core/solve/exact/rational_search.h"
#include "core/solver/checked/tolerances.h"
#include "core/support/indices.h"

namespace blockhub::detail {
namespace {

/// To write a larger model in rational numbers would alone take a good part of a second.
constexpr int most_rational_entries = 200'000;
constexpr int most_entries_searched_twice = 2000;
/// For a check that will most likely agree, and for a result that is known to be in doubt.
constexpr double confirming_work = 0.1;
constexpr double correcting_work = 3;
/// A row that is missed by less is not worth a note.
constexpr double least_noted_miss = 1e-9;
/// A model is not called infeasible for this share of a row, since PuLP writes twelve digits.
constexpr double twelfth_digit = 1e-11;

struct RowMiss {
    int row = -1;
    double amount = 0;
    /// Of the row's terms together.
    double size = 0;
};

/// Beyond the errors of floating point.
RowMiss widest_miss(const Model& model, std::span<const double> values) {
    constexpr double last_bits = 1e-15;
    RowMiss widest;
    for (int row = 0; row < size_of(model.rows); ++row) {
        long double activity = 0;
        double size = 0;
        for (const auto& [column, coefficient] : model.matrix.row(row)) {
            activity += coefficient * values[column];
            size += std::abs(coefficient * values[column]);
        }
        const auto amount = static_cast<double>(
            std::max(model.rows[row].lower - activity, activity - model.rows[row].upper));
        if (amount > std::max(widest.amount, last_bits * size)) {
            widest = {row, amount, size};
        }
    }
    return widest;
}

std::string miss_text(const Model& model, const RowMiss& miss) {
    return miss.row < 0
               ? "misses a row by a rounding error"
               : fmt::format("misses row {} by {:.2g}", model.rows[miss.row].name, miss.amount);
}

/// The most that a solution can cost and still agree with `value`, which is in the model's terms.
Rational cost_agreeing_with(const Model& model, double value) {
    const double sign = model.sense == Sense::Minimize ? 1 : -1;
    return as_decimal(sign * (value - model.objective_constant) + solver::gap_tolerance(value) / 2);
}

int entries_of(const Model& model) {
    return model.matrix.nonzeros() + size_of(model.rows) + size_of(model.columns);
}

class ExactFinish {
public:
    ExactFinish(const Model& model, SolveRun& run, const RunLimit& limit)
        : model_(model), run_(run), limit_(limit), exact_(model, run.solution) {}

    /// False if the solution's integer values cannot reach its objective with the rows met exactly.
    bool refit();
    /// False if the search does not come to its end, or with `needs_solution` finds none.
    bool correct(bool needs_solution);
    /// Replaces a verdict that a short search without tolerances contradicts.
    void confirm();

    [[nodiscard]] bool has_refitted() const { return found_.cost.has_value(); }

private:
    [[nodiscard]] double found_value() const {
        return in_model_terms(model_, found_.cost ? nearest_double(*found_.cost) : infinity);
    }
    bool take_found();

    const Model& model_;
    SolveRun& run_;
    const RunLimit& limit_;
    RationalModel exact_;
    RationalResult found_;
};

bool ExactFinish::refit() {
    if (!run_.objective) {
        return true;
    }
    const Rational enough = cost_agreeing_with(model_, *run_.objective);
    found_ = refit_exactly(exact_, run_.solution, enough, confirming_work, limit_);
    return !found_.is_settled || (found_.cost && *found_.cost <= enough);
}

bool ExactFinish::correct(bool needs_solution) {
    const auto enough = std::isfinite(run_.bound)
                            ? std::optional(cost_agreeing_with(model_, run_.bound))
                            : std::nullopt;
    found_ = search_exactly(exact_, found_, enough, correcting_work, limit_);
    return (found_.cost || !needs_solution) && take_found();
}

void ExactFinish::confirm() {
    found_ = search_exactly(exact_, found_, {}, confirming_work, limit_);
    const double value = found_value();
    if (found_.cost && std::abs(value - run_.bound) > 2 * solver::gap_tolerance(value)) {
        take_found();
    }
}

bool ExactFinish::take_found() {
    std::vector<double> values = found_.values;
    for (int column = 0; column < size_of(values); ++column) {
        const Column& range = model_.columns[column];
        values[column] = std::max(range.lower, std::min(values[column], range.upper));
    }
    if (!found_.is_settled || (found_.cost && !is_feasible(model_, values))) {
        return false;
    }
    run_.solution = std::move(values);
    run_.objective =
        found_.cost ? std::optional(objective_value(model_, run_.solution)) : std::nullopt;
    run_.bound = run_.objective.value_or(found_value());
    run_.status = found_.cost ? SolveStatus::Optimal : SolveStatus::Infeasible;
    run_.solved_by = SolveMethod::Search;
    run_.found_by = found_.cost ? SolveMethod::Search : SolveMethod::None;
    run_.failure.clear();
    const double sign = model_.sense == Sense::Minimize ? 1 : -1;
    std::erase_if(run_.trace, [&](const SolveRun::Point& point) {
        return sign * point.bound > sign * run_.bound ||
               (point.objective && sign * *point.objective < sign * run_.bound);
    });
    run_.trace.push_back({run_.seconds, run_.bound, run_.objective});
    return true;
}

bool deserves_second_search(const Model& model, const SolveRun& run) {
    return (run.status == SolveStatus::Optimal || run.status == SolveStatus::Infeasible) &&
           entries_of(model) <= most_entries_searched_twice &&
           !is_tame_for_cbc(plain_minimisation(model));
}

}  // namespace

void finish_exactly(const Model& model, SolveRun& run, const RunLimit& limit) {
    if (!run.objective && run.failure.empty() && !deserves_second_search(model, run)) {
        return;
    }
    const RowMiss miss = run.objective ? widest_miss(model, run.solution) : RowMiss{};
    const std::string missed = fmt::format(
        "The solution {}, which is within the tolerance. With every row met exactly, the optimum "
        "may be worse.",
        miss_text(model, miss));
    bool is_checked = false;
    if (!limit.reached() && entries_of(model) <= most_rational_entries) {
        ExactFinish finish(model, run, limit);
        if (!finish.refit()) {
            const double claimed = run.objective.value_or(0);
            if (finish.correct(miss.amount <= twelfth_digit * miss.size)) {
                run.notes.push_back(fmt::format(
                    "Solved again in exact numbers. Other solvers may accept a point with the "
                    "objective {:.10g}, which {}.",
                    claimed, miss_text(model, miss)));
            } else {
                run.notes.push_back(missed);
            }
            return;
        }
        if (!run.failure.empty() && finish.correct(false)) {
            return;
        }
        if (deserves_second_search(model, run)) {
            finish.confirm();
        }
        is_checked = finish.has_refitted();
    }
    if (!is_checked && miss.amount > least_noted_miss) {
        run.notes.push_back(missed);
    }
}

}  // namespace blockhub::detail
