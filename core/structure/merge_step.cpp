#include "core/structure/merge_step.h"

#include <algorithm>
#include <map>

#include "core/support/indices.h"

namespace blockhub {
namespace {

constexpr double tie_tolerance = 1e-14;

/// The components that a row touches, ascending. Blocks keep their index. A column in no block
/// is a component of its own, numbered after the blocks.
std::vector<int> touched_components(const SparseMatrix& matrix, const Structure& structure,
                                    int row) {
    std::vector<int> components;
    for (const auto& entry : matrix.row(row)) {
        const int block = structure.column_block[entry.index];
        components.push_back(block != no_block ? block : size_of(structure.blocks) + entry.index);
    }
    std::ranges::sort(components);
    components.erase(std::unique(components.begin(), components.end()), components.end());
    return components;
}

/// The sums from which Q follows.
struct Totals {
    double nonzeros = 0;
    double squares = 0;

    void add(double block_nonzeros) {
        nonzeros += block_nonzeros;
        squares += block_nonzeros * block_nonzeros;
    }
    void remove(double block_nonzeros) {
        nonzeros -= block_nonzeros;
        squares -= block_nonzeros * block_nonzeros;
    }
};

double q_after_return(const SparseMatrix& matrix, const Structure& structure, Totals totals,
                      const std::vector<int>& components, const std::vector<int>& rows) {
    double joined = 0;
    for (const int component : components) {
        if (component < size_of(structure.blocks)) {
            totals.remove(structure.blocks[component].nonzeros);
            joined += structure.blocks[component].nonzeros;
        }
    }
    for (const int row : rows) {
        joined += size_of(matrix.row(row));
    }
    totals.add(joined);
    return block_quality(totals.nonzeros, totals.squares);
}

}  // namespace

std::vector<int> best_rows_to_merge(const SparseMatrix& matrix, const Structure& structure) {
    std::map<std::vector<int>, std::vector<int>> groups;
    for (int row = 0; row < matrix.rows(); ++row) {
        if (structure.row_block[row] == no_block) {
            groups[touched_components(matrix, structure, row)].push_back(row);
        }
    }
    Totals totals;
    for (const Block& block : structure.blocks) {
        totals.add(block.nonzeros);
    }

    std::vector<int> chosen;
    double best_gain = -2;
    for (const auto& [components, rows] : groups) {
        const double q = q_after_return(matrix, structure, totals, components, rows);
        const double gain = (q - structure.quality.q) / size_of(rows);
        if (gain > best_gain + tie_tolerance) {
            best_gain = gain;
            chosen.clear();
        }
        if (gain >= best_gain - tie_tolerance) {
            chosen.insert(chosen.end(), rows.begin(), rows.end());
        }
    }
    std::ranges::sort(chosen);
    return chosen;
}

}  // namespace blockhub
