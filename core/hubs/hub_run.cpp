#include "core/hubs/hub_run.h"

#include <array>

#include "core/geometry/separability.h"

namespace blockhub {

std::string_view to_string(StageKind kind) {
    constexpr std::array<std::string_view, 6> names{"network",  "parcels", "low_resolution",
                                                    "feasible", "chlp",    "phap"};
    return names.at(static_cast<std::size_t>(kind));
}

HubOutcome evaluate(const HubProblem& problem, HubSolution solution) {
    HubOutcome outcome{.solution = std::move(solution)};
    outcome.objective = problem.objective(outcome.solution);
    if (problem.network().dimensions > 0) {
        outcome.overlaps =
            overlapping_clusters(problem.network().points, outcome.solution.clusters());
    }
    return outcome;
}

}  // namespace blockhub
