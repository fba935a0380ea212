#include "core/hubs/spatial.h"

#include <catch2/catch.hpp>

#include "core/io/open_instance.h"
#include "tests/core/hubs/brute_force.h"
#include "tests/support/test_data.h"

namespace blockhub {
namespace {

/// The objective of the run's result, recomputed independently.
double checked_objective(const HubProblem& problem, const HubRun& run) {
    const HubSolution& solution = run.best().solution;
    REQUIRE(size_of(solution.hubs) == problem.hubs());
    std::vector<int> hub_of(problem.nodes());
    for (int node = 0; node < problem.nodes(); ++node) {
        hub_of[node] = solution.hub_of(node);
        REQUIRE(solution.hub_of(hub_of[node]) == hub_of[node]);
    }
    REQUIRE(run.best().objective == Approx(test::route_by_route(problem, hub_of)).epsilon(1e-9));
    return run.best().objective;
}

TEST_CASE("SPATIAL: runs its stages in order until pHAP gains nothing") {
    const NetworkInstance postal = open_network("sample:postal");
    const HubProblem problem(postal.network, 4, postal.factors);
    const HubRun run = solve_spatial(problem, {.parcels = 10});
    REQUIRE(run.stages.size() >= 6);
    CHECK(run.ending == Ending::Completed);
    CHECK_FALSE(run.proven_optimal);
    CHECK(run.parcellation.medoids.size() == 10);
    std::vector<double> objectives;
    for (int index = 0; index < size_of(run.stages); ++index) {
        const HubStage& stage = run.stages[index];
        CHECK(static_cast<int>(stage.kind) == (index < 4 ? index : 4 + index % 2));
        CHECK(stage.proof == (index == 2 || index >= 4 ? Proof::Optimal : Proof::None));
        objectives.push_back(stage.outcome ? stage.outcome->objective : infinity);
    }
    CHECK(std::ranges::is_sorted(objectives, std::greater{}));
    CHECK(objectives[objectives.size() - 2] == checked_objective(problem, run));
    CHECK(solve_spatial(problem, {.parcels = 10}).best().solution == run.best().solution);
    CHECK_FALSE(test::has_child_process());
}

TEST_CASE("SPATIAL: with a parcel per node it proves the optimum, from p = 1 to p = n") {
    Random random(7);
    const Network network = test::awkward_network(random, 6);
    const HubProblem problem(network, GENERATE(range(1, 7)), {});
    const HubRun run = solve_spatial(problem);
    CHECK(run.proven_optimal);
    CHECK(checked_objective(problem, run) == Approx(test::optimum(problem)));
}

TEST_CASE("SPATIAL: copes with coincident nodes and no flow") {
    const std::vector<Point> points(8, {1, 1, 0});
    const Network network{.flows = {8, 8, {}},
                          .distances = Distances::euclidean(points),
                          .dimensions = 2,
                          .points = points};
    const HubProblem problem(network, 3, {});
    const HubRun run = solve_spatial(problem, {.parcels = 5});
    CHECK(checked_objective(problem, run) == 0);
    CHECK(run.best().overlaps.size() == 3);
    CHECK(run.failure.empty());
}

TEST_CASE("SPATIAL: refuses impossible parameters") {
    const Network network = open_network("sample:postal").network;
    CHECK_THROWS_AS(HubProblem(network, 0, {}), std::invalid_argument);
    CHECK_THROWS_AS(HubProblem(network, 151, {}), std::invalid_argument);
    CHECK_THROWS_AS(HubProblem(network, 2, {.alpha = -1}), std::invalid_argument);
    CHECK_THROWS_AS(solve_spatial(HubProblem(network, 5, {}), {.parcels = 4}),
                    std::invalid_argument);
}

TEST_CASE("SPATIAL: however it is cut short, it returns a solution and claims no proof") {
    const NetworkInstance postal = open_network("sample:postal");
    const HubProblem problem(postal.network, 4, postal.factors);
    SECTION("stopped at each of its first reports") {
        int reports_left = GENERATE(range(1, 8));
        std::stop_source stop;
        const HubRun run =
            solve_spatial(problem, {.parcels = 10}, stop.get_token(), [&](const auto&) {
                if (--reports_left == 0) {
                    stop.request_stop();
                }
            });
        CHECK(run.ending == Ending::Stopped);
        CHECK(std::ranges::count(run.stages, Proof::Pending, &HubStage::proof) == 0);
        CHECK(checked_objective(problem, run) > 0);
    }
    SECTION("with no time for any MIP") {
        const HubRun run = solve_spatial(problem, {.stage_time_limit = 0});
        CHECK(run.ending == Ending::Completed);
        CHECK(std::ranges::count(run.stages, Proof::Optimal, &HubStage::proof) == 0);
        CHECK(checked_objective(problem, run) > 0);
    }
    SECTION("with no time at all") {
        const HubRun run = solve_spatial(problem, {.time_limit = 0});
        CHECK(run.ending == Ending::TimeLimit);
        CHECK(checked_objective(problem, run) > 0);
    }
    SECTION("with a solver that fails") {
        const test::ScratchFolder folder;
        const HubRun run =
            solve_spatial(problem, {.solver_program = folder.write_script("fails", "exit 3")});
        CHECK(run.failure == "the solver process exited with status 3");
        CHECK(checked_objective(problem, run) > 0);
    }
}

TEST_CASE("SPATIAL: matches the published optima of the Australia Post networks") {
    if (!test::has_data("hub/AP")) {
        return;
    }
    int checked = 0;
    for (const test::Record& known : test::read_records("hub/known_optima.tsv")) {
        const int hubs = std::stoi(known.at("p"));
        const bool small = known.at("file") == "AP/10.3" || known.at("file") == "AP/20.3";
        if (!small && (known.at("file") != "AP/100.3" || hubs > 10)) {
            continue;
        }
        CAPTURE(known.at("file"), hubs);
        const NetworkInstance instance = open_network(test::data_file("hub/" + known.at("file")));
        const HubProblem problem(instance.network, hubs, instance.factors);
        const double found = checked_objective(problem, solve_spatial(problem, {.parcels = 25}));
        const double optimum = std::stod(known.at("objective"));
        const double allowed_gap = hubs <= 4 ? 0.01 : 0.03;
        CHECK(found >= optimum - 0.05);
        CHECK(found <= (small ? optimum + 0.05 : optimum * (1 + allowed_gap)));
        ++checked;
    }
    CHECK(checked == 17);
}

TEST_CASE("SPATIAL: comes within 3% of the best known on the 998-region connectome") {
    if (!test::has_data("brain/hagmann998")) {
        return;
    }
    const Network network = test::open_hagmann().network;
    const HubProblem problem(network, 6, {.alpha = 0.5});
    CHECK(checked_objective(problem, solve_spatial(problem)) <= 25570.09 * 1.03);
}

}  // namespace
}  // namespace blockhub
