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

/// The panels of the thesis's Figure 3.7; then better solutions by local search and by branch and
/// bound, the best separable one, and the user's own.
enum class StageKind {
    Network,
    Parcels,
    LowResolution,
    Feasible,
    Chlp,
    Phap,
    Search,
    Exact,
    Separable,
    Edit
};

/// "network", "parcels", "low_resolution", "feasible", "chlp", "phap", "search", "exact",
/// "separable" or "edit".
std::string_view to_string(StageKind kind);

/// A solution on the full network, with what we say about it.
struct HubOutcome {
    HubSolution solution;
    /// Evaluated from the allocation, never taken from a solver.
    double objective = 0;
    /// The pairs of clusters whose convex hulls intersect. Empty without coordinates.
    std::vector<std::pair<int, int>> overlaps;
    /// The nodes that cause those, ascending.
    std::vector<int> at_fault;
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

/// The history of a hub location run. The objective rises only at a `Separable` or `Edit` stage.
struct HubRun {
    struct Bounds {
        /// Since the proof began.
        double seconds = 0;
        double lower = 0;
        double upper = 0;
    };

    Parcellation parcellation;
    std::vector<HubStage> stages;
    Ending ending = Ending::Completed;
    /// Why the solver failed, if it did. The run ends there, with the best solution so far.
    std::string failure;
    /// Whether the last solution is proven optimal for the whole problem.
    bool proven_optimal = false;
    /// On every solution that meets the run's restrictions, and how it rose.
    std::optional<double> lower_bound;
    std::vector<Bounds> bounds;
    /// Set from the first snapshot on, if a proof was asked for and will not be tried.
    bool too_large_to_prove = false;
    /// If separability was enforced: the best objective without it, and the constraints it took.
    std::optional<double> unrestricted_objective;
    int intersection_constraints = 0;
    double seconds = 0;

    /// The outcome of the last stage. A finished run always has one, however it ended.
    /// Throws std::bad_optional_access for a snapshot that has none yet.
    [[nodiscard]] const HubOutcome& best() const { return stages.back().outcome.value(); }
};

}  // namespace blockhub
