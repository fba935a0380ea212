#include "core/solve/exact/rational_search.h"

#include <algorithm>

#include "core/solve/exact/rational_simplex.h"
#include "core/support/indices.h"

namespace blockhub::detail {
namespace {

using SimplexEnd = RationalSimplex::End;
/// The bounds of the columns that were branched on.
using RationalNode = std::map<int, RationalRange>;

void take_solution(const RationalModel& model, const RationalSimplex& simplex,
                   RationalResult& result) {
    result.cost = simplex.cost();
    result.values.clear();
    for (int column = 0; column < size_of(model.bounds); ++column) {
        result.values.push_back(nearest_double(simplex.value(column)));
    }
}

const RationalRange& range_at(const RationalModel& model, const RationalNode& node, int column) {
    const auto found = node.find(column);
    return found == node.end() ? model.bounds[column] : found->second;
}

/// Of those with the fewest values, so that the search does not walk off along a ray. -1 for none.
int fractional_column(const RationalModel& model, const RationalNode& node,
                      const RationalSimplex& simplex) {
    int chosen = -1;
    double narrowest = infinity;
    for (const int column : model.integers) {
        if (simplex.value(column).get_den() != 1) {
            const auto& [lower, upper] = range_at(model, node, column);
            const double width = lower && upper ? upper->get_d() - lower->get_d() : infinity;
            if (chosen < 0 || width < narrowest) {
                chosen = column;
                narrowest = width;
            }
        }
    }
    return chosen;
}

}  // namespace

RationalResult refit_exactly(const RationalModel& model, std::span<const double> solution,
                             const Rational& enough, double most_work, const RunLimit& limit) {
    std::vector<RationalRange> bounds = model.bounds;
    for (const int column : model.integers) {
        bounds[column].lower = bounds[column].upper = as_decimal(solution[column]);
    }
    RationalSimplex simplex(model, bounds, solution, most_work, limit);
    const SimplexEnd end = simplex.solve(enough);
    RationalResult result{.is_settled = end != SimplexEnd::GaveUp};
    if (end == SimplexEnd::Solved) {
        take_solution(model, simplex, result);
    }
    return result;
}

RationalResult search_exactly(const RationalModel& model, RationalResult known,
                              const std::optional<Rational>& enough, double most_work,
                              const RunLimit& limit) {
    // Each holds a number for each branch above it, so this bounds the memory.
    constexpr int most_open_nodes = 20'000;
    const auto can_gain = [&](const Rational& bound) {
        return !known.cost || (bound < *known.cost && !(enough && *known.cost <= *enough));
    };
    if (std::ranges::any_of(model.bounds, &RationalRange::is_empty) ||
        std::ranges::any_of(model.limits, &RationalRange::is_empty)) {
        return {.is_settled = true};
    }
    RationalSimplex simplex(model, model.bounds, known.values, most_work, limit);
    std::multimap<Rational, RationalNode> open;
    known.is_settled = false;
    for (RationalNode node;; node = std::move(open.extract(open.begin()).mapped())) {
        for (const int column : model.integers) {
            simplex.set_bounds(column, range_at(model, node, column));
        }
        const SimplexEnd end = simplex.solve();
        if (end == SimplexEnd::GaveUp || size_of(open) > most_open_nodes) {
            return known;
        }
        if (end == SimplexEnd::Solved && can_gain(simplex.cost())) {
            if (const int column = fractional_column(model, node, simplex); column < 0) {
                take_solution(model, simplex, known);
            } else {
                const auto& [lower, upper] = range_at(model, node, column);
                const Rational below = floor_of(simplex.value(column));
                open.emplace(simplex.cost(), node)->second[column] = {lower, below};
                open.emplace(simplex.cost(), node)->second[column] = {below + 1, upper};
            }
        }
        if (open.empty() || !can_gain(open.begin()->first)) {
            known.is_settled = true;
            return known;
        }
    }
}

}  // namespace blockhub::detail
