#include "core/bound/plain_model.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <stdexcept>

#include "core/solver/checked/tolerances.h"
#include "core/support/indices.h"
#include "core/support/wording.h"

namespace blockhub::detail {
namespace {

double open_if_huge(double bound, double outwards) {
    return outwards * bound >= solver::tolerance::infinite ? outwards * infinity : bound;
}

Column plain_column(const Column& given, double sign) {
    Column column{"", sign * given.cost, open_if_huge(given.lower, -1),
                  open_if_huge(given.upper, 1), given.integer};
    if (given.semi_continuous) {
        column.lower = std::min(column.lower, 0.0);
        column.upper = std::max(column.upper, 0.0);
    }
    if (column.integer) {
        column.lower = std::ceil(column.lower - solver::tolerance::integrality) + 0.0;
        column.upper = std::floor(column.upper + solver::tolerance::integrality);
    }
    return column;
}

/// How far `value` is from the simple fraction that it was rounded from, or 0 if there is none.
double distance_to_fraction(double value) {
    constexpr int largest_denominator = 100;
    // Eight places or eight digits, whichever is coarser.
    constexpr double least_reach = 5e-9;
    const double reach = std::max(least_reach, 5e-8 * std::abs(value));
    if (!solver::looks_rounded(value) || reach > 1e-6) {
        return 0;
    }
    // The wider the reach, the more fractions are within it by chance.
    const double most = largest_denominator * std::sqrt(least_reach / reach);
    for (int denominator = 1; denominator <= most; ++denominator) {
        const double distance = std::abs(value - std::round(value * denominator) / denominator);
        if (distance <= reach) {
            return distance;
        }
    }
    return 0;
}

/// A row like 0.33333333 (x + y + z) = 1 then holds as it was meant, and as it was written.
void widen_for_rounded_fractions(Model& plain) {
    // The slack of the row has to cover columns that go further.
    constexpr double largest_value = 20;
    for (int index = 0; index < size_of(plain.rows); ++index) {
        Row& row = plain.rows[index];
        double error = 0;
        for (const auto& [column, value] : plain.matrix.row(index)) {
            const Column& range = plain.columns[column];
            error +=
                distance_to_fraction(value) *
                std::min(largest_value, std::max(std::abs(range.lower), std::abs(range.upper)));
        }
        const double most = solver::tolerance::row / 4;
        row.lower -= std::min(most, error + distance_to_fraction(row.lower));
        row.upper += std::min(most, error + distance_to_fraction(row.upper));
    }
}

}  // namespace

Model plain_minimisation(const Model& model) {
    Model plain{.matrix = model.matrix};
    for (const Row& row : model.rows) {
        plain.rows.push_back({"", open_if_huge(row.lower, -1), open_if_huge(row.upper, 1)});
    }
    for (const Column& column : model.columns) {
        plain.columns.push_back(plain_column(column, model.sense == Sense::Minimize ? 1 : -1));
    }
    widen_for_rounded_fractions(plain);
    return plain;
}

std::vector<std::string> notes_on_relaxed_parts(const Model& model) {
    // Leaving these out only drops constraints. The others change the objective, or leave rows
    // behind that need not hold.
    constexpr auto relaxable = std::to_array<std::string_view>(
        {"SOS", "SETS", "CSECTION", "GENCONS", indicator_rows_part});
    std::vector<std::string> notes;
    for (const std::string& part : model.omitted_parts) {
        if (std::ranges::count(relaxable, part) == 0) {
            throw std::invalid_argument(
                fmt::format("no bound is computed for {}: it has a {} part, and the linear rows "
                            "and costs alone are no relaxation of that",
                            model.name, part));
        }
        notes.push_back(
            fmt::format("Relaxed: the {} part. The bound is valid, and may be weaker.", part));
    }
    if (const auto count = std::ranges::count(model.columns, true, &Column::semi_continuous)) {
        notes.push_back("Relaxed: " + counted(count, "semi-continuous column") +
                        ", to the range that includes 0.");
    }
    return notes;
}

}  // namespace blockhub::detail
