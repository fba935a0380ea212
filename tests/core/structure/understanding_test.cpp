#include <catch2/catch.hpp>
#include <map>

#include "core/mip/name_search.h"
#include "core/mip/row_classes.h"
#include "core/structure/best_step.h"
#include "core/structure/edits.h"
#include "core/structure/identical_blocks.h"
#include "core/structure/kee.h"
#include "tests/support/models.h"

namespace blockhub {
namespace {

using Groups = std::vector<std::vector<int>>;

Groups groups_of(const Model& model, const Structure& structure, Sameness sameness) {
    Groups groups;
    for (const BlockGroup& group : identical_blocks(model, structure, sameness)) {
        groups.push_back(group.blocks);
    }
    return groups;
}

/// Tries every order of the rows, and sorts the columns.
std::vector<std::vector<double>> least_form(const SparseMatrix& matrix) {
    std::vector<std::vector<double>> least;
    std::vector<int> order = first_indices(matrix.rows());
    do {
        std::vector<std::vector<double>> columns(matrix.columns());
        for (int column = 0; column < matrix.columns(); ++column) {
            for (const int row : order) {
                columns[column].push_back(matrix.at(row, column));
            }
        }
        std::ranges::sort(columns);
        least = least.empty() ? columns : std::min(least, columns);
    } while (std::ranges::next_permutation(order).found);
    return least;
}

TEST_CASE("Identical blocks: each kind of sameness asks for more") {
    Model model = test::lp_model(test::three_bins);
    const Structure structure = structure_from_labels(model.matrix, {0, 1, 2, -1, -1, -1});
    CHECK(groups_of(model, structure, Sameness::Pattern) == Groups{{0, 1, 2}});
    CHECK(groups_of(model, structure, Sameness::Coefficients) == Groups{{0, 1}, {2}});
    const BlockGroup twins = identical_blocks(model, structure, Sameness::Interchangeable).front();
    REQUIRE(twins.blocks.size() == 2);
    for (int place = 0; place < 4; ++place) {
        CHECK(model.columns[twins.columns[0][place]].name[0] ==
              model.columns[twins.columns[1][place]].name[0]);
    }
    model.columns[0].cost = 2;
    CHECK(groups_of(model, structure, Sameness::Coefficients).size() == 2);
    CHECK(groups_of(model, structure, Sameness::Interchangeable).size() == 3);
}

TEST_CASE("Identical blocks: agree with trying all permutations where refinement sees nothing") {
    // Every row and column has a 1 and a second entry, so blocks differ only in their cycles.
    constexpr int size = 6;
    constexpr int blocks = 12;
    const double second = GENERATE(1, 2);
    Random random(GENERATE(1, 2, 3));
    ModelBuilder builder;
    std::vector<int> labels;
    for (int first = 0; first < blocks * size; first += size) {
        const std::vector<int> one = random.permutation(size);
        const std::vector<int> two = random.permutation(size);
        for (int row = 0; row < size; ++row) {
            labels.push_back(first);
            builder.add(builder.add_row({}), first + one[row], 1);
            builder.add(first + row, first + two[row], second);
            builder.add_column({});
        }
    }
    const Model model = std::move(builder).build();
    const Structure structure = structure_from_labels(model.matrix, labels);
    const auto columns = members_of_blocks(structure.column_block, blocks);
    std::map<std::vector<std::vector<double>>, std::vector<int>> by_form;
    for (int block = 0; block < blocks; ++block) {
        by_form[least_form(submodel(model, rows_in(structure, block), columns[block]).matrix)]
            .push_back(block);
    }
    Groups expected;
    for (const auto& entry : by_form) {
        expected.push_back(entry.second);
    }
    std::ranges::sort(expected);
    REQUIRE(size_of(expected) < blocks);
    CHECK(groups_of(model, structure, Sameness::Coefficients) == expected);
}

TEST_CASE("Edits: rows leave and return, and blocks merge") {
    const SparseMatrix matrix = test::lp_model(test::three_bins).matrix;
    const Structure whole = structure_from_border(matrix, std::vector<bool>(6));
    const Structure bins = move_to_border(matrix, whole, {3, 4, 5});
    CHECK(bins.row_block == std::vector{0, 1, 2, -1, -1, -1});
    CHECK(return_from_border(matrix, bins, {4}).row_block == std::vector{0, 0, 0, -1, 0, -1});
    const Structure merged = merge_blocks(matrix, bins, {1, 2});
    CHECK(merged.row_block == std::vector{1, 0, 0, -1, -1, -1});
    CHECK(move_to_border(matrix, merged, {0}).row_block == std::vector{-1, 0, 0, -1, -1, -1});
    CHECK(merge_blocks(matrix, bins, {0, 1, 2}).quality.border_rows == 0);
}

TEST_CASE("Rows: are described in the modeller's terms and found by name") {
    const Model model = test::lp_model(test::three_bins);
    CHECK(describe_rows(model, {3, 4, 5}) ==
          std::vector<std::string>{"3 rows named pack*, all set partitioning"});
    CHECK(classify_rows(model, Likeness::Name).front().description == "named capacity_*");
    CHECK(find_by_name(model, "ACK").rows == std::vector{3, 4, 5});
    CHECK(find_by_name(model, "c*2").rows == std::vector{1});
    CHECK(find_by_name(model, "y?").columns == std::vector{0, 1, 2});
    CHECK(find_by_name(model, "a?").rows.empty());
}

TEST_CASE("Candidates: the Pareto front holds the steps that none beats") {
    const History history =
        detect_kee(test::random_model(60, 90, 3, GENERATE(1, 2, 3)).matrix).history;
    const std::vector<int> front = pareto_front(history);
    for (int step = 0; step < history.size(); ++step) {
        const Quality& quality = history.step(step).quality;
        const auto as_good = std::ranges::count_if(front, [&](int other) {
            const Quality& rival = history.step(other).quality;
            return other != step && rival.q >= quality.q &&
                   rival.border_rows <= quality.border_rows;
        });
        CHECK((as_good == 0) == (std::ranges::count(front, step) == 1));
    }
}

}  // namespace
}  // namespace blockhub
