#include "core/support/sparse_matrix.h"

#include <algorithm>
#include <numeric>
#include <stdexcept>

#include "core/support/large_buffer.h"

namespace blockhub {

SparseMatrix::SparseMatrix(int rows, int columns, const std::vector<Triplet>& triplets) {
    by_column_.starts.assign(columns + 1, 0);
    for (const Triplet& triplet : triplets) {
        if (triplet.row < 0 || triplet.row >= rows || triplet.column < 0 ||
            triplet.column >= columns) {
            throw std::out_of_range("an entry lies outside the matrix");
        }
        ++by_column_.starts[triplet.column + 1];
    }
    std::partial_sum(by_column_.starts.begin(), by_column_.starts.end(), by_column_.starts.begin());
    reserve_large(by_column_.entries, triplets.size());
    by_column_.entries.resize(triplets.size());
    std::vector<int> next = by_column_.starts;
    for (const Triplet& triplet : triplets) {
        by_column_.entries[next[triplet.column]++] = {triplet.row, triplet.value};
    }
    for (int column = 0; column < columns; ++column) {
        const std::span entries(by_column_.entries.data() + by_column_.starts[column],
                                by_column_.line(column).size());
        if (!std::ranges::is_sorted(entries, {}, &Entry::index)) {
            std::ranges::sort(entries, {}, [](const Entry& entry) {
                return std::pair(entry.index, entry.value);
            });
        }
    }
    by_column_.combine_repeats();
    by_row_ = by_column_.transposed(rows);
}

double SparseMatrix::at(int row_index, int column_index) const {
    const auto entries = row(row_index);
    const auto found = std::ranges::lower_bound(entries, column_index, {}, &Entry::index);
    return found != entries.end() && found->index == column_index ? found->value : 0;
}

double SparseMatrix::sum() const {
    double total = 0;
    for (const Entry& entry : by_row_.entries) {
        total += entry.value;
    }
    return total;
}

std::vector<SparseMatrix::Triplet> SparseMatrix::triplets() const {
    std::vector<Triplet> all;
    all.reserve(by_row_.entries.size());
    for (int index = 0; index < rows(); ++index) {
        for (const Entry& entry : row(index)) {
            all.push_back({index, entry.index, entry.value});
        }
    }
    return all;
}

SparseMatrix::Lines SparseMatrix::Lines::transposed(int new_count) const {
    Lines result{std::vector<int>(new_count + 1)};
    reserve_large(result.entries, entries.size());
    result.entries.resize(entries.size());
    for (const Entry& entry : entries) {
        ++result.starts[entry.index + 1];
    }
    std::partial_sum(result.starts.begin(), result.starts.end(), result.starts.begin());
    std::vector<int> next = result.starts;
    for (int index = 0; index < count(); ++index) {
        for (const Entry& entry : line(index)) {
            result.entries[next[entry.index]++] = {index, entry.value};
        }
    }
    return result;
}

void SparseMatrix::Lines::combine_repeats() {
    int read = 0;
    int written = 0;
    for (int index = 0; index < count(); ++index) {
        const int end = starts[index + 1];
        while (read < end) {
            Entry total = entries[read++];
            while (read < end && entries[read].index == total.index) {
                total.value += entries[read++].value;
            }
            if (total.value != 0) {
                entries[written++] = total;
            }
        }
        starts[index + 1] = written;
    }
    entries.resize(written);
}

}  // namespace blockhub
