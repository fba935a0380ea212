#include "core/samples/block_model.h"

#include <fmt/core.h>

#include <cmath>
#include <stdexcept>

#include "core/mip/model_builder.h"
#include "core/structure/structure.h"
#include "core/support/random.h"

namespace blockhub {
namespace {

class Planter {
public:
    explicit Planter(const BlockModelOptions& options) : options_(options), random_(options.seed) {}

    void add_block(int block) {
        constexpr int extra_entries = 4;
        const double size = random_.between(0.67, 1.33);
        const auto rows = static_cast<int>(std::lround(size * options_.block_rows));
        const auto columns = static_cast<int>(std::lround(size * options_.block_columns));
        const int first_column = first_columns_.back();
        first_columns_.push_back(first_column + columns);
        const int first_row = size_of(row_block_);
        for (int row = 0; row < rows; ++row) {
            add_row(fmt::format("plant{}_limit{}", block + 1, row + 1), block);
            for (int entry = 0; entry < extra_entries; ++entry) {
                add_entry(first_row + row, first_column + random_.below(columns));
            }
            // Neighbouring rows share a column, which makes the block connected.
            add_entry(first_row + row, first_column + row % columns);
            add_entry(first_row + row, first_column + (row + 1) % columns);
        }
        for (int column = 0; column < columns; ++column) {
            builder_.add_column({.name = fmt::format("plant{}_make{}", block + 1, column + 1),
                                 .cost = 1.0 + random_.below(20),
                                 .upper = 1,
                                 .integer = true});
            add_entry(first_row + random_.below(rows), first_column + column);
        }
    }

    void add_border_row(int number) {
        constexpr int entries_per_block = 3;
        const int row = add_row(fmt::format("shared{}", number + 1), no_block);
        std::vector<int> blocks = random_.permutation(options_.blocks);
        blocks.resize(2 + random_.below(options_.blocks - 1));
        for (const int block : blocks) {
            const int columns = first_columns_[block + 1] - first_columns_[block];
            for (int entry = 0; entry < entries_per_block; ++entry) {
                add_entry(row, first_columns_[block] + random_.below(columns));
            }
        }
    }

    PlantedModel shuffled() && {
        const Model ordered = std::move(builder_).build();
        const std::vector<int> row_place = random_.permutation(size_of(ordered.rows));
        const std::vector<int> column_place = random_.permutation(size_of(ordered.columns));
        PlantedModel planted{ordered, row_block_};
        Model& model = planted.model;
        for (int row = 0; row < size_of(row_place); ++row) {
            model.rows[row_place[row]] = ordered.rows[row];
            planted.row_block[row_place[row]] = row_block_[row];
        }
        for (int column = 0; column < size_of(column_place); ++column) {
            model.columns[column_place[column]] = ordered.columns[column];
        }
        std::vector<SparseMatrix::Triplet> entries = ordered.matrix.triplets();
        for (SparseMatrix::Triplet& entry : entries) {
            entry = {row_place[entry.row], column_place[entry.column], entry.value};
        }
        model.matrix = SparseMatrix(size_of(row_place), size_of(column_place), entries);
        model.name = "Synthetic block model";
        model.sense = Sense::Maximize;
        return planted;
    }

private:
    int add_row(std::string name, int block) {
        row_block_.push_back(block);
        return builder_.add_row({.name = std::move(name), .upper = 0});
    }

    /// Each row has room for half of its weight.
    void add_entry(int row, int column) {
        const double weight = 2.0 * (1 + random_.below(5));
        builder_.add(row, column, weight);
        builder_.model().rows[row].upper += weight / 2;
    }

    const BlockModelOptions& options_;
    Random random_;
    ModelBuilder builder_;
    std::vector<int> row_block_;
    std::vector<int> first_columns_{0};
};

}  // namespace

PlantedModel generate_block_model(const BlockModelOptions& options) {
    if (options.blocks < 2 || options.block_rows < 3 || options.block_columns < 3) {
        throw std::invalid_argument("a block model needs two blocks of three rows and columns");
    }
    Planter planter(options);
    for (int block = 0; block < options.blocks; ++block) {
        planter.add_block(block);
    }
    for (int row = 0; row < options.border_rows; ++row) {
        planter.add_border_row(row);
    }
    return std::move(planter).shuffled();
}

}  // namespace blockhub
