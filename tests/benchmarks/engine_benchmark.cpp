// Prints the engine's tables of docs/benchmarks.md.

#include <fmt/core.h>

#include <algorithm>

#include "core/hubs/spatial.h"
#include "core/io/open_instance.h"
#include "core/structure/best_step.h"
#include "core/structure/kee.h"
#include "core/support/indices.h"
#include "tests/support/test_data.h"

namespace blockhub {
namespace {

void print_kee_table() {
    fmt::print("| Model | Blocks/border | Thesis | Γ | Thesis Γ | Steps | Seconds |\n");
    fmt::print("|---|--:|--:|--:|--:|--:|--:|\n");
    for (const test::Record& target : test::read_records("miplib/targets.tsv")) {
        const std::string& name = target.at("instance");
        const Detection detection =
            detect_kee(open_model(test::data_file("miplib/" + name + ".mps.gz")).matrix);
        const History& history = detection.history;
        const Quality best = history.step(best_step(history, auto_lambda)).quality;
        fmt::print("| {} | {}/{} | {}/{} | {:.4f} | {} | {} | {:.3f} |\n", name, best.blocks,
                   best.border_rows, target.at("thesis_blocks"), target.at("thesis_border"),
                   best.goodness(auto_lambda), target.at("thesis_goodness"), history.size() - 1,
                   detection.seconds);
    }
}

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
}  // namespace blockhub

int main() try {
    blockhub::print_kee_table();
    blockhub::print_post_table();
    blockhub::print_brain_table();
    return 0;
} catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
}
