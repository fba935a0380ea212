#include "core/structure/remove_step.h"

namespace blockhub {

std::vector<int> noisiest_rows(const SparseMatrix& matrix, const std::vector<bool>& in_border,
                               const Communities& communities) {
    std::vector<int> rows;
    int highest = 1;
    for (int row = 0; row < matrix.rows(); ++row) {
        if (in_border[row]) {
            continue;
        }
        int noise = 0;
        for (const auto& entry : matrix.row(row)) {
            noise += communities.of_column[entry.index] != communities.of_row[row] ? 1 : 0;
        }
        if (noise > highest) {
            highest = noise;
            rows.clear();
        }
        if (noise == highest) {
            rows.push_back(row);
        }
    }
    return rows;
}

}  // namespace blockhub
