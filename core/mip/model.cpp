#include "core/mip/model.h"

#include <algorithm>
#include <cmath>

#include "core/support/indices.h"

namespace blockhub {
namespace {

bool admits(const Column& column, double value, double tolerance) {
    if (column.semi_continuous && std::abs(value) <= tolerance) {
        return true;
    }
    if (column.integer && std::abs(value - std::round(value)) > tolerance) {
        return false;
    }
    return value >= column.lower - tolerance && value <= column.upper + tolerance;
}

}  // namespace

std::string_view to_string(Sense sense) {
    return sense == Sense::Minimize ? "minimize" : "maximize";
}

int integer_columns(const Model& model) {
    return static_cast<int>(std::ranges::count(model.columns, true, &Column::integer));
}

double objective_value(const Model& model, std::span<const double> values) {
    double total = model.objective_constant;
    for (int column = 0; column < size_of(model.columns); ++column) {
        total += model.columns[column].cost * values[column];
    }
    return total;
}

bool is_feasible(const Model& model, std::span<const double> values, double tolerance) {
    if (values.size() != model.columns.size()) {
        return false;
    }
    for (int column = 0; column < size_of(model.columns); ++column) {
        if (!admits(model.columns[column], values[column], tolerance)) {
            return false;
        }
    }
    for (int row = 0; row < size_of(model.rows); ++row) {
        double activity = 0;
        double largest = 1;
        for (const auto& [column, coefficient] : model.matrix.row(row)) {
            activity += coefficient * values[column];
            largest = std::max(largest, std::abs(coefficient * values[column]));
        }
        if (activity < model.rows[row].lower - tolerance * largest ||
            activity > model.rows[row].upper + tolerance * largest) {
            return false;
        }
    }
    return true;
}

}  // namespace blockhub
