#include <catch2/catch.hpp>

#include "core/hubs/allocation_mip.h"
#include "core/hubs/chlp.h"
#include "core/hubs/heuristics.h"
#include "core/hubs/parcellation.h"
#include "core/hubs/phap.h"
#include "core/samples/networks.h"
#include "tests/core/hubs/brute_force.h"

namespace blockhub {
namespace {

/// A poor start, so that it is the MIP that has to find the optimum.
HubSolution random_solution(Random& random, const HubProblem& problem) {
    HubSolution solution{.hubs = random.permutation(problem.nodes())};
    solution.hubs.resize(problem.hubs());
    for (int node = 0; node < problem.nodes(); ++node) {
        solution.cluster_of.push_back(random.below(problem.hubs()));
    }
    for (int cluster = 0; cluster < problem.hubs(); ++cluster) {
        solution.cluster_of[solution.hubs[cluster]] = cluster;
    }
    return solution;
}

Network network_for(Random& random, int nodes, bool euclidean) {
    Network network = test::awkward_network(random, nodes);
    if (euclidean) {
        network.distances =
            Distances::euclidean(generate_postal_map(nodes, random.below(999)).points);
    }
    return network;
}

CostFactors random_factors(Random& random) {
    return {random.between(0.5, 3), random.between(0, 1.5), random.between(0.5, 2)};
}

void check_optimal(const HubProblem& problem, const SubproblemResult& result, double expected) {
    REQUIRE(result.proof == Proof::Optimal);
    REQUIRE(size_of(result.solution.hubs) == problem.hubs());
    for (const int hub : result.solution.hubs) {
        REQUIRE(result.solution.hub_of(hub) == hub);
    }
    REQUIRE(problem.objective(result.solution) == Approx(expected).epsilon(1e-9));
}

TEST_CASE("Hubs: CHLP and pHAP agree with brute force") {
    SolverPool pool;
    for (int seed = 0; seed < 120; ++seed) {
        CAPTURE(seed);
        Random random(seed);
        const Network network = network_for(random, 10, seed % 2 == 0);
        const HubProblem problem(network, 1 + random.below(4), random_factors(random));
        const HubSolution start = random_solution(random, problem);
        const double best_hubs = test::best_hubs(problem, start);
        const double best_allocation = test::best_allocation(problem, start.hubs);

        const SubproblemResult chlp = solve_chlp(problem, start, pool);
        check_optimal(problem, chlp, best_hubs);
        CHECK(chlp.solution.cluster_of == start.cluster_of);
        const SubproblemResult phap = solve_phap(problem, start, pool);
        check_optimal(problem, phap, best_allocation);
        CHECK(phap.solution.hubs == start.hubs);

        // A good start lets dominance drop far more candidates.
        check_optimal(problem, solve_chlp(problem, improve_hubs(problem, start), pool), best_hubs);
        check_optimal(problem, solve_phap(problem, improve_allocation(problem, start), pool),
                      best_allocation);
    }
}

TEST_CASE("Hubs: both linearisations find the optimum of the whole problem") {
    SolverPool pool;
    for (int seed = 0; seed < 30; ++seed) {
        CAPTURE(seed);
        Random random(seed);
        const Network network = network_for(random, 7, seed % 2 == 0);
        const HubProblem problem(network, 1 + random.below(4), random_factors(random));
        const HubSolution start = random_solution(random, problem);
        const Candidates all(7, first_indices(7));
        for (const Linearisation kind : {Linearisation::ByPair, Linearisation::ByOrigin}) {
            check_optimal(problem, solve_allocation_mip(problem, all, start, pool, {}, kind),
                          test::optimum(problem));
        }
    }
}

TEST_CASE("Hubs: no swap of medoids improves a parcellation") {
    const Distances distances = Distances::euclidean(generate_postal_map(40, 3).points);
    const auto spread = [&](const std::vector<int>& medoids) {
        double total = 0;
        for (int node = 0; node < 40; ++node) {
            total +=
                test::least_over({medoids}, [&](const auto& m) { return distances(node, m[0]); });
        }
        return total;
    };
    const Parcellation parcellation = parcellate(distances, GENERATE(1, 6));
    double total = 0;
    for (int node = 0; node < 40; ++node) {
        total += distances(node, parcellation.medoids[parcellation.parcel_of[node]]);
    }
    CHECK(total == Approx(spread(parcellation.medoids)));
    for (int parcel = 0; parcel < size_of(parcellation.medoids); ++parcel) {
        std::vector<int> swapped = parcellation.medoids;
        for (swapped[parcel] = 0; swapped[parcel] < 40; ++swapped[parcel]) {
            REQUIRE(spread(swapped) >= total - 1e-9);
        }
    }
}

TEST_CASE("Hubs: low-resolution distances are weighted by flow where there is any") {
    const Network network{
        .flows = {4, 4, {{0, 2, 3}, {1, 3, 1}, {0, 1, 5}}},
        .distances = Distances::euclidean({{0, 0, 0}, {2, 0, 0}, {10, 0, 0}, {16, 0, 0}})};
    const Network coarse = low_resolution_network(network, {{0, 2}, {0, 0, 1, 1}});
    CHECK(coarse.flows.at(0, 1) == 4);
    CHECK(coarse.distances(0, 1) == Approx((3 * 10 + 1 * 14) / 4.0));
    CHECK(coarse.distances(0, 0) == Approx(2));
    CHECK(coarse.distances(1, 0) == Approx((10 + 8 + 16 + 14) / 4.0));
    CHECK(coarse.distances(1, 1) == Approx(3));
}

}  // namespace
}  // namespace blockhub
