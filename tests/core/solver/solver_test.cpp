#include <catch2/catch.hpp>
#include <future>
#include <thread>

#include "core/mip/model_builder.h"
#include "core/samples/block_model.h"
#include "core/solver/solver_pool.h"
#include "core/support/random.h"
#include "tests/support/test_data.h"

namespace blockhub {
namespace {

Model small_packing_model(std::uint64_t seed) {
    return generate_block_model(
               {.blocks = 2, .block_rows = 3, .block_columns = 5, .border_rows = 1, .seed = seed})
        .model;
}

double best_by_enumeration(const Model& model) {
    double best = -infinity;
    std::vector<double> values(model.columns.size());
    for (unsigned choice = 0; choice < 1U << values.size(); ++choice) {
        for (std::size_t column = 0; column < values.size(); ++column) {
            values[column] = (choice >> column) & 1U;
        }
        best = is_feasible(model, values) ? std::max(best, objective_value(model, values)) : best;
    }
    return best;
}

/// A market split problem, on which branch and bound takes ages. All zeros is feasible.
Model endless_model() {
    constexpr int rows = 7;
    Random random(1);
    ModelBuilder builder;
    for (int row = 0; row < rows; ++row) {
        builder.add_row({.upper = 1500});
    }
    for (int column = 0; column < 60; ++column) {
        builder.add_column({.upper = 1, .integer = true});
        for (int row = 0; row < rows; ++row) {
            const int weight = random.below(100);
            builder.add(row, column, weight);
            builder.model().columns[column].cost -= weight;
        }
    }
    return std::move(builder).build();
}

TEST_CASE("Solver: agrees with enumeration, from two threads at once") {
    SolverPool pool;
    for (std::uint64_t seed = 1; seed <= 10; seed += 2) {
        const Model first = small_packing_model(seed);
        const Model second = small_packing_model(seed + 1);
        auto other = std::async(std::launch::async, [&] { return pool.solve(second); });
        const MipResult result = pool.solve(first, {std::vector(first.columns.size(), 0.0)});
        REQUIRE(result.status == MipStatus::Optimal);
        CHECK(objective_value(first, result.values) == Approx(best_by_enumeration(first)));
        CHECK(objective_value(second, other.get().values) == Approx(best_by_enumeration(second)));
    }
}

TEST_CASE("Solver: tells infeasible from unbounded") {
    ModelBuilder builder;
    builder.add(builder.add_row({.lower = 1, .upper = 1}), builder.add_column({.integer = true}),
                2);
    Model model = std::move(builder).build();
    SolverPool pool;
    CHECK(pool.solve(model).status == MipStatus::Infeasible);
    model.rows[0].upper = infinity;
    model.columns[0].cost = -1;
    CHECK(pool.solve(model).status == MipStatus::Unbounded);
}

TEST_CASE("Solver: a stop inside CBC keeps its incumbent and leaves no process") {
    const Model model = endless_model();
    const std::vector<double> start(model.columns.size());
    std::stop_source stop;
    const std::jthread stopper([&] {
        std::this_thread::sleep_for(std::chrono::seconds(2));
        stop.request_stop();
    });
    SolverPool pool;
    const MipResult result = pool.solve(model, {start}, RunLimit(stop.get_token()));
    CHECK(result.status == MipStatus::Stopped);
    REQUIRE(is_feasible(model, result.values));
    CHECK(objective_value(model, result.values) < 0);
    CHECK_FALSE(test::has_child_process());

    CHECK(pool.solve(model, {start}, RunLimit({}, 0.1)).status == MipStatus::TimeLimit);
    CHECK(pool.solve(small_packing_model(1)).status == MipStatus::Optimal);
}

TEST_CASE("Solver: a worker that dies or is missing gives a message and keeps the start") {
    const test::ScratchFolder folder;
    const Model model = small_packing_model(1);
    const std::vector<double> start(model.columns.size());

    const MipResult died =
        SolverPool(folder.write_script("dies", "kill -TERM $$")).solve(model, {start});
    CHECK(died.status == MipStatus::Failed);
    CHECK(died.failure == "the solver process was ended by signal 15");
    CHECK(died.values == start);

    const MipResult missing = SolverPool(folder / "absent").solve(model);
    CHECK(missing.status == MipStatus::Failed);
    CHECK_THAT(missing.failure, Catch::Contains("cannot start the solver program"));
    CHECK_FALSE(test::has_child_process());
}

}  // namespace
}  // namespace blockhub
