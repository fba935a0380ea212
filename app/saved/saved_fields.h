#pragma once

#include <array>

#include "app/saved/json_archive.h"
#include "app/saved/saved_work.h"

// The keys of the .blockhub format. Those of a released version must stay readable.
namespace blockhub::archive {

inline auto names_of(const Writer& /*tag*/, StepKind /*value*/) {
    return std::array{"start",       "remove", "merge",  "classes",
                      "communities", "refine", "import", "edit"};
}
inline auto names_of(const Writer& /*tag*/, StageKind /*value*/) {
    return std::array{"network", "parcels", "low_resolution", "feasible",  "chlp",
                      "phap",    "search",  "exact",          "separable", "edit"};
}
inline auto names_of(const Writer& /*tag*/, Proof /*value*/) {
    return std::array{"none", "pending", "optimal", "time_limit", "stopped", "too_large", "failed"};
}
inline auto names_of(const Writer& /*tag*/, Ending /*value*/) {
    return std::array{"completed", "stopped", "time_limit"};
}
inline auto names_of(const Writer& /*tag*/, DetectionMethod /*value*/) {
    return std::array{"auto", "kee"};
}
inline auto names_of(const Writer& /*tag*/, HubMethod /*value*/) {
    return std::array{"search", "spatial", "exact"};
}
inline auto names_of(const Writer& /*tag*/, NegativeWeights /*value*/) {
    return std::array{"automatic", "zero", "absolute"};
}

void fields(auto& visit, NetworkOptions& options) {
    visit("coordinates", options.coordinates);
    visit("distances", options.distances);
    visit("distance_scale", options.distance_scale);
    visit("normalize_flows", options.normalize_flows);
    visit("variable", options.variable);
    visit("distance_variable", options.distance_variable);
    visit("coordinate_variable", options.coordinate_variable);
    visit("lengths", options.lengths);
    visit("fiber_paths", options.fiber_paths);
    visit("negative_weights", options.negative_weights);
}

void fields(auto& visit, JobArguments& job) {
    visit("network", job.network);
    visit("time_limit", job.time_limit);
    visit("seed", job.seed);
    visit("detection", job.detection);
    visit("lambda", job.lambda);
    visit("optimum", job.optimum);
    visit("p", job.hubs);
    visit("alpha", job.alpha);
    visit("collection", job.collection);
    visit("distribution", job.distribution);
    visit("method", job.solve.method);
    visit("parcels", job.solve.parcels);
    visit("stage_time_limit", job.solve.stage_time_limit);
    visit("pinned", job.solve.restrictions.pinned);
    visit("forbidden", job.solve.restrictions.forbidden);
    visit("separable", job.solve.separable);
    visit("modules", job.modules);
    visit("surfaces", job.surfaces);
}

struct SavedInput {
    std::filesystem::path path;
    /// From the saved file's folder.
    std::filesystem::path relative;
    std::string sha256;
};

void fields(auto& visit, SavedInput& input) {
    visit("path", input.path);
    visit("relative", input.relative);
    visit("sha256", input.sha256);
}

struct SavedStep {
    StepKind kind = StepKind::Start;
    std::string detail;
    int based_on = -1;
    /// The rows whose block label differs from that in the step before, and their labels.
    std::vector<int> rows;
    std::vector<int> labels;
    std::optional<BoundRun> bound;
};

void fields(auto& visit, SavedStep& step) {
    visit("kind", step.kind);
    visit("detail", step.detail);
    visit("based_on", step.based_on);
    visit("rows", step.rows);
    visit("labels", step.labels);
    visit("bound", step.bound);
}

void fields(auto& visit, BoundRun::Round& round) {
    visit("seconds", round.seconds);
    visit("bound", round.bound);
    visit("master", round.master);
}

void fields(auto& visit, BoundRun& run) {
    visit("lp_bound", run.lp_bound);
    visit("bound", run.bound);
    visit("master", run.master);
    visit("converged", run.converged);
    visit("infeasible", run.infeasible);
    visit("unbounded", run.unbounded);
    visit("rounds", run.rounds);
    visit("multipliers", run.multipliers);
    visit("block_seconds", run.block_seconds);
    visit("columns", run.columns);
    visit("solution", run.solution);
    visit("solution_objective", run.solution_objective);
    visit("ending", run.ending);
    visit("failure", run.failure);
    visit("notes", run.notes);
    visit("seconds", run.seconds);
}

/// Its overlaps are worked out again.
void fields(auto& visit, HubOutcome& outcome) {
    visit("hubs", outcome.solution.hubs);
    visit("cluster_of", outcome.solution.cluster_of);
    visit("objective", outcome.objective);
}

void fields(auto& visit, HubStage& stage) {
    visit("kind", stage.kind);
    visit("outcome", stage.outcome);
    visit("proof", stage.proof);
    visit("seconds", stage.seconds);
}

void fields(auto& visit, HubRun::Bounds& bounds) {
    visit("seconds", bounds.seconds);
    visit("lower", bounds.lower);
    visit("upper", bounds.upper);
}

void fields(auto& visit, HubRun& run) {
    visit("medoids", run.parcellation.medoids);
    visit("parcel_of", run.parcellation.parcel_of);
    visit("stages", run.stages);
    visit("ending", run.ending);
    visit("proven_optimal", run.proven_optimal);
    visit("lower_bound", run.lower_bound);
    visit("bounds", run.bounds);
    visit("too_large_to_prove", run.too_large_to_prove);
    visit("unrestricted_objective", run.unrestricted_objective);
    visit("intersection_constraints", run.intersection_constraints);
    visit("seconds", run.seconds);
}

void fields(auto& visit, SweepCell& cell) {
    visit("p", cell.hubs);
    visit("alpha", cell.alpha);
    visit("outcome", cell.outcome);
    visit("proven_optimal", cell.proven_optimal);
}

void fields(auto& visit, ModuleHubs& modules) {
    visit("outcome", modules.outcome);
    visit("proof", modules.proof);
}

void fields(auto& visit, HubRegion& region) {
    visit("outcome", region.outcome);
    visit("area_of_hub", region.area_of_hub);
}

void fields(auto& visit, HubRegions& regions) {
    visit("by_rank", regions.by_rank);
    visit("low_resolution", regions.low_resolution);
    visit("grown", regions.grown);
    visit("spread", regions.spread);
}

void fields(auto& visit, Lesion& lesion) {
    visit("removed", lesion.removed);
    visit("before", lesion.before);
    visit("after", lesion.after);
    visit("moved", lesion.moved);
}

/// Without the history, which goes as `SavedStep`s.
void result_fields(auto& visit, SavedWork& work) {
    visit("searched", work.searched);
    visit("pins", work.pins);
    visit("run", work.run);
    visit("sweep_p", work.sweep_options.hubs);
    visit("sweep_alpha", work.sweep_options.alphas);
    visit("sweep_collection", work.sweep_options.factors.collection);
    visit("sweep_distribution", work.sweep_options.factors.distribution);
    visit("sweep", work.sweep.cells);
    visit("module_hubs", work.module_hubs);
    visit("hub_regions", work.hub_regions);
    visit("lesion", work.lesion);
    visit("step", work.step);
}

}  // namespace blockhub::archive
