#include "core/solve/exact/exact_finish.h"

#include <catch2/catch.hpp>

#include "core/solve/exact/rational_search.h"
#include "tests/support/models.h"
#include "tests/support/solve_trial.h"

namespace blockhub {
namespace {

SolveRun solved_text(const std::string& text) {
    return solve_model(test::lp_model(text + "\nend\n"), {.threads = 1, .race_cbc = false});
}

TEST_CASE("Exact: the rational search alone agrees with brute force and GLPK") {
    int settled = 0;
    for (int seed = 1; seed <= 300; ++seed) {
        const test::AwkwardModel awkward = test::awkward_model(seed);
        const test::ExactOptimum exact = test::exact_optimum(awkward);
        const detail::RationalResult result =
            detail::search_exactly({awkward.model, {}}, {}, {}, 0.02, {});
        CAPTURE(seed);
        if (result.is_settled && exact.kind != test::ExactOptimum::Kind::Undecided) {
            ++settled;
            REQUIRE(result.cost.has_value() == (exact.kind == test::ExactOptimum::Kind::Optimal));
            if (result.cost) {
                CHECK(objective_value(awkward.model, result.values) ==
                      Approx(exact.value).epsilon(1e-6).margin(1e-6));
            }
        }
    }
    CHECK(settled > 240);
}

TEST_CASE("Exact: no optimum is owed to the rows' tolerances or to rounding errors") {
    const int seed = GENERATE(1630, 2458, 2503, 4669, 9640, 11812, 12193, 12521, 13532, 34021);
    const test::SolveTrial trial(seed, {.threads = 1, .race_cbc = false});
    CAPTURE(seed, trial.exact.value, trial.run.bound, to_string(trial.run.status));
    CHECK_FALSE(trial.is_false);
    CHECK(trial.agrees);
}

TEST_CASE("Exact: a budget is not overspent by a cent") {
    const SolveRun run = solved_text(
        "max\n 5 a + 5 b + 7 c\nst\n budget: 600000.01 a + 400000.01 b + 900000.01 c <= 1000000\n"
        "binary\n a b c");
    CHECK(run.status == SolveStatus::Optimal);
    CHECK(run.objective == 7);
    CHECK(run.solution == std::vector{0.0, 0.0, 1.0});
    REQUIRE(run.notes.size() == 1);
    CHECK_THAT(run.notes.front(), Catch::Contains("misses row budget by 0.02"));
}

TEST_CASE("Exact: numbers that were rounded keep their meaning") {
    const std::string third = GENERATE("0.3333333", "0.333333333333", "0.3333333333333333");
    const SolveRun run = solved_text("min\n a + b + c\nst\n r: " + third + " a + " + third +
                                     " b + " + third + " c = 1\nbinary\n a b c");
    CHECK(run.objective == 3);
    CHECK(run.notes.empty());
    CHECK(solved_text("min\n x\nst\n r: x + y = 0.30000000000000004\n s: x <= 0.1\n t: y <= 0.2")
              .objective == Approx(0.1));
    CHECK(solved_text("min\n x\nst\n r: x = 5.551115123125783e-17\n s: x <= 0").objective);
}

TEST_CASE("Exact: a balance that is off in its twelfth digit is not called infeasible") {
    const SolveRun run = solved_text(
        "min\n x + 2 y\nst\n a: x = 412345.678901\n b: y = 300000.000001\n"
        " all: x + y = 712345.6789022");
    CHECK(run.objective == Approx(1012345.678903));
}

TEST_CASE("Exact: balances that repeat each other but for rounding keep the optimum as meant") {
    const int places = GENERATE(7, 8, 9);
    Random random(GENERATE(range(1, 9)));
    constexpr int states = 5;
    const auto chain = [&](Random dice, double scale) {
        ModelBuilder builder;
        for (int row = 0; row <= states; ++row) {
            builder.add_row({"", row == states ? 1.0 : 0.0, row == states ? 1.0 : 0.0});
        }
        for (int choice = 0; choice < 3 * states; ++choice) {
            const int column = builder.add_column({.cost = dice.between(1, 20)});
            std::vector<double> weights(states);
            std::ranges::generate(weights, [&] { return dice.between(0.1, 1); });
            const double total = std::reduce(weights.begin(), weights.end());
            for (int state = 0; state < states; ++state) {
                const double net = (state == choice / 3 ? 1 : 0) - weights[state] / total;
                builder.add(state, column, std::round(net * scale) / scale);
            }
            builder.add(states, column, 1);
        }
        return std::move(builder).build();
    };
    Model meant = chain(random, 1e15);
    meant.rows.front() = {};
    const SolveRun run = solve_model(chain(random, std::pow(10, places)), {.race_cbc = false});
    CHECK(run.status == SolveStatus::Optimal);
    CHECK(run.objective == Approx(SolverPool().solve(meant).bound).epsilon(1e-4));
}

TEST_CASE("Exact: bounds that cross are named") {
    const SolveRun run = solved_text("min\n x\nst\n r: x >= 0\nbounds\n 0.31 <= x <= 0.3");
    CHECK(run.status == SolveStatus::Infeasible);
    CHECK_THAT(run.notes.at(0), Catch::Contains("0.31 of column x"));
}

TEST_CASE("Exact: without time to check, a missed row is named") {
    const Model model = test::lp_model("min\n x\nst\n need: x >= 1\nend\n");
    SolveRun run{.status = SolveStatus::Feasible, .solution = {1 - 5e-7}, .objective = 1 - 5e-7};
    detail::finish_exactly(model, run, RunLimit({}, 0));
    REQUIRE(run.notes.size() == 1);
    CHECK_THAT(run.notes.front(), Catch::Contains("misses row need by 5e-07"));
}

}  // namespace
}  // namespace blockhub
