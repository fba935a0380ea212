#pragma once

#include <span>
#include <vector>

namespace blockhub {

/// An immutable sparse matrix that can be walked by row and by column.
class SparseMatrix {
public:
    struct Triplet {
        int row = 0;
        int column = 0;
        double value = 0;
    };

    /// A nonzero in a row (`index` is its column) or in a column (`index` is its row).
    struct Entry {
        int index = 0;
        double value = 0;
        bool operator==(const Entry&) const = default;
    };

    SparseMatrix() = default;
    /// Sums triplets at the same position and drops zeros.
    /// Throws std::out_of_range for a triplet outside the matrix.
    SparseMatrix(int rows, int columns, const std::vector<Triplet>& triplets);

    [[nodiscard]] int rows() const { return by_row_.count(); }
    [[nodiscard]] int columns() const { return by_column_.count(); }
    [[nodiscard]] int nonzeros() const { return static_cast<int>(by_row_.entries.size()); }

    /// Entries in ascending order of index.
    [[nodiscard]] std::span<const Entry> row(int index) const { return by_row_.line(index); }
    [[nodiscard]] std::span<const Entry> column(int index) const { return by_column_.line(index); }

    /// The value at a position, by binary search.
    [[nodiscard]] double at(int row_index, int column_index) const;
    [[nodiscard]] double sum() const;
    /// The nonzeros, row by row.
    [[nodiscard]] std::vector<Triplet> triplets() const;

    bool operator==(const SparseMatrix&) const = default;

private:
    struct Lines {
        std::vector<int> starts{0};
        std::vector<Entry> entries;

        [[nodiscard]] int count() const { return static_cast<int>(starts.size()) - 1; }
        [[nodiscard]] std::span<const Entry> line(int index) const {
            return {entries.data() + starts[index], entries.data() + starts[index + 1]};
        }
        [[nodiscard]] Lines transposed(int new_count) const;
        void combine_repeats();
        bool operator==(const Lines&) const = default;
    };

    Lines by_row_;
    Lines by_column_;
};

}  // namespace blockhub
