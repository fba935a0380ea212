#include "core/bound/reformulation.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <stdexcept>

#include "core/mip/model_builder.h"
#include "core/support/wording.h"

namespace blockhub::detail {
namespace {

/// Leaving these out only drops constraints. The others change the objective, or leave rows behind
/// that need not hold.
std::vector<std::string> notes_on_omitted_parts(const Model& model) {
    constexpr auto relaxable = std::to_array<std::string_view>(
        {"SOS", "SETS", "CSECTION", "GENCONS", indicator_rows_part});
    std::vector<std::string> notes;
    for (const std::string& part : model.omitted_parts) {
        if (std::ranges::count(relaxable, part) == 0) {
            throw std::invalid_argument(
                fmt::format("no bound is computed for {}: it has a {} part, and the linear rows "
                            "and costs alone are no relaxation of that",
                            model.name, part));
        }
        notes.push_back(
            fmt::format("Relaxed: the {} part. The bound is valid, and may be weaker.", part));
    }
    if (const auto count = std::ranges::count(model.columns, true, &Column::semi_continuous)) {
        notes.push_back("Relaxed: " + counted(count, "semi-continuous column") +
                        ", to the range that includes 0.");
    }
    return notes;
}

Column plain_column(Column column, double sign) {
    column.name.clear();
    column.cost *= sign;
    if (std::exchange(column.semi_continuous, false)) {
        column.lower = std::min(column.lower, 0.0);
        column.upper = std::max(column.upper, 0.0);
    }
    if (column.integer) {
        column.lower = std::ceil(column.lower - 1e-9);
        column.upper = std::floor(column.upper + 1e-9);
    }
    return column;
}

}  // namespace

Reformulation::Reformulation(const Model& original, const Structure& given, bool group_blocks,
                             const RunLimit& limit)
    : sign(original.sense == Sense::Minimize ? 1 : -1),
      constant(original.objective_constant),
      notes(notes_on_omitted_parts(original)) {
    ModelBuilder builder;
    for (const Row& row : original.rows) {
        builder.add_row({.lower = row.lower, .upper = row.upper});
    }
    for (const Column& column : original.columns) {
        builder.add_column(plain_column(column, sign));
    }
    std::vector<int> labels = given.row_block;
    for (int column = 0; column < size_of(original.columns); ++column) {
        std::map<int, int> copy_in_block{{no_block, column}};
        for (const auto& [row, value] : original.matrix.column(column)) {
            const auto [copy, is_new] = copy_in_block.emplace(given.row_block[row], column);
            if (is_new && copy_in_block.size() > 2) {
                Column twin = builder.model().columns[column];
                twin.cost = 0;
                copy->second = builder.add_column(std::move(twin));
                const int tie = builder.add_row({.lower = 0, .upper = 0});
                labels.push_back(no_block);
                builder.add(tie, column, 1);
                builder.add(tie, copy->second, -1);
            }
            builder.add(row, copy->second, value);
        }
    }
    model = std::move(builder).build();
    // A block's label is now its index in the given structure.
    structure = structure_from_labels(model.matrix, labels);
    border_rows = rows_in(structure, no_block);
    border_index.assign(labels.size(), -1);
    for (int index = 0; index < size_of(border_rows); ++index) {
        border_index[border_rows[index]] = index;
    }
    loose_columns = first_indices(size_of(model.columns));
    std::erase_if(loose_columns,
                  [&](int column) { return structure.column_block[column] != no_block; });
    block_rows = members_of_blocks(structure.row_block, size_of(structure.blocks));
    groups = identical_blocks(model, structure, Sameness::Interchangeable,
                              group_blocks ? limit : limit.at_most(0));
}

}  // namespace blockhub::detail
