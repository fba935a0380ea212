#include <catch2/catch.hpp>

#include "core/bound/plain_model.h"
#include "core/samples/block_model.h"
#include "core/solve/cbc_racer.h"
#include "core/solve/objective_step.h"
#include "core/solve/solution_by_block.h"
#include "tests/support/models.h"
#include "tests/support/solve_trial.h"
#include "tests/support/test_data.h"

namespace blockhub {
namespace {

SolveOptions alone_on(const PlantedModel& planted) {
    return {.structure = std::make_shared<const Structure>(
                structure_from_labels(planted.model.matrix, planted.row_block)),
            .threads = 1,
            .race_cbc = false};
}

/// Items go into identical bins, and each pair in one bin has a cost.
PlantedModel seating(Random& random, int items, int bins) {
    ModelBuilder builder;
    std::vector<int> labels(items, no_block);
    for (int item = 0; item < items; ++item) {
        builder.add_row({"", 1, 1});
    }
    const Random common(random.below(1000));
    for (int bin = 0; bin < bins; ++bin) {
        Random own = common;
        const int first = size_of(builder.model().columns);
        const int capacity = builder.add_row({.upper = std::ceil(1.0 * items / bins)});
        for (int item = 0; item < items; ++item) {
            builder.add(item, builder.add_column({.upper = 1, .integer = true}), 1);
            builder.add(capacity, first + item, 1);
        }
        for (int item = 0; item < items; ++item) {
            for (int other = 0; other < item; ++other) {
                const int row = builder.add_row({.upper = 1});
                builder.add(row, first + item, 1);
                builder.add(row, first + other, 1);
                builder.add(row, builder.add_column({.cost = own.between(0, 9)}), -1);
            }
        }
        labels.resize(builder.model().rows.size(), bin);
    }
    return {std::move(builder).build(), labels};
}

/// Over every way to put the items from `item` on into bins.
double best_seating(const Model& model, int items, std::vector<std::vector<int>>& bins, int item) {
    double best = item == items ? 0 : infinity;
    for (std::size_t bin = 0; bin < bins.size() && item < items; ++bin) {
        if (size_of(bins[bin]) < model.rows[items].upper) {
            double cost = 0;
            for (const int other : bins[bin]) {
                cost += model.columns[items + item * (item - 1) / 2 + other].cost;
            }
            bins[bin].push_back(item);
            best = std::min(best, cost + best_seating(model, items, bins, item + 1));
            bins[bin].pop_back();
        }
    }
    return best;
}

TEST_CASE("Solve: agrees with the exact optimum of awkward models") {
    const int seed = GENERATE(range(1, 401));
    const test::SolveTrial trial(seed, {.threads = 1, .race_cbc = seed % 10 == 0});
    CAPTURE(seed, trial.exact.value, trial.run.bound, to_string(trial.run.status));
    CHECK_FALSE(trial.is_false);
    CHECK(trial.agrees);
}

TEST_CASE("Solve: branches on identical blocks without losing the optimum") {
    constexpr int items = 9;
    Random random(1);
    int branched = 0;
    for (int trial = 0; trial < 15; ++trial) {
        const PlantedModel planted = seating(random, items, 3);
        std::vector<std::vector<int>> bins(3);
        const SolveRun run = solve_model(planted.model, alone_on(planted));
        CHECK(run.status == SolveStatus::Optimal);
        CHECK(run.objective == Approx(best_seating(planted.model, items, bins, 0)));
        branched += run.tree.size() > 1 ? 1 : 0;
    }
    CHECK(branched > 0);
}

TEST_CASE("Solve: the tree proves CBC's optimum, the same way each time") {
    const PlantedModel planted = generate_block_model({.blocks = 4,
                                                       .block_rows = 6,
                                                       .block_columns = 12,
                                                       .border_rows = 8,
                                                       .seed = GENERATE(1U, 2U, 3U)});
    const SolveRun run = solve_model(planted.model, alone_on(planted));
    CHECK(run.status == SolveStatus::Optimal);
    CHECK(run.objective == Approx(SolverPool().solve(planted.model).bound));
    for (int node = 1; node < size_of(run.tree); ++node) {
        CHECK(run.tree[node].bound <= run.tree[run.tree[node].parent].bound + 1e-6);
        CHECK_FALSE(run.tree[node].decisions.empty());
    }
    SolveOptions threaded = alone_on(planted);
    threaded.threads = 2;
    const SolveRun again = solve_model(planted.model, threaded);
    CHECK(again.solution == run.solution);
    CHECK(again.tree == run.tree);
}

TEST_CASE("Solve: CBC's side of the race gives a checked solution and its bound") {
    const Model model =
        generate_block_model({.blocks = 2, .block_rows = 6, .block_columns = 12}).model;
    SolverPool pool;
    detail::MipIncumbent incumbent(model, pool);
    detail::Scoreboard board(model, incumbent, 1e-6);
    const detail::CbcRacer racer(incumbent, board, pool, true, [] {});
    while (!racer.ended()) {
        std::this_thread::sleep_for(std::chrono::milliseconds(5));
    }
    CHECK(board.is_decided(true));
    CHECK_FALSE(board.is_decided(false));
    CHECK(-incumbent.cost() == Approx(pool.solve(model).bound));
}

TEST_CASE("Solve: CBC's bound does not count against a solution, or on wild numbers") {
    const Model model = test::lp_model("min\n x\nst\n a: x >= 1\ngeneral\n x\nend\n");
    SolverPool pool;
    detail::MipIncumbent incumbent(model, pool);
    detail::Scoreboard board(model, incumbent, 1e-6);
    board.report(SolveMethod::Cbc, 3);
    CHECK_FALSE(incumbent.offer({0}, SolveMethod::Cbc, false, {}));
    CHECK(incumbent.offer({2}, SolveMethod::Search, false, {}));
    CHECK_FALSE(board.is_decided(true));
    CHECK(detail::is_tame_for_cbc(model));
    CHECK_FALSE(detail::is_tame_for_cbc(test::lp_model("min\n x\nst\n a: x - 1e8 y <= 0\nend\n")));
    CHECK_FALSE(detail::is_tame_for_cbc(detail::plain_minimisation(
        test::lp_model("min\n x\nst\n a: 0.11111111 x + 0.22222222 y = 0.33333333\nend\n"))));
    for (const std::string demand : {"3.3333333", "17.701031"}) {
        CHECK(detail::is_tame_for_cbc(detail::plain_minimisation(
            test::lp_model("min\n x\nst\n a: x + y = " + demand + "\nend\n"))));
    }
}

TEST_CASE("Solve: the objective has a step only where that is proven") {
    const auto step = [](const std::string& text) {
        return detail::objective_step(
            detail::plain_minimisation(test::lp_model("min\n" + text + "\ngeneral\n x y\nend\n")));
    };
    CHECK(step("6 x + 1.5 y\nst\n a: x + y + z >= 1") == 1.5);
    CHECK(step("z\nst\n a: z - 4 x >= 2\n b: z - 6 y >= 0") == 2);
    CHECK(step("z\nst\n a: z + w >= 5\n b: w - 1.03 x - y <= 0") == 0);
    CHECK(step("z\nst\n a: 3 z - x - y >= 0") == 0);
}

TEST_CASE("Solve: Stop, a gap and a killed worker leave a solution and a valid bound") {
    const PlantedModel planted = generate_block_model(
        {.blocks = 6, .block_rows = 10, .block_columns = 16, .border_rows = 30});
    SolveOptions options = alone_on(planted);
    options.gap = 0.2;
    const SolveRun rough = solve_model(planted.model, options);
    CHECK(rough.ending == Ending::Completed);
    CHECK(rough.gap() <= 0.2);
    CHECK(is_feasible(planted.model, rough.solution));

    options.race_cbc = true;
    const test::ScratchFolder folder;
    options.solver_program = folder.write_script("solver", "kill -KILL $$");
    const SolveRun killed = solve_model(planted.model, options);
    CHECK(is_feasible(planted.model, killed.solution));
    CHECK(killed.bound >= rough.objective);

    const Model large = generate_block_model({.blocks = 30, .border_rows = 80}).model;
    std::stop_source stop;
    const SolveRun stopped = solve_model(large, {}, stop.get_token(), [&](const SolveRun& so_far) {
        if (so_far.objective) {
            stop.request_stop();
        }
    });
    CHECK(stopped.ending == Ending::Stopped);
    CHECK(stopped.status == SolveStatus::Feasible);
    CHECK(stopped.bound > stopped.objective);
    CHECK_FALSE(test::has_child_process());
}

TEST_CASE("Solve: a model with parts that were left out is declined") {
    CHECK_THROWS_WITH(solve_model(test::lp_model("min\n x + [ x ^ 2 ] / 2\nst\n a: x >= 1\nend\n")),
                      Catch::Contains("left out"));
}

TEST_CASE("Solve: a solution is divided by block, with the tight border rows") {
    const Model model = test::lp_model(
        "min\n 2 x + 3 y\nst\n a: x >= 1\n b: y >= 0\n c: x + y <= 1\n d: x - y <= 4\nend\n");
    const SolutionByBlock parts(model, structure_from_labels(model.matrix, {0, 1, -1, -1}),
                                std::vector{1.0, 0.0});
    CHECK(parts.objectives == std::vector{2.0, 0.0});
    CHECK(parts.used == std::vector{0});
    CHECK(parts.tight_rows == std::vector{2});
}

}  // namespace
}  // namespace blockhub
