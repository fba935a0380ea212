#include "core/mip/row_types.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace blockhub {
namespace {

using Entries = std::span<const SparseMatrix::Entry>;

bool is_binary(const Column& column) {
    return column.integer && column.lower >= 0 && column.upper <= 1;
}

bool is_whole(double value) {
    return std::abs(value - std::round(value)) < 1e-9;
}

/// For a row of binary columns.
RowType binary_type(const Row& row, Entries entries) {
    const double unit = std::abs(entries.front().value);
    const bool uniform = std::ranges::all_of(
        entries, [unit](const auto& entry) { return std::abs(entry.value) == unit; });
    double least = 0;
    double most = 0;
    for (const auto& entry : entries) {
        (entry.value < 0 ? least : most) += entry.value;
    }
    // The row's capacity as "at most", with every coefficient made positive.
    const double capacity = std::isfinite(row.upper) ? row.upper - least : most - row.lower;
    const bool equation = row.lower == row.upper;
    if (uniform && is_whole(capacity / unit)) {
        const bool one = capacity == unit;
        const bool all_but_one = most - least - capacity == unit;
        if (equation) {
            return one || all_but_one ? RowType::SetPartitioning : RowType::Cardinality;
        }
        if (one || all_but_one) {
            return one ? RowType::SetPacking : RowType::SetCovering;
        }
        return RowType::InvariantKnapsack;
    }
    if (!is_whole(capacity)) {
        return RowType::MixedBinary;
    }
    if (equation) {
        return RowType::EquationKnapsack;
    }
    const bool opens_bin = std::ranges::any_of(
        entries, [capacity](const auto& entry) { return std::abs(entry.value) == capacity; });
    return opens_bin ? RowType::BinPacking : RowType::Knapsack;
}

}  // namespace

std::string_view to_string(RowType type) {
    static constexpr auto names = std::to_array<std::string_view>(
        {"empty", "free", "singleton", "aggregation", "precedence", "variable bound",
         "set partitioning", "set packing", "set covering", "cardinality", "invariant knapsack",
         "equation knapsack", "bin packing", "knapsack", "integer knapsack", "mixed binary",
         "general linear"});
    return names.at(static_cast<std::size_t>(type));
}

RowType row_type(const Model& model, int row) {
    const Entries entries = model.matrix.row(row);
    const Row& limits = model.rows[row];
    if (entries.empty()) {
        return RowType::Empty;
    }
    if (std::isinf(limits.lower) && std::isinf(limits.upper)) {
        return RowType::Free;
    }
    if (entries.size() == 1) {
        return RowType::Singleton;
    }
    std::size_t binaries = 0;
    std::size_t integers = 0;
    for (const auto& entry : entries) {
        binaries += is_binary(model.columns[entry.index]) ? 1 : 0;
        integers += model.columns[entry.index].integer ? 1 : 0;
    }
    const bool equation = limits.lower == limits.upper;
    if (entries.size() == 2) {
        if (equation) {
            return RowType::Aggregation;
        }
        if (entries[0].value == -entries[1].value && binaries != 1 && integers != 1) {
            return RowType::Precedence;
        }
        if (binaries == 1) {
            return RowType::VariableBound;
        }
    }
    if (binaries == entries.size()) {
        return binary_type(limits, entries);
    }
    if (integers == entries.size() && !equation) {
        return RowType::IntegerKnapsack;
    }
    return binaries > 0 && integers == binaries ? RowType::MixedBinary : RowType::GeneralLinear;
}

}  // namespace blockhub
