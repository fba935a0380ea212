#include "core/hubs/chlp.h"

#include "core/hubs/cluster_costs.h"
#include "core/hubs/dominance.h"

namespace blockhub {
namespace {

Candidates hub_candidates(const ClusterCosts& costs, const HubSolution& start,
                          const RunLimit& limit) {
    Candidates candidates = costs.members();
    drop_dominated(candidates, limit, [&](int cluster, int hub) {
        const int incumbent = start.hubs[cluster];
        double extra = costs.access(hub) - costs.access(incumbent);
        for (int other = 0; other < size_of(candidates); ++other) {
            if (other == cluster) {
                continue;
            }
            double least = infinity;
            for (const int partner : candidates[other]) {
                least = std::min(least, costs.link(hub, partner) - costs.link(incumbent, partner));
            }
            extra += least;
        }
        return extra;
    });
    return candidates;
}

double link_count(const Candidates& candidates) {
    double earlier = 0;
    double links = 0;
    for (const std::vector<int>& hubs : candidates) {
        links += earlier * size_of(hubs);
        earlier += size_of(hubs);
    }
    return links;
}

}  // namespace

SubproblemResult solve_chlp(const HubProblem& problem, const HubSolution& start, SolverPool& pool,
                            const RunLimit& limit) {
    const ClusterCosts costs(problem, start);
    const Candidates candidates = hub_candidates(costs, start, limit);
    if (limit.reached()) {
        return cut_short(start, limit);
    }
    if (link_count(candidates) > max_mip_columns) {
        return {start, Proof::TooLarge};
    }

    ChoiceMip mip;
    std::vector<std::vector<int>> choices(problem.hubs());
    for (int cluster = 0; cluster < problem.hubs(); ++cluster) {
        const int one_hub = mip.add_equation(1);
        for (const int hub : candidates[cluster]) {
            choices[cluster].push_back(
                mip.add_choice(costs.access(hub), hub == start.hubs[cluster]));
            mip.add(one_hub, choices[cluster].back(), 1);
        }
        for (int earlier = 0; earlier < cluster; ++earlier) {
            mip.link(choices[earlier], choices[cluster], [&](int i, int j) {
                return costs.link(candidates[earlier][i], candidates[cluster][j]);
            });
        }
    }
    const MipResult result = std::move(mip).solve(problem.objective(start), pool, limit);

    HubSolution found = start;
    for (int cluster = 0; cluster < problem.hubs(); ++cluster) {
        found.hubs[cluster] = candidates[cluster][choice_made(choices[cluster], result)];
    }
    return settle(problem, start, std::move(found), result);
}

}  // namespace blockhub
