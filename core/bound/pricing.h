#pragma once

#include <optional>
#include <span>
#include <vector>

#include "core/bound/reformulation.h"
#include "core/solver/solver_pool.h"

namespace blockhub::detail {

/// A point or a ray of a block, as the master sees it.
struct Proposal {
    int group = 0;
    bool is_ray = false;
    /// By the block's columns.
    std::vector<double> values;
    double cost = 0;
    /// By index among the border rows.
    std::vector<SparseMatrix::Entry> activity;

    [[nodiscard]] double cost_at(std::span<const double> multipliers) const;
};

struct Pricing {
    /// Proven for one block of the group; infinite if the block has no solution.
    double bound = -infinity;
    /// Whether no more effort could change the answer.
    bool settled = false;
    /// The best comes last.
    std::vector<Proposal> proposals;
    std::string failure;
};

/// The subproblem of a group of interchangeable blocks.
class Pricer {
public:
    /// `problem` must outlive it.
    Pricer(const Reformulation& problem, int group, bool shortcuts);

    /// Minimises the costs, times `cost_weight`, less the border rows at `multipliers`.
    Pricing price(std::span<const double> multipliers, double cost_weight, int node_limit,
                  SolverPool& pool, const RunLimit& limit);

    [[nodiscard]] double seconds() const { return seconds_; }

private:
    [[nodiscard]] Proposal proposal_of(std::vector<double> values, bool is_ray) const;
    [[nodiscard]] std::vector<double> cheapest_of(
        const std::vector<std::vector<double>>& points) const;
    [[nodiscard]] std::optional<Pricing> price_directly() const;
    /// Depth first while that keeps succeeding, and else by CBC.
    MipResult search(int node_limit, SolverPool& pool, const RunLimit& limit);
    Pricing price_by_solver(int node_limit, SolverPool& pool, const RunLimit& limit);
    [[nodiscard]] Pricing find_ray(SolverPool& pool, const RunLimit& limit) const;

    const Reformulation* problem_;
    int group_;
    bool shortcuts_;
    /// Its costs are those of the latest call.
    Model block_;
    std::optional<std::vector<std::vector<double>>> extreme_points_;
    /// The latest optima, from which CBC starts.
    std::vector<std::vector<double>> known_;
    std::optional<Pricing> latest_;
    /// In a row.
    int failed_dives_ = 0;
    double seconds_ = 0;
};

}  // namespace blockhub::detail
