#include "core/mip/model.h"

#include <algorithm>
#include <cmath>
#include <unordered_map>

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

void note_omitted_part(Model& model, const std::string& part) {
    if (std::ranges::count(model.omitted_parts, part) == 0) {
        model.omitted_parts.push_back(part);
        model.notes.push_back("Left out: the " + part + " part. Only linear rows count.");
    }
}

Model submodel(const Model& model, const std::vector<int>& rows, const std::vector<int>& columns) {
    Model part{.name = model.name,
               .sense = model.sense,
               .objective_constant = model.objective_constant,
               .omitted_parts = model.omitted_parts};
    std::unordered_map<int, int> place_of_column;
    for (const int column : columns) {
        place_of_column[column] = size_of(part.columns);
        part.columns.push_back(model.columns.at(column));
    }
    std::vector<SparseMatrix::Triplet> triplets;
    for (const int row : rows) {
        part.rows.push_back(model.rows.at(row));
        for (const auto& [column, value] : model.matrix.row(row)) {
            if (const auto found = place_of_column.find(column); found != place_of_column.end()) {
                triplets.push_back({size_of(part.rows) - 1, found->second, value});
            }
        }
    }
    part.matrix = SparseMatrix(size_of(rows), size_of(columns), triplets);
    return part;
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
