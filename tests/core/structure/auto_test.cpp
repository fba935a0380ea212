#include <catch2/catch.hpp>
#include <set>

#include "core/io/open_instance.h"
#include "core/samples/block_model.h"
#include "core/structure/best_step.h"
#include "core/structure/kee.h"
#include "tests/support/models.h"
#include "tests/support/test_data.h"

namespace blockhub {
namespace {

double best_goodness(const History& history, double lambda) {
    return history.step(best_step(history, lambda)).quality.goodness(lambda);
}

TEST_CASE("Auto: finds the best of all borders of a small model") {
    constexpr int rows = 13;
    const Model model = test::random_model(rows, 20, 3, GENERATE(range(1, 25)));
    const History history = detect_structure(model).history;
    std::map<double, double> best{{auto_lambda, 0}, {best_lambda, 0}};
    for (unsigned border = 0; border < 1U << rows; ++border) {
        std::vector<bool> in_border(rows);
        for (unsigned row = 0; row < rows; ++row) {
            in_border[row] = (border >> row & 1U) != 0;
        }
        const Quality quality = structure_from_border(model.matrix, in_border).quality;
        for (auto& [lambda, goodness] : best) {
            goodness = std::max(goodness, quality.goodness(lambda));
        }
    }
    for (const auto& [lambda, goodness] : best) {
        CHECK(best_goodness(history, lambda) == Approx(goodness));
    }
}

TEST_CASE("Auto: recovers a planted structure without the help of names") {
    const int seed = GENERATE(range(1, 13));
    const PlantedModel planted = generate_block_model({.blocks = 2 + 2 * seed,
                                                       .block_rows = 60,
                                                       .block_columns = 50,
                                                       .border_rows = 3 + seed,
                                                       .seed = 1U * seed});
    Model model = planted.model;
    for (Row& row : model.rows) {
        row.name = "row";
    }
    const Structure truth = structure_from_labels(model.matrix, planted.row_block);
    const History history = detect_structure(model).history;
    const Structure found = history.structure_at(model.matrix, best_step(history, auto_lambda));
    // Joining two small planted blocks can score better than the plan; nothing else may differ.
    CHECK(found.quality.goodness(auto_lambda) >= truth.quality.goodness(auto_lambda) - 1e-12);
    CHECK(std::ranges::includes(rows_in(truth, no_block), rows_in(found, no_block)));
    CHECK(found.quality.blocks >= truth.quality.blocks - 1);
}

TEST_CASE("Auto: plays named steps, the same on any number of threads") {
    const Model model = test::random_model(150, 220, 3, 1);
    const History one = detect_structure(model, {.threads = 1}).history;
    const History many = detect_structure(model, {.threads = 4}).history;
    REQUIRE(one.size() == many.size());
    std::set<StepKind> kinds;
    for (int step = 0; step < one.size(); ++step) {
        CHECK(one.labels_at(step) == many.labels_at(step));
        kinds.insert(one.step(step).kind);
    }
    CHECK(kinds.contains(StepKind::Remove));
    CHECK(kinds.contains(StepKind::Merge));
    CHECK(kinds.size() > 3);
}

TEST_CASE("Auto: says when there is no useful structure, and stops when asked") {
    CHECK_FALSE(has_useful_structure(detect_structure(test::random_model(60, 60, 20, 1)).history));
    CHECK(detect_structure(test::random_model(0, 3, 0, 1)).history.size() == 1);
    const std::stop_source stop;
    const Detection stopped = detect_structure(generate_block_model().model, {}, stop.get_token(),
                                               [&](const History&) { stop.request_stop(); });
    CHECK(stopped.ending == Ending::Stopped);
    CHECK(stopped.history.size() == 1);
}

TEST_CASE("Auto: reaches the best known goodness on the 26 models, also in disguise") {
    if (!test::has_data("miplib")) {
        return;
    }
    double loss = 0;
    for (const test::Record& target : test::read_records("miplib/targets.tsv")) {
        CAPTURE(target.at("instance"));
        const Model model =
            open_model(test::data_file("miplib/" + target.at("instance") + ".mps.gz"));
        const History history = detect_structure(model).history;
        CHECK(best_goodness(history, 5) >= std::stod(target.at("best_seen_goodness")) - 0.001);
        CHECK(best_goodness(history, 20) >= best_goodness(detect_kee(model.matrix).history, 20));
        loss += best_goodness(history, 5) -
                best_goodness(detect_structure(test::disguised(model, 7)).history, 5);
    }
    CHECK(loss / 26 <= 0.01);
}

}  // namespace
}  // namespace blockhub
