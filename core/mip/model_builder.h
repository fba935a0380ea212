#pragma once

#include <utility>
#include <vector>

#include "core/mip/model.h"
#include "core/support/indices.h"
#include "core/support/large_buffer.h"

namespace blockhub {

/// Assembles a model from rows, columns and coefficients given in any order.
class ModelBuilder {
public:
    void reserve(std::size_t coefficients) {
        reserve_large(triplets_, coefficients);
        reserve_large(model_.rows, coefficients / 4);
        reserve_large(model_.columns, coefficients / 4);
    }

    /// Both return the new index.
    int add_row(Row row) {
        model_.rows.push_back(std::move(row));
        return size_of(model_.rows) - 1;
    }
    int add_column(Column column) {
        model_.columns.push_back(std::move(column));
        return size_of(model_.columns) - 1;
    }

    /// Coefficients given twice are summed.
    void add(int row, int column, double coefficient) {
        triplets_.push_back({row, column, coefficient});
    }

    [[nodiscard]] int coefficients_given() const { return size_of(triplets_); }

    /// The model so far. Its matrix is empty until `build`.
    Model& model() { return model_; }

    Model build() && {
        model_.matrix = SparseMatrix(size_of(model_.rows), size_of(model_.columns), triplets_);
        return std::move(model_);
    }

private:
    Model model_;
    std::vector<SparseMatrix::Triplet> triplets_;
};

}  // namespace blockhub
