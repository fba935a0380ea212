#include <fmt/format.h>

#include <algorithm>

#include "app/cli/commands.h"
#include "core/hubs/spatial.h"
#include "core/io/open_instance.h"
#include "core/support/indices.h"

namespace blockhub {
namespace {

using Json = nlohmann::ordered_json;

/// Prints each MIP stage once, when it is over.
HubProgress progress_printer() {
    return [printed = 0](const HubRun& run) mutable {
        for (; printed < size_of(run.stages); ++printed) {
            const HubStage& stage = run.stages[printed];
            if (stage.proof == Proof::Pending) {
                return;
            }
            if (stage.proof != Proof::None && stage.outcome) {
                fmt::print(stderr, "{}: {:.2f} ({}, {:.2f} s)\n", to_string(stage.kind),
                           stage.outcome->objective, to_string(stage.proof), stage.seconds);
            }
        }
    };
}

Json stages_of(const HubRun& run) {
    Json stages = Json::array();
    for (const HubStage& stage : run.stages) {
        stages.push_back({{"stage", to_string(stage.kind)},
                          {"objective", stage.outcome ? Json(stage.outcome->objective) : Json()},
                          {"proof", to_string(stage.proof)},
                          {"seconds", stage.seconds}});
    }
    return stages;
}

/// Node numbers from 1.
Json json_of(const HubProblem& problem, const HubRun& run) {
    const HubOutcome& best = run.best();
    std::vector<int> hubs;
    std::vector<int> allocation;
    for (int node = 0; node < problem.nodes(); ++node) {
        allocation.push_back(best.solution.hub_of(node) + 1);
        if (best.solution.hub_of(node) == node) {
            hubs.push_back(node + 1);
        }
    }
    return {{"method", "spatial"},
            {"p", problem.hubs()},
            {"collection", problem.factors().collection},
            {"alpha", problem.factors().alpha},
            {"distribution", problem.factors().distribution},
            {"parcels", run.parcellation.medoids.size()},
            {"objective", best.objective},
            {"hubs", hubs},
            {"allocation", allocation},
            {"separable", problem.network().dimensions > 0 ? Json(best.overlaps.empty()) : Json()},
            {"lower_bound", run.proven_optimal ? Json(best.objective) : Json()},
            {"proven_optimal", run.proven_optimal},
            {"stages", stages_of(run)},
            {"ending", run.failure.empty() ? to_string(run.ending) : "failed"},
            {"seconds", run.seconds}};
}

void summarise(const HubProblem& problem, const HubRun& run, Report& report) {
    const Network& network = problem.network();
    const HubOutcome& best = run.best();
    const CostFactors& factors = problem.factors();
    report.line("Network", fmt::format("{}, {} nodes", network.name, network.size()));
    report.line("Objective",
                fmt::format("{:.{}f}, {}proven optimal", best.objective,
                            best.objective < 100 ? 6 : 2, run.proven_optimal ? "" : "not "));
    const auto clusters = best.solution.clusters();
    for (int node = 0; node < network.size(); ++node) {
        if (best.solution.hub_of(node) == node) {
            report.line("Hub", fmt::format("{} serves {} of the nodes", network.node_name(node),
                                           clusters[best.solution.cluster_of[node]].size()));
        }
    }
    if (network.dimensions > 0) {
        report.line("Convex hulls", best.overlaps.empty() ? "disjoint" : "not disjoint");
    }
    const auto with = [&](Proof proof) {
        return std::ranges::count(run.stages, proof, &HubStage::proof);
    };
    report.line("Run", fmt::format("spatial with {} parcels, {} of {} MIPs optimal, {:.2f} s, {}",
                                   run.parcellation.medoids.size(), with(Proof::Optimal),
                                   size_of(run.stages) - with(Proof::None), run.seconds,
                                   report.json["ending"].get<std::string>()));
    report.line("Factors", fmt::format("collection {}, alpha {}, distribution {}",
                                       factors.collection, factors.alpha, factors.distribution));
}

}  // namespace

Report run_hubs(const CliArguments& arguments, const std::stop_token& stop) {
    const JobArguments& job = arguments.job;
    const NetworkInstance instance = open_network(arguments.file, job.network, stop);
    const std::optional<int> hubs = job.hubs ? job.hubs : instance.hubs;
    if (!hubs) {
        throw UsageError("-p is required, because the file suggests no number of hubs");
    }
    if (*hubs < 1) {
        throw UsageError("-p must be at least 1");
    }
    if (job.spatial.parcels && *job.spatial.parcels < *hubs) {
        throw UsageError(fmt::format("--parcels must be at least p, which is {}", *hubs));
    }
    if (*hubs > instance.network.size()) {
        throw FileError(arguments.file.string(),
                        fmt::format("p = {} is impossible: the network has only {} nodes", *hubs,
                                    instance.network.size()));
    }
    const HubProblem problem(instance.network, *hubs, job.factors(instance.factors));
    const HubRun run = solve_spatial(problem, job.spatial_options(), stop, progress_printer());

    Report report{.json = json_of(problem, run), .failure = run.failure};
    summarise(problem, run, report);
    report.add_conventions(instance);
    report.add_notes(instance.notes);
    return report;
}

}  // namespace blockhub
