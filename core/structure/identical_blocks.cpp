#include "core/structure/identical_blocks.h"

#include <algorithm>
#include <map>
#include <tuple>

#include "core/structure/block_graph.h"
#include "core/support/hashing.h"
#include "core/support/indices.h"

namespace blockhub {
namespace {

using detail::BlockGraph;

/// bliss cannot be stopped, so it gets no larger blocks.
constexpr int most_nonzeros_for_search = 20'000;

class BlockComparison {
public:
    BlockComparison(const Model& model, const Structure& structure, Sameness sameness)
        : model_(model),
          structure_(structure),
          sameness_(sameness),
          rows_(members_of_blocks(structure.row_block, size_of(structure.blocks))),
          columns_(members_of_blocks(structure.column_block, size_of(structure.blocks))) {}

    [[nodiscard]] BlockGroup alone(int block) const { return {{block}, {columns_[block]}}; }

    /// `blocks` must be ascending.
    void group(const std::vector<int>& blocks, const RunLimit& limit,
               std::vector<BlockGroup>& groups) {
        std::map<std::uint64_t, std::vector<Known>> by_hash;
        for (const int block : blocks) {
            if (blocks.size() == 1 || limit.reached()) {
                groups.push_back(alone(block));
                continue;
            }
            Known newcomer{.group = size_of(groups), .sorted = graph_of(block)};
            std::vector<Known>& alike = by_hash[detail::sort_by_refinement(newcomer.sorted)];
            if (!std::ranges::any_of(alike, [&](Known& known) {
                    return join(known, newcomer, block, groups[known.group]);
                })) {
                groups.push_back({{block}, {newcomer.sorted.columns}});
                alike.push_back(std::move(newcomer));
            }
        }
    }

private:
    struct Known {
        int group = 0;
        BlockGraph sorted;
        BlockGraph canonical;

        const BlockGraph& canonical_form() {
            if (canonical.colours.empty()) {
                canonical = detail::canonical_form(sorted);
            }
            return canonical;
        }
    };

    static bool join(Known& known, Known& newcomer, int block, BlockGroup& group) {
        std::vector<int> columns = newcomer.sorted.columns;
        if (known.sorted != newcomer.sorted) {
            if (known.sorted.matrix.nonzeros() > most_nonzeros_for_search ||
                known.canonical_form() != newcomer.canonical_form()) {
                return false;
            }
            std::map<int, int> counterpart;
            for (int place = 0; place < size_of(columns); ++place) {
                counterpart[known.canonical.columns[place]] = newcomer.canonical.columns[place];
            }
            std::ranges::transform(known.sorted.columns, columns.begin(),
                                   [&](int column) { return counterpart[column]; });
        }
        group.blocks.push_back(block);
        group.columns.push_back(std::move(columns));
        return true;
    }

    /// Numbers distinct descriptions, so that equal colours mean equal data.
    std::uint64_t colour_of(std::vector<double> description) {
        return colours_.emplace(std::move(description), colours_.size()).first->second;
    }

    std::uint64_t row_colour(int index) {
        std::vector<double> description{0};
        if (sameness_ == Sameness::Interchangeable) {
            description.insert(description.end(),
                               {model_.rows[index].lower, model_.rows[index].upper});
        }
        for (const auto& [column, value] : model_.matrix.row(index)) {
            if (structure_.column_block[column] == linking) {
                description.insert(description.end(), {1.0 * column, shown(value)});
            }
        }
        return colour_of(std::move(description));
    }

    std::uint64_t column_colour(int index) {
        std::vector<double> description{1};
        if (sameness_ == Sameness::Interchangeable) {
            const Column& column = model_.columns[index];
            description.insert(description.end(),
                               {column.cost, column.lower, column.upper, column.integer ? 1.0 : 0.0,
                                column.semi_continuous ? 1.0 : 0.0});
            for (const auto& [row, value] : model_.matrix.column(index)) {
                if (structure_.row_block[row] == no_block) {
                    description.insert(description.end(), {1.0 * row, value});
                }
            }
        }
        return colour_of(std::move(description));
    }

    [[nodiscard]] double shown(double value) const {
        return sameness_ == Sameness::Pattern ? 1 : value;
    }

    BlockGraph graph_of(int block) {
        const std::vector<int>& rows = rows_[block];
        BlockGraph graph{.columns = columns_[block]};
        std::vector<SparseMatrix::Triplet> triplets;
        for (int place = 0; place < size_of(rows); ++place) {
            graph.colours.push_back(row_colour(rows[place]));
            for (const auto& [column, value] : model_.matrix.row(rows[place])) {
                if (structure_.column_block[column] == block) {
                    const auto found = std::ranges::lower_bound(graph.columns, column);
                    triplets.push_back(
                        {place, static_cast<int>(found - graph.columns.begin()), shown(value)});
                }
            }
        }
        for (const int column : graph.columns) {
            graph.colours.push_back(column_colour(column));
        }
        graph.matrix = SparseMatrix(size_of(rows), size_of(graph.columns), triplets);
        return graph;
    }

    const Model& model_;
    const Structure& structure_;
    Sameness sameness_;
    std::vector<std::vector<int>> rows_;
    std::vector<std::vector<int>> columns_;
    std::map<std::vector<double>, std::uint64_t> colours_;
};

}  // namespace

std::vector<BlockGroup> identical_blocks(const Model& model, const Structure& structure,
                                         Sameness sameness, const RunLimit& limit) {
    std::map<std::tuple<int, int, int>, std::vector<int>> by_size;
    for (int index = 0; index < size_of(structure.blocks); ++index) {
        const Block& block = structure.blocks[index];
        by_size[{block.rows, block.columns, block.nonzeros}].push_back(index);
    }
    BlockComparison comparison(model, structure, sameness);
    std::vector<BlockGroup> groups;
    for (const auto& [size, blocks] : by_size) {
        comparison.group(blocks, limit, groups);
    }
    std::ranges::sort(groups, {}, [](const BlockGroup& group) { return group.blocks.front(); });
    return groups;
}

}  // namespace blockhub
