#include "core/bound/pricing.h"

#include <algorithm>
#include <cmath>
#include <map>

#include "core/bound/direct_pricing.h"
#include "core/support/indices.h"

namespace blockhub::detail {

double Proposal::cost_at(std::span<const double> multipliers) const {
    double total = cost;
    for (const auto& [row, value] : activity) {
        total -= multipliers[row] * value;
    }
    return total;
}

Pricer::Pricer(const Reformulation& problem, int group, bool shortcuts)
    : problem_(&problem),
      group_(group),
      shortcuts_(shortcuts),
      block_(submodel(problem.model, problem.block_rows[problem.groups[group].blocks.front()],
                      problem.groups[group].columns.front())),
      extreme_points_(shortcuts ? list_extreme_points(block_) : std::nullopt) {}

Proposal Pricer::proposal_of(std::vector<double> values, bool is_ray) const {
    const std::vector<int>& columns = problem_->groups[group_].columns.front();
    Proposal proposal{group_, is_ray, std::move(values)};
    std::map<int, double> activity;
    for (int index = 0; index < size_of(columns); ++index) {
        double& value = proposal.values[index];
        const bool whole = std::abs(value - std::round(value)) <
                           (block_.columns[index].integer && !is_ray ? 0.5 : 1e-11);
        value = whole ? std::round(value) : value;
        proposal.cost += value * problem_->model.columns[columns[index]].cost;
        for (const auto& [row, coefficient] : problem_->model.matrix.column(columns[index])) {
            if (value != 0 && problem_->border_index[row] >= 0) {
                activity[problem_->border_index[row]] += value * coefficient;
            }
        }
    }
    for (const auto& [row, value] : activity) {
        if (std::abs(value) > 1e-11) {
            proposal.activity.push_back({row, value});
        }
    }
    return proposal;
}

std::vector<double> Pricer::cheapest_of(const std::vector<std::vector<double>>& points) const {
    const std::vector<double>* best = nullptr;
    double least = infinity;
    for (const std::vector<double>& point : points) {
        if (const double cost = objective_value(block_, point); cost < least) {
            least = cost;
            best = &point;
        }
    }
    return best != nullptr ? *best : std::vector<double>();
}

std::optional<Pricing> Pricer::price_directly() const {
    if (extreme_points_ && extreme_points_->empty()) {
        return Pricing{infinity, true};
    }
    auto point = extreme_points_ ? cheapest_of(*extreme_points_) : solve_knapsack(block_);
    if (!point) {
        return std::nullopt;
    }
    const double cost = objective_value(block_, *point);
    return Pricing{cost, true, {proposal_of(std::move(*point), false)}};
}

Pricing Pricer::find_ray(SolverPool& pool, const RunLimit& limit) const {
    Model cone = block_;
    for (Row& row : cone.rows) {
        row = {.lower = std::isfinite(row.lower) ? 0 : row.lower,
               .upper = std::isfinite(row.upper) ? 0 : row.upper};
    }
    for (Column& column : cone.columns) {
        column.lower = std::isfinite(column.lower) ? 0 : -1;
        column.upper = std::isfinite(column.upper) ? 0 : 1;
    }
    LpResult ray = pool.solve_relaxation(cone, {}, limit);
    Pricing pricing{.settled = true, .failure = ray.failure};
    if (ray.status == MipStatus::Optimal && objective_value(cone, ray.values) < 0) {
        pricing.proposals.push_back(proposal_of(std::move(ray.values), true));
    }
    return pricing;
}

MipResult Pricer::search(int node_limit, SolverPool& pool, const RunLimit& limit) {
    MipOptions options{.start = cheapest_of(known_),
                       .node_limit = node_limit,
                       .strong_branching = node_limit > 1000};
    if (!shortcuts_ || failed_dives_ > 2) {
        return pool.solve(block_, options, limit);
    }
    MipResult dive =
        pool.solve(block_, {.start = options.start, .node_limit = 300, .depth_first = true}, limit);
    if (dive.status == MipStatus::Optimal) {
        failed_dives_ = 0;
        return dive;
    }
    ++failed_dives_;
    options.start = dive.values;
    MipResult mip = pool.solve(block_, options, limit);
    if (!dive.improvements.empty()) {
        mip.improvements.insert(mip.improvements.begin(), dive.improvements.begin(),
                                dive.improvements.end() - 1);
    }
    return mip;
}

Pricing Pricer::price_by_solver(int node_limit, SolverPool& pool, const RunLimit& limit) {
    MipResult mip = search(node_limit, pool, limit);
    if (mip.status == MipStatus::Unbounded) {
        return find_ray(pool, limit);
    }
    Pricing pricing{mip.bound,
                    mip.status == MipStatus::Optimal || mip.status == MipStatus::Infeasible,
                    {},
                    mip.failure};
    if (!shortcuts_) {
        if (!mip.values.empty()) {
            pricing.proposals.push_back(proposal_of(std::move(mip.values), false));
        }
        return pricing;
    }
    for (std::vector<double>& point : mip.improvements) {
        pricing.proposals.push_back(proposal_of(std::move(point), false));
    }
    if (mip.improvements.size() > 1 || (known_.empty() && !mip.values.empty())) {
        constexpr std::size_t most_known = 100;
        known_.push_back(std::move(mip.values));
        known_.erase(known_.begin(), known_.begin() + (known_.size() > most_known ? 1 : 0));
    }
    return pricing;
}

Pricing Pricer::price(std::span<const double> multipliers, double cost_weight, int node_limit,
                      SolverPool& pool, const RunLimit& limit) {
    const Stopwatch clock;
    const std::vector<int>& columns = problem_->groups[group_].columns.front();
    bool changed = false;
    for (int index = 0; index < size_of(columns); ++index) {
        double cost = cost_weight * problem_->model.columns[columns[index]].cost;
        for (const auto& [row, value] : problem_->model.matrix.column(columns[index])) {
            cost -= problem_->border_index[row] >= 0
                        ? multipliers[problem_->border_index[row]] * value
                        : 0;
        }
        changed = std::exchange(block_.columns[index].cost, cost) != cost || changed;
    }
    if (changed || !latest_ || !latest_->settled || !shortcuts_) {
        latest_ = shortcuts_ ? price_directly() : std::nullopt;
    }
    if (!latest_) {
        latest_ = price_by_solver(node_limit, pool, limit);
    }
    seconds_ += clock.seconds();
    return *latest_;
}

}  // namespace blockhub::detail
