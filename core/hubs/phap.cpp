#include "core/hubs/phap.h"

#include "core/hubs/allocation_mip.h"
#include "core/hubs/dominance.h"

namespace blockhub {
namespace {

/// The least that the flows with other nodes can add, at `extra_per_unit(hub of the other)`.
template <class Extra>
double least_extra_transfer(std::span<const SparseMatrix::Entry> flows, int node,
                            const Candidates& candidates, Extra extra_per_unit) {
    double extra = 0;
    for (const auto& [other, flow] : flows) {
        if (other == node) {
            continue;
        }
        double least = infinity;
        for (const int far_hub : candidates[other]) {
            least = std::min(least, extra_per_unit(far_hub));
        }
        extra += flow * least;
    }
    return extra;
}

Candidates allocation_candidates(const HubProblem& problem, const HubSolution& start,
                                 const RunLimit& limit) {
    const SparseMatrix& flows = problem.network().flows;
    std::vector<int> hubs = start.hubs;
    std::ranges::sort(hubs);
    Candidates candidates(problem.nodes(), hubs);
    for (int node = 0; node < problem.nodes(); ++node) {
        const bool has_no_flow = flows.row(node).empty() && flows.column(node).empty();
        if (start.hub_of(node) == node || has_no_flow) {
            candidates[node] = {start.hub_of(node)};
        }
    }
    drop_dominated(candidates, limit, [&](int node, int hub) {
        const int incumbent = start.hub_of(node);
        const auto outward = [&](int far_hub) {
            return problem.transfer_cost(hub, far_hub) - problem.transfer_cost(incumbent, far_hub);
        };
        const auto inward = [&](int far_hub) {
            return problem.transfer_cost(far_hub, hub) - problem.transfer_cost(far_hub, incumbent);
        };
        if (hub == incumbent) {
            return 0.0;
        }
        return problem.access_cost(node, hub) - problem.access_cost(node, incumbent) +
               least_extra_transfer(flows.row(node), node, candidates, outward) +
               least_extra_transfer(flows.column(node), node, candidates, inward);
    });
    return candidates;
}

}  // namespace

SubproblemResult solve_phap(const HubProblem& problem, const HubSolution& start, SolverPool& pool,
                            const RunLimit& limit) {
    const Candidates candidates = allocation_candidates(problem, start, limit);
    if (limit.reached()) {
        return cut_short(start, limit);
    }
    return solve_allocation_mip(problem, candidates, start, pool, limit);
}

}  // namespace blockhub
