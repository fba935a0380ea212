#pragma once

#include <string_view>

#include "core/mip/model.h"

namespace blockhub {

/// The constraint types of MIPLIB 2017. A row has the first that fits.
enum class RowType {
    Empty,
    Free,
    Singleton,
    Aggregation,
    Precedence,
    VariableBound,
    SetPartitioning,
    SetPacking,
    SetCovering,
    Cardinality,
    InvariantKnapsack,
    EquationKnapsack,
    BinPacking,
    Knapsack,
    IntegerKnapsack,
    MixedBinary,
    GeneralLinear
};

/// In words, such as "set partitioning".
std::string_view to_string(RowType type);

/// A binary column with a negative coefficient counts as its complement.
RowType row_type(const Model& model, int row);

}  // namespace blockhub
