#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "core/hubs/hub_problem.h"
#include "core/hubs/parcellation.h"
#include "core/hubs/subproblem.h"
#include "core/support/run_limit.h"

namespace blockhub {

/// The panels of the thesis's Figure 3.7.
enum class StageKind { Network, Parcels, LowResolution, Feasible, Chlp, Phap };

/// "network", "parcels", "low_resolution", "feasible", "chlp" or "phap".
std::string_view to_string(StageKind kind);

/// A solution on the full network, with what we say about it.
struct HubOutcome {
    HubSolution solution;
    /// Evaluated from the allocation, never taken from a solver.
    double objective = 0;
    /// The pairs of clusters whose convex hulls intersect. Empty without coordinates.
    std::vector<std::pair<int, int>> overlaps;
};

HubOutcome evaluate(const HubProblem& problem, HubSolution solution);

struct HubStage {
    StageKind kind = StageKind::Network;
    /// Present from the low-resolution stage on, where each hub parcel's medoid is its hub.
    /// A cluster keeps its number from stage to stage.
    std::optional<HubOutcome> outcome;
    /// For this stage's own MIP. It says nothing about the whole problem.
    Proof proof = Proof::None;
    double seconds = 0;
};

/// The history of a hub location run. The objective never rises from one stage to the next.
struct HubRun {
    Parcellation parcellation;
    std::vector<HubStage> stages;
    Ending ending = Ending::Completed;
    /// Why the solver failed, if it did. The run ends there, with the best solution so far.
    std::string failure;
    /// Whether the last solution is proven optimal for the whole problem.
    bool proven_optimal = false;
    double seconds = 0;

    /// The outcome of the last stage. A finished run always has one, however it ended.
    /// Throws std::bad_optional_access for a snapshot that has none yet.
    [[nodiscard]] const HubOutcome& best() const { return stages.back().outcome.value(); }
};

}  // namespace blockhub
