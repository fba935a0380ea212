#include "core/hubs/allocation_mip.h"

#include <cmath>
#include <map>

namespace blockhub {
namespace {

class AllocationMip {
public:
    AllocationMip(const HubProblem& problem, const Candidates& candidates, const HubSolution& start)
        : problem_(problem), candidates_(candidates), start_(start), choices_(problem.nodes()) {
        for (int node = 0; node < problem.nodes(); ++node) {
            add_allocation(node);
        }
        add_hub_opening();
    }

    /// How many columns `ByPair` takes, counted until they pass `enough`.
    [[nodiscard]] double pair_columns(double enough) const {
        double columns = 0;
        for (int node = 0; node < problem_.nodes() && columns <= enough; ++node) {
            for (const int other : earlier_partners(node)) {
                columns += size_of(candidates_[node]) * size_of(candidates_[other]);
            }
        }
        return columns;
    }

    void add_transfers_by_pair(int node) {
        const SparseMatrix& flows = problem_.network().flows;
        for (const int other : earlier_partners(node)) {
            const double sent = flows.at(node, other);
            const double received = flows.at(other, node);
            mip_.link(choices_[node], choices_[other], [&](int i, int j) {
                const int hub = candidates_[node][i];
                const int far_hub = candidates_[other][j];
                return sent * problem_.transfer_cost(hub, far_hub) +
                       received * problem_.transfer_cost(far_hub, hub);
            });
        }
    }

    /// A transportation problem from the origin's hub straight to its destinations' hubs.
    void add_transfers_by_origin(int origin) {
        std::vector<SparseMatrix::Entry> flows;
        double total = 0;
        for (const auto& entry : problem_.network().flows.row(origin)) {
            if (entry.index != origin && !is_fixed(origin) && !is_fixed(entry.index)) {
                flows.push_back(entry);
                total += entry.value;
            }
        }
        if (flows.empty()) {
            return;
        }
        const std::map<int, Arrival> arrivals = add_arrivals(flows, total);
        for (const int hub : candidates_[origin]) {
            const int departure = mip_.add_equation(0);
            mip_.add(departure, choice(origin, hub), -1);
            for (const auto& [far_hub, arrival] : arrivals) {
                const int share =
                    mip_.add_share(total * problem_.transfer_cost(hub, far_hub),
                                   hub == start_.hub_of(origin) ? arrival.in_start : 0);
                mip_.add(departure, share, 1);
                mip_.add(arrival.row, share, 1);
            }
        }
    }

    [[nodiscard]] bool too_large() const { return mip_.columns() > max_mip_columns; }

    SubproblemResult solve(SolverPool& pool, const RunLimit& limit) {
        const MipResult result = std::move(mip_).solve(problem_.objective(start_), pool, limit);
        std::vector<int> hub_of(problem_.nodes());
        for (int node = 0; node < problem_.nodes(); ++node) {
            hub_of[node] = candidates_[node][choice_made(choices_[node], result)];
        }
        return settle(problem_, start_, solution_of(hub_of), result);
    }

private:
    /// The share of an origin's flow that must arrive at a hub.
    struct Arrival {
        int row = -1;
        double in_start = 0;
    };

    [[nodiscard]] bool is_fixed(int node) const { return candidates_[node].size() == 1; }

    /// The column that allocates `node` to `hub`.
    [[nodiscard]] int choice(int node, int hub) const {
        const std::vector<int>& hubs = candidates_[node];
        return choices_[node][std::ranges::lower_bound(hubs, hub) - hubs.begin()];
    }

    /// The lower-numbered nodes that exchange flow with `node`, where both still have a choice.
    [[nodiscard]] std::vector<int> earlier_partners(int node) const {
        const SparseMatrix& flows = problem_.network().flows;
        std::vector<int> partners;
        for (const auto line : {flows.row(node), flows.column(node)}) {
            for (const auto& entry : line) {
                if (entry.index < node && !is_fixed(node) && !is_fixed(entry.index)) {
                    partners.push_back(entry.index);
                }
            }
        }
        std::ranges::sort(partners);
        partners.erase(std::unique(partners.begin(), partners.end()), partners.end());
        return partners;
    }

    /// Transfers to and from fixed nodes depend on one choice only, so they need no columns.
    [[nodiscard]] double allocation_cost(int node, int hub) const {
        double cost = problem_.access_cost(node, hub);
        for (const auto& [other, flow] : problem_.network().flows.row(node)) {
            cost += is_fixed(other) ? flow * problem_.transfer_cost(hub, start_.hub_of(other)) : 0;
        }
        for (const auto& [other, flow] : problem_.network().flows.column(node)) {
            cost += is_fixed(other) ? flow * problem_.transfer_cost(start_.hub_of(other), hub) : 0;
        }
        return cost;
    }

    void add_allocation(int node) {
        const int one_hub = mip_.add_equation(1);
        for (const int hub : candidates_[node]) {
            const double cost = is_fixed(node) ? 0 : allocation_cost(node, hub);
            choices_[node].push_back(mip_.add_choice(cost, hub == start_.hub_of(node)));
            mip_.add(one_hub, choices_[node].back(), 1);
        }
    }

    void add_hub_opening() {
        const int hub_count = mip_.add_equation(problem_.hubs());
        for (int node = 0; node < problem_.nodes(); ++node) {
            for (const int hub : candidates_[node]) {
                if (hub == node) {
                    mip_.add(hub_count, choice(hub, hub), 1);
                } else if (!is_fixed(hub)) {
                    const int only_if_open = mip_.add_at_most(0);
                    mip_.add(only_if_open, choice(node, hub), 1);
                    mip_.add(only_if_open, choice(hub, hub), -1);
                }
            }
        }
    }

    std::map<int, Arrival> add_arrivals(const std::vector<SparseMatrix::Entry>& flows,
                                        double total) {
        std::map<int, Arrival> arrivals;
        for (const auto& [destination, flow] : flows) {
            for (const int hub : candidates_[destination]) {
                Arrival& arrival = arrivals[hub];
                arrival.row = arrival.row < 0 ? mip_.add_equation(0) : arrival.row;
                mip_.add(arrival.row, choice(destination, hub), -flow / total);
            }
            arrivals[start_.hub_of(destination)].in_start += flow / total;
        }
        return arrivals;
    }

    /// Clusters keep their numbers if the hubs are those of the start, and else go by hub.
    [[nodiscard]] HubSolution solution_of(const std::vector<int>& hub_of) const {
        HubSolution solution;
        for (int node = 0; node < problem_.nodes(); ++node) {
            if (hub_of[node] == node) {
                solution.hubs.push_back(node);
            }
        }
        if (std::ranges::is_permutation(solution.hubs, start_.hubs)) {
            solution.hubs = start_.hubs;
        }
        for (const int hub : hub_of) {
            solution.cluster_of.push_back(
                static_cast<int>(std::ranges::find(solution.hubs, hub) - solution.hubs.begin()));
        }
        return solution;
    }

    const HubProblem& problem_;
    const Candidates& candidates_;
    const HubSolution& start_;
    ChoiceMip mip_;
    /// For each node, a column per candidate.
    std::vector<std::vector<int>> choices_;
};

}  // namespace

SubproblemResult solve_allocation_mip(const HubProblem& problem, const Candidates& candidates,
                                      const HubSolution& start, SolverPool& pool,
                                      const RunLimit& limit, Linearisation linearisation) {
    constexpr double affordable_pair_columns = 400'000;
    AllocationMip formulation(problem, candidates, start);
    const bool by_pair =
        linearisation == Linearisation::ByPair ||
        (linearisation == Linearisation::Automatic &&
         formulation.pair_columns(affordable_pair_columns) <= affordable_pair_columns);
    for (int origin = 0; origin < problem.nodes(); ++origin) {
        if (limit.reached()) {
            return cut_short(start, limit);
        }
        if (by_pair) {
            formulation.add_transfers_by_pair(origin);
        } else {
            formulation.add_transfers_by_origin(origin);
        }
        if (formulation.too_large()) {
            return {start, Proof::TooLarge};
        }
    }
    return formulation.solve(pool, limit);
}

SubproblemResult solve_hub_median(const HubProblem& problem, const HubSolution& start,
                                  SolverPool& pool, const RunLimit& limit) {
    if (std::pow(problem.nodes(), 3) > max_mip_columns) {
        return {start, Proof::TooLarge};
    }
    const Candidates all(problem.nodes(), first_indices(problem.nodes()));
    return solve_allocation_mip(problem, all, start, pool, limit);
}

}  // namespace blockhub
