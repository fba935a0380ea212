#include "core/hubs/hub_run.h"

#include <array>

#include "core/geometry/separability.h"

namespace blockhub {

std::string_view to_string(StageKind kind) {
    constexpr std::array<std::string_view, 10> names{
        "network", "parcels", "low_resolution", "feasible",  "chlp",
        "phap",    "search",  "exact",          "separable", "edit"};
    return names.at(static_cast<std::size_t>(kind));
}

HubOutcome evaluate(const HubProblem& problem, HubSolution solution) {
    HubOutcome outcome{.solution = std::move(solution)};
    outcome.objective = problem.objective(outcome.solution);
    if (problem.network().dimensions > 0) {
        const auto clusters = outcome.solution.clusters();
        outcome.overlaps = overlapping_clusters(problem.network().points, clusters);
        outcome.at_fault = points_at_fault(problem.network().points, clusters, outcome.overlaps);
    }
    return outcome;
}

}  // namespace blockhub
