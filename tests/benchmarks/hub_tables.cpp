#include <fmt/core.h>

#include <algorithm>

#include "core/hubs/spatial.h"
#include "core/io/open_instance.h"
#include "core/support/indices.h"
#include "tests/benchmarks/tables.h"
#include "tests/support/test_data.h"

namespace blockhub::test {
namespace {

void print_spatial_heading(std::string_view reference) {
    fmt::print("\n| p | α | Objective | {} | Gap | MIPs proven | Seconds |\n", reference);
    fmt::print("|--:|--:|--:|--:|--:|--:|--:|\n");
}

void print_spatial_row(const HubProblem& problem, const std::string& reference) {
    const HubRun run = solve_spatial(problem);
    const auto with = [&](Proof proof) {
        return std::ranges::count(run.stages, proof, &HubStage::proof);
    };
    const double gap = run.best().objective / std::stod(reference) - 1;
    fmt::print("| {} | {} | {:.2f} | {} | {:.2f}% | {} of {} | {:.1f} |\n", problem.hubs(),
               problem.factors().alpha, run.best().objective, reference,
               std::abs(gap) < 1e-6 ? 0 : 100 * gap, with(Proof::Optimal),
               size_of(run.stages) - with(Proof::None), run.seconds);
}

void print_post_table() {
    const NetworkInstance post = open_network(test::data_file("hub/AP/100.3"));
    print_spatial_heading("Optimum");
    for (const test::Record& known : test::read_records("hub/known_optima.tsv")) {
        const int hubs = std::stoi(known.at("p"));
        if (known.at("file") == "AP/100.3" && hubs <= 10) {
            print_spatial_row(HubProblem(post.network, hubs, post.factors), known.at("objective"));
        }
    }
}

void print_brain_table() {
    const Network brain = test::open_hagmann().network;
    print_spatial_heading("Best known");
    for (const test::Record& target : test::read_records("brain/hagmann998/targets.tsv")) {
        const int hubs = std::stoi(target.at("p"));
        if (hubs == 2 || hubs == 6 || hubs == 10) {
            print_spatial_row(HubProblem(brain, hubs, {.alpha = std::stod(target.at("alpha"))}),
                              target.at("best_seen_objective"));
        }
    }
}

}  // namespace

void print_spatial_tables() {
    print_post_table();
    print_brain_table();
}

}  // namespace blockhub::test
