#include "core/structure/structure.h"

#include <catch2/catch.hpp>
#include <set>

#include "core/structure/communities.h"
#include "core/structure/merge_step.h"
#include "core/structure/remove_step.h"
#include "core/support/random.h"
#include "tests/support/igraph_oracle.h"
#include "tests/support/models.h"

namespace blockhub {
namespace {

/// A row per string, with a nonzero for each '#'.
SparseMatrix pattern(const std::vector<std::string>& rows) {
    std::vector<SparseMatrix::Triplet> entries;
    for (int row = 0; row < size_of(rows); ++row) {
        for (int column = 0; column < size_of(rows[row]); ++column) {
            entries.push_back({row, column, rows[row][column] == '#' ? 1.0 : 0.0});
        }
    }
    return {size_of(rows), size_of(rows[0]), entries};
}

SparseMatrix random_matrix(Random& random, int rows, int columns, int count) {
    std::vector<SparseMatrix::Triplet> entries(count);
    for (SparseMatrix::Triplet& entry : entries) {
        entry = {random.below(rows), random.below(columns), 1};
    }
    return {rows, columns, entries};
}

TEST_CASE("Structure: a sparse matrix sums repeats and drops zeros") {
    const SparseMatrix matrix(2, 3, {{1, 2, 4}, {0, 1, 1}, {1, 0, 2}, {1, 2, 1}, {0, 1, -1}});
    CHECK(matrix.nonzeros() == 2);
    CHECK(matrix.at(1, 2) == 5);
    CHECK(matrix.row(0).empty());
    CHECK(matrix.column(0).front().index == 1);
    CHECK_THROWS_AS(SparseMatrix(2, 2, {{2, 0, 1}}), std::out_of_range);
}

TEST_CASE("Structure: scores follow equations 2.3 to 2.5") {
    const SparseMatrix matrix = pattern({"..##.", "##...", "#.#.#", "##..."});
    const Structure structure = structure_from_border(matrix, {false, false, true, false});
    CHECK(structure.row_block == std::vector{1, 0, no_block, 0});
    CHECK(structure.column_block == std::vector{0, 0, 1, 1, no_block});
    CHECK(structure.quality.q == Approx(1 - (16.0 + 4.0) / 36));
    CHECK(structure.quality.goodness(5) == Approx(4.0 / 9 * std::exp(-1.25)));
    CHECK(order_by_block(structure.row_block, 2) == std::vector{1, 3, 0, 2});
    CHECK(structure_from_border(matrix, std::vector(4, true)).quality.q == 0);
    CHECK(structure_from_labels(matrix, {0, 1, 1, 1}).column_block[2] == linking);
    CHECK_THROWS_AS(structure_from_labels(matrix, {0, 1, 1, 4}), std::invalid_argument);
}

TEST_CASE("Structure: blocks are the components that igraph finds") {
    Random random(GENERATE(range(1, 20)));
    const SparseMatrix matrix = random_matrix(random, 40, 60, 90);
    std::vector<bool> in_border(40);
    for (int pick = 0; pick < 8; ++pick) {
        in_border[random.below(40)] = true;
    }
    const Structure structure = structure_from_border(matrix, in_border);
    test::IgraphOracle oracle(matrix, in_border);
    oracle.find_components();
    std::set<igraph_integer_t> components;
    std::set<std::pair<igraph_integer_t, int>> matches;
    for (int row = 0; row < 40; ++row) {
        if (!in_border[row]) {
            components.insert(oracle.group_of(row));
            matches.emplace(oracle.group_of(row), structure.row_block[row]);
        }
    }
    CHECK(components.size() == structure.blocks.size());
    CHECK(matches.size() == structure.blocks.size());
}

TEST_CASE("Structure: fast-greedy reaches the modularity of igraph's") {
    // Ties send the two down different paths, so they agree closely only on average.
    constexpr int trials = 30;
    double lead = 0;
    for (int seed = 1; seed <= trials; ++seed) {
        Random random(seed);
        const SparseMatrix matrix = random_matrix(random, 120, 180, 600);
        const std::vector<bool> no_border(120);
        test::IgraphOracle oracle(matrix, no_border);
        oracle.find_communities();
        const double theirs = oracle.modularity();
        oracle.take(fast_greedy_communities(matrix, no_border).value_or(Communities()));
        CHECK(oracle.modularity() == Approx(theirs).margin(0.025));
        lead += oracle.modularity() - theirs;
    }
    CHECK(lead / trials == Approx(0).margin(0.004));
}

TEST_CASE("Structure: permuting rows and columns keeps the scores") {
    Random random(GENERATE(range(1, 11)));
    const Model model = test::random_model(30, 70, 3, random.below(1000));
    const std::vector<int> rows = random.permutation(30);
    std::vector<bool> border(30);
    std::vector<bool> permuted_border(30);
    for (int place = 0; place < 30; ++place) {
        border[rows[place]] = permuted_border[place] = random.below(3) == 0;
    }
    const Structure plain = structure_from_border(model.matrix, border);
    const Structure permuted = structure_from_border(
        submodel(model, rows, random.permutation(70)).matrix, permuted_border);
    CHECK(permuted.quality.goodness(5) == Approx(plain.quality.goodness(5)));
    CHECK(max_white(permuted) == Approx(max_white(plain)));
}

TEST_CASE("Structure: REMOVE takes all rows of the highest noise") {
    const SparseMatrix matrix = pattern({"##..", "####", "#.#.", "..##", "####"});
    const Communities communities{{0, 0, 0, 1, 1}, {0, 0, 1, 1}};
    CHECK(noisiest_rows(matrix, std::vector(5, false), communities) == std::vector{1, 4});
    CHECK(noisiest_rows(matrix, {false, true, false, false, true}, communities) == std::vector{2});
    CHECK(noisiest_rows(matrix, {false, true, true, false, true}, communities).empty());
}

TEST_CASE("Structure: MERGE returns the group that costs least Q per row") {
    const SparseMatrix matrix =
        pattern({"###..", "###..", "...#.", "....#", "#..#.", "...##", "...##"});
    const Structure structure =
        structure_from_border(matrix, {false, false, false, false, true, true, true});
    CHECK(best_rows_to_merge(matrix, structure) == std::vector{5, 6});
}

}  // namespace
}  // namespace blockhub
