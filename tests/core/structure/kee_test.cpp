#include "core/structure/kee.h"

#include <algorithm>
#include <catch2/catch.hpp>
#include <set>

#include "core/io/open_instance.h"
#include "core/samples/block_model.h"
#include "core/structure/best_step.h"
#include "core/structure/step_effect.h"
#include "core/support/indices.h"
#include "tests/support/test_data.h"

namespace blockhub {
namespace {

std::vector<bool> border_of(const std::vector<int>& row_block) {
    std::vector<bool> in_border(row_block.size());
    std::transform(row_block.begin(), row_block.end(), in_border.begin(),
                   [](int block) { return block == no_block; });
    return in_border;
}

TEST_CASE("KEE: recovers planted blocks from a shuffled model") {
    const PlantedModel planted = generate_block_model({.seed = GENERATE(1U, 2U, 3U, 4U, 5U, 6U)});
    const SparseMatrix& matrix = planted.model.matrix;
    const History history = detect_kee(matrix).history;
    const Structure expected = structure_from_labels(matrix, planted.row_block);
    CHECK(std::ranges::any_of(first_indices(history.size()), [&](int step) {
        return history.structure_at(matrix, step).row_block == expected.row_block;
    }));
    // Joining two small planted blocks can score higher still.
    CHECK(history.step(best_step(history, auto_lambda)).quality.goodness(auto_lambda) >=
          expected.quality.goodness(auto_lambda));
}

TEST_CASE("KEE: the history replays every step") {
    const SparseMatrix matrix = generate_block_model().model.matrix;
    int reports = 0;
    const History history = detect_kee(matrix, {}, {}, [&](const History& so_far) {
                                CHECK(so_far.size() == ++reports);
                            }).history;
    REQUIRE(history.size() == reports);

    std::set<std::vector<bool>> borders;
    std::set<StepKind> kinds;
    int border_rows = 0;
    for (int index = 0; index < history.size(); ++index) {
        const Step& step = history.step(index);
        const Structure replayed = history.structure_at(matrix, index);
        const Structure afresh = structure_from_border(matrix, border_of(replayed.row_block));
        CHECK(replayed.row_block == afresh.row_block);
        CHECK(step.quality.q == afresh.quality.q);
        CHECK(borders.insert(border_of(replayed.row_block)).second);
        const StepEffect effect = effect_of(history, index);
        CHECK(effect.rows_to_border.empty() == (step.kind != StepKind::Remove));
        border_rows += size_of(effect.rows_to_border) - size_of(effect.rows_from_border);
        CHECK(border_rows == step.quality.border_rows);
        kinds.insert(step.kind);
    }
    CHECK(kinds.size() == 3);
    CHECK_THROWS_AS(history.structure_at(matrix, history.size()), std::out_of_range);
}

TEST_CASE("KEE: a block keeps its label when others change") {
    // A chain of six rows, and a seventh row on its own.
    std::vector<SparseMatrix::Triplet> entries{{6, 7, 1}};
    for (int row = 0; row < 6; ++row) {
        entries.insert(entries.end(), {{row, row, 1}, {row, row + 1, 1}});
    }
    const SparseMatrix matrix(7, 8, entries);
    std::vector<bool> in_border(7);
    History history;
    history.record(StepKind::Start, structure_from_border(matrix, in_border));
    in_border[1] = true;
    history.record(StepKind::Remove, structure_from_border(matrix, in_border));

    const Structure split = history.structure_at(matrix, 1);
    const auto label_of = [&](int row) { return split.blocks[split.row_block[row]].label; };
    CHECK(label_of(5) == 0);
    CHECK(label_of(6) == 1);
    CHECK(label_of(0) == 2);
    CHECK(history.step(1).moves.size() == 2);
    CHECK(effect_of(history, 1).changed_blocks == std::vector{0, 2});
}

TEST_CASE("KEE: the winner changes at the ticks and nowhere else") {
    const SparseMatrix matrix = generate_block_model({.seed = GENERATE(1U, 2U, 3U)}).model.matrix;
    const History history = detect_kee(matrix).history;
    const std::vector<double> ticks = winner_changes(history);
    REQUIRE(!ticks.empty());
    constexpr double stride = 0.05;
    for (int sample = 1; sample < 4000; ++sample) {
        const double lambda = sample * stride;
        const int best = best_step(history, lambda);
        const bool crosses_tick = std::ranges::any_of(
            ticks, [&](double tick) { return tick > lambda - stride && tick <= lambda; });
        REQUIRE((best != best_step(history, lambda - stride)) == crosses_tick);
        for (int step = 0; step < history.size(); ++step) {
            REQUIRE(history.step(step).quality.goodness(lambda) <=
                    history.step(best).quality.goodness(lambda));
        }
    }
}

TEST_CASE("KEE: stopping keeps the steps so far") {
    const SparseMatrix matrix = generate_block_model().model.matrix;
    std::stop_source stop;
    const Detection stopped = detect_kee(matrix, {}, stop.get_token(), [&](const History& so_far) {
        if (so_far.size() == 3) {
            stop.request_stop();
        }
    });
    CHECK(stopped.ending == Ending::Stopped);
    CHECK(stopped.history.size() == 3);
    const Detection timed_out = detect_kee(matrix, {.time_limit = 0});
    CHECK(timed_out.ending == Ending::TimeLimit);
    CHECK(timed_out.history.size() == 1);
}

TEST_CASE("KEE: a matrix without structure gives its first step") {
    const SparseMatrix matrix =
        GENERATE(SparseMatrix(0, 3, {}), SparseMatrix(2, 2, {}), SparseMatrix(1, 1, {{0, 0, 1}}),
                 SparseMatrix(2, 2, {{0, 0, 1}, {0, 1, 1}, {1, 0, 1}, {1, 1, 1}}));
    const Detection detection = detect_kee(matrix);
    CHECK(detection.ending == Ending::Completed);
    CHECK(best_step(detection.history, auto_lambda) == 0);
    CHECK(winner_changes(detection.history).empty());
}

TEST_CASE("KEE: reproduces the thesis on its 26 MIPLIB models") {
    if (!test::has_data("miplib")) {
        return;
    }
    const std::map<std::string, std::pair<int, int>> exact{
        {"10teams", {9, 95}}, {"noswot", {5, 9}},   {"pp08aCUTS", {8, 8}},
        {"rout", {5, 16}},    {"set1ch", {20, 12}}, {"opt1217", {48, 16}}};
    std::map<std::string, std::pair<int, int>> found;
    int reached = 0;
    for (const test::Record& target : test::read_records("miplib/targets.tsv")) {
        const std::string& name = target.at("instance");
        const Model model = open_model(test::data_file("miplib/" + name + ".mps.gz"));
        const History history = detect_kee(model.matrix).history;
        const Quality quality = history.step(best_step(history, auto_lambda)).quality;
        found[name] = {quality.blocks, quality.border_rows};
        if (quality.goodness(auto_lambda) >= std::stod(target.at("thesis_goodness")) - 0.01) {
            ++reached;
        }
    }
    CHECK(found.size() == 26);
    CHECK(reached >= 23);
    for (const auto& [name, counts] : exact) {
        INFO(name);
        CHECK(found[name] == counts);
    }
}

}  // namespace
}  // namespace blockhub
