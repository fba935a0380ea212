#include "core/bound/master.h"

#include <algorithm>
#include <cmath>

#include "core/mip/model_builder.h"
#include "core/support/hashing.h"

namespace blockhub::detail {
namespace {

std::uint64_t hash_of(const Proposal& proposal) {
    std::uint64_t hash =
        hash_on(2 * proposal.group + (proposal.is_ray ? 1 : 0), bits_of(proposal.cost));
    for (const auto& [row, value] : proposal.activity) {
        hash = hash_on(hash + row, bits_of(value));
    }
    return hash;
}

}  // namespace

bool Master::add(Proposal proposal) {
    if (!hashes_.insert(hash_of(proposal)).second) {
        return false;
    }
    proposals_.push_back(std::move(proposal));
    idle_.push_back(0);
    return true;
}

int Master::first_proposal() const {
    return 2 * size_of(problem_.border_rows) + size_of(problem_.loose_columns);
}

Model Master::as_model() const {
    ModelBuilder builder;
    for (const int border_row : problem_.border_rows) {
        const int row = builder.add_row(problem_.model.rows[border_row]);
        builder.add(row, builder.add_column({.upper = 0}), 1);
        builder.add(row, builder.add_column({.upper = 0}), -1);
    }
    for (const BlockGroup& group : problem_.groups) {
        builder.add_row(
            {.lower = 1.0 * size_of(group.blocks), .upper = 1.0 * size_of(group.blocks)});
    }
    for (const int loose : problem_.loose_columns) {
        const int column = builder.add_column(problem_.model.columns[loose]);
        for (const auto& [row, value] : problem_.model.matrix.column(loose)) {
            builder.add(problem_.border_index[row], column, value);
        }
    }
    for (const Proposal& proposal : proposals_) {
        const int column = builder.add_column({.cost = proposal.cost});
        for (const auto& [row, value] : proposal.activity) {
            builder.add(row, column, value);
        }
        builder.add(size_of(problem_.border_rows) + proposal.group, column,
                    proposal.is_ray ? 0 : 1);
    }
    return std::move(builder).build();
}

void Master::drop_idle_proposals() {
    const int rows = size_of(problem_.border_rows) + size_of(problem_.groups);
    if (size_of(proposals_) < 1000 + 5 * rows || basis_.columns.empty()) {
        return;
    }
    const int first = first_proposal();
    basis_.columns.resize(first + proposals_.size(), LpBasis::at_lower_bound);
    int kept = 0;
    for (int index = 0; index < size_of(proposals_); ++index) {
        if (idle_[index] > 30) {
            hashes_.erase(hash_of(proposals_[index]));
            continue;
        }
        std::swap(proposals_[kept], proposals_[index]);
        idle_[kept] = idle_[index];
        basis_.columns[first + kept++] = basis_.columns[first + index];
    }
    proposals_.resize(kept);
    idle_.resize(kept);
    basis_.columns.resize(first + kept);
}

Master::Solution Master::solve(std::span<const double> centre, std::span<const double> reach,
                               SolverPool& pool, const RunLimit& limit) {
    drop_idle_proposals();
    Model model = as_model();
    const int border = size_of(centre);
    for (int row = 0; row < border; ++row) {
        model.columns[2 * row] = {.cost = centre[row] + reach[row],
                                  .upper = std::isfinite(model.rows[row].lower) ? infinity : 0};
        model.columns[2 * row + 1] = {.cost = reach[row] - centre[row],
                                      .upper = std::isfinite(model.rows[row].upper) ? infinity : 0};
    }
    LpResult lp = pool.solve_relaxation(model, basis_, limit);
    Solution solution{lp.status, lp.failure};
    if (lp.status != MipStatus::Optimal) {
        basis_ = {};
        return solution;
    }
    basis_ = std::move(lp.basis);
    solution.objective = objective_value(model, lp.values);
    solution.multipliers.assign(lp.duals.begin(), lp.duals.begin() + border);
    solution.thresholds.assign(lp.duals.begin() + border, lp.duals.end());
    for (int row = 0; row < border; ++row) {
        const double slack = lp.values[2 * row] + lp.values[2 * row + 1];
        solution.slack.push_back(slack > 1e-7 ? slack : 0);
    }
    solution.feasible = std::ranges::count(solution.slack, 0.0) == border;
    for (int index = 0; index < size_of(proposals_); ++index) {
        idle_[index] =
            basis_.columns[first_proposal() + index] == LpBasis::basic ? 0 : idle_[index] + 1;
    }
    return solution;
}

std::vector<double> Master::find_solution(SolverPool& pool, const RunLimit& limit) const {
    Model model = as_model();
    for (int index = 0; index < size_of(proposals_); ++index) {
        model.columns[first_proposal() + index].integer = !proposals_[index].is_ray;
    }
    const MipResult mip = pool.solve(
        model, {.node_limit = 1000, .strong_branching = true, .heuristics = true}, limit);
    if (mip.values.empty()) {
        return {};
    }
    std::vector<double> values(problem_.model.columns.size());
    for (int index = 0; index < size_of(problem_.loose_columns); ++index) {
        values[problem_.loose_columns[index]] = mip.values[2 * problem_.border_rows.size() + index];
    }
    std::vector<int> members_served(problem_.groups.size());
    for (int index = 0; index < size_of(proposals_); ++index) {
        const Proposal& proposal = proposals_[index];
        const double amount = mip.values[first_proposal() + index];
        for (auto copies = proposal.is_ray ? 1 : std::lround(amount); copies > 0; --copies) {
            const std::vector<int>& columns = problem_.groups[proposal.group].columns.at(
                proposal.is_ray ? 0 : members_served[proposal.group]++);
            for (int place = 0; place < size_of(columns); ++place) {
                values[columns[place]] += (proposal.is_ray ? amount : 1) * proposal.values[place];
            }
        }
    }
    return values;
}

}  // namespace blockhub::detail
