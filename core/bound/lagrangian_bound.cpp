#include "core/bound/lagrangian_bound.h"

#include <algorithm>
#include <cmath>

#include "core/bound/lagrangian_function.h"
#include "core/bound/master.h"
#include "core/support/indices.h"

namespace blockhub {
namespace {

using detail::Evaluation;
using detail::Master;
using detail::Pricing;
using detail::Proposal;

constexpr double convergence = 1e-6;

class ColumnGeneration {
public:
    ColumnGeneration(const Model& model, const Structure& structure, const BoundOptions& options,
                     std::stop_token stop, const BoundProgress& progress)
        : original_(model),
          options_(options),
          progress_(progress),
          limit_(std::move(stop), options.time_limit),
          problem_(model, structure, options.shortcuts, limit_),
          master_(problem_),
          pool_(options.solver_program.empty() ? find_solver_program() : options.solver_program),
          run_{.multipliers = std::vector<double>(model.rows.size()),
               .block_seconds = std::vector<double>(structure.blocks.size()),
               .notes = problem_.notes} {}

    BoundRun run() && {
        report();
        if (solve_relaxation()) {
            add_first_points();
            while (goes_on() && !run_.converged) {
                make_round();
            }
        }
        if (options_.find_solution && run_.failure.empty() && !run_.infeasible &&
            !run_.rounds.empty()) {
            find_solution();
        }
        run_.ending = run_.converged || run_.infeasible || run_.unbounded ? Ending::Completed
                                                                          : limit_.ending();
        report();
        return std::move(run_);
    }

private:
    [[nodiscard]] bool goes_on() const {
        return run_.failure.empty() && !run_.infeasible && !limit_.reached();
    }
    [[nodiscard]] double tolerance() const {
        return convergence * std::max(1.0, std::abs(problem_.reported(bound_)));
    }

    void report() {
        run_.bound = problem_.reported(run_.infeasible ? infinity : bound_);
        run_.seconds = clock_.seconds();
        for (int group = 0; group < size_of(pricers_); ++group) {
            const std::vector<int>& blocks = problem_.groups[group].blocks;
            for (const int block : blocks) {
                run_.block_seconds[problem_.structure.blocks[block].label] =
                    pricers_[group].seconds() / size_of(blocks);
            }
        }
        if (progress_) {
            progress_(run_);
        }
    }

    void record_bound(double bound, const std::vector<double>& multipliers) {
        if (bound <= bound_) {
            return;
        }
        bound_ = bound;
        for (int index = 0;
             index < size_of(multipliers) && problem_.border_rows[index] < size_of(original_.rows);
             ++index) {
            run_.multipliers[problem_.border_rows[index]] = problem_.sign * multipliers[index];
        }
    }

    /// Its multipliers already give a Lagrangian bound that is at least as good.
    bool solve_relaxation() {
        const LpResult lp = pool_.solve_relaxation(problem_.model, {}, limit_);
        run_.failure = lp.failure;
        run_.infeasible = lp.status == MipStatus::Infeasible;
        run_.unbounded = lp.status == MipStatus::Unbounded;
        if (lp.status != MipStatus::Optimal) {
            return false;
        }
        for (const int row : problem_.border_rows) {
            centre_.push_back(lp.duals[row]);
        }
        record_bound(objective_value(problem_.model, lp.values), centre_);
        run_.lp_bound = problem_.reported(bound_);
        report();
        choose_box();
        return true;
    }

    /// A row's reach is a share of its multiplier, and of a typical one for its coefficients.
    void choose_box() {
        std::vector<double> sizes;
        double typical = 0;
        for (int index = 0; index < size_of(centre_); ++index) {
            double& size = sizes.emplace_back(1e-9);
            for (const auto& entry : problem_.model.matrix.row(problem_.border_rows[index])) {
                size = std::max(size, std::abs(entry.value));
            }
            typical += std::abs(centre_[index]) * size / size_of(centre_);
        }
        double dearest = 1;
        for (const Column& column : problem_.model.columns) {
            dearest = std::max(dearest, std::abs(column.cost));
        }
        typical = std::max(typical, 1e-3 * dearest);
        for (int index = 0; index < size_of(centre_); ++index) {
            reach_.push_back(options_.stabilise
                                 ? 0.5 * (std::abs(centre_[index]) + typical / sizes[index])
                                 : 1e3 * (std::abs(centre_[index]) + dearest / sizes[index]));
        }
        if (!options_.stabilise) {
            std::ranges::fill(centre_, 0);
        }
    }

    Evaluation evaluate(std::vector<double>& multipliers, double cost_weight) {
        const auto price = [&](int group) {
            return limit_.reached() ? Pricing{}
                                    : pricers_[group].price(multipliers, cost_weight, node_limit_,
                                                            pool_, limit_);
        };
        Evaluation result = detail::evaluate_lagrangian(problem_, multipliers, cost_weight, price,
                                                        options_.threads);
        run_.failure = run_.failure.empty() ? result.failure : run_.failure;
        run_.infeasible = run_.infeasible || result.infeasible;
        if (cost_weight == 1 && goes_on()) {
            record_bound(result.bound, multipliers);
        }
        return result;
    }

    void search_harder() {
        if (node_limit_ > 100'000'000) {
            run_.failure = "the pricing problems are too hard for CBC";
        }
        node_limit_ *= 4;
        // It may rest on points that a longer search beats.
        centre_value_ = bound_;
    }

    void add_first_points() {
        for (int group = 0; group < size_of(problem_.groups) && goes_on(); ++group) {
            pricers_.emplace_back(problem_, group, options_.shortcuts);
        }
        std::vector<bool> has_point(pricers_.size());
        std::vector<double> none(centre_.size());
        // A block that is unbounded at these costs, or hard, is asked again for any point at all.
        for (int attempt = 0;
             goes_on() && (attempt == 0 || std::ranges::count(has_point, false) > 0); ++attempt) {
            Evaluation found = attempt == 0 ? evaluate(centre_, 1) : evaluate(none, 0);
            centre_value_ = attempt == 0 ? found.estimate : centre_value_;
            for (Proposal& proposal : found.proposals) {
                has_point[proposal.group] = has_point[proposal.group] || !proposal.is_ray;
                run_.columns += master_.add(std::move(proposal)) ? 1 : 0;
            }
            if (attempt > 0 && !found.settled) {
                search_harder();
            }
        }
    }

    void add_gainful(std::vector<Proposal> proposals, const Master::Solution& master) {
        const double least_gain = 0.1 * tolerance() / size_of(problem_.structure.blocks);
        for (Proposal& proposal : proposals) {
            const double ceiling =
                proposal.is_ray ? 0 : master.thresholds[proposal.group] - least_gain;
            if (proposal.cost_at(master.multipliers) < ceiling) {
                run_.columns += master_.add(std::move(proposal)) ? 1 : 0;
            }
        }
    }

    /// Prices between the centre and the master's multipliers (Wentges), and ever nearer to the
    /// master's while that gives no column that it can use. True once there is one.
    bool add_columns(const Master::Solution& master, bool& settled) {
        for (int attempt = 1; goes_on(); ++attempt) {
            const double weight =
                options_.stabilise ? std::max(0.0, 1 - attempt * attempt * (1 - smoothing_)) : 0;
            std::vector<double> multipliers(centre_.size());
            std::ranges::transform(
                master.multipliers, centre_, multipliers.begin(),
                [&](double out, double in) { return std::lerp(out, in, weight); });
            Evaluation found = evaluate(multipliers, 1);
            if (attempt == 1) {
                adapt_smoothing(found, master);
            }
            if (options_.stabilise && found.estimate > centre_value_) {
                centre_ = multipliers;
                centre_value_ = found.estimate;
            }
            const int before = run_.columns;
            add_gainful(std::move(found.proposals), master);
            settled = found.settled;
            if (run_.columns > before || weight == 0 || master.objective - bound_ <= tolerance()) {
                return run_.columns > before;
            }
        }
        return false;
    }

    /// Smooths less while the function still rises towards the master's multipliers (Pessoa,
    /// Sadykov, Uchoa and Vanderbeck 2018).
    void adapt_smoothing(const Evaluation& found, const Master::Solution& master) {
        double slope = 0;
        for (int index = 0; index < size_of(centre_); ++index) {
            slope += found.subgradient[index] * (master.multipliers[index] - centre_[index]);
        }
        smoothing_ = slope > 0 ? std::max(0.0, smoothing_ - 0.1)
                               : std::min(0.9, smoothing_ + 0.1 * (1 - smoothing_));
    }

    /// If the border cannot be met, multipliers that grow without end come to prove it.
    void widen_box(const Master::Solution& master) {
        for (int index = 0; index < size_of(reach_); ++index) {
            reach_[index] *= master.slack[index] > 0 ? 4 : 1;
        }
        if (++widenings_ < 8) {
            return;
        }
        std::vector<double> direction = master.multipliers;
        const double length =
            std::abs(std::ranges::max(direction, {}, [](double value) { return std::abs(value); }));
        for (double& value : direction) {
            value /= std::max(length, 1e-9);
        }
        run_.infeasible = (evaluate(direction, 0).bound > 1e-5 && goes_on()) || run_.infeasible;
        if (length > 1e16 && goes_on()) {
            run_.failure =
                "the master problem stays infeasible, and that could not be proven of the model";
        }
    }

    void make_round() {
        const Master::Solution master = master_.solve(centre_, reach_, pool_, limit_);
        if (master.status == MipStatus::Unbounded && ++widenings_ < 100) {
            std::ranges::transform(reach_, reach_.begin(), [](double reach) { return 4 * reach; });
            return;
        }
        if (master.status != MipStatus::Optimal) {
            run_.failure = master.failure.empty() && !limit_.reached()
                               ? "Clp could not solve the master problem"
                               : master.failure;
            return;
        }
        if (master.feasible) {
            least_master_ = std::min(least_master_, master.objective);
            run_.master = problem_.reported(least_master_);
        }
        bool settled = true;
        const bool nearly_solved =
            !master.feasible && master.objective - centre_value_ < 1e-4 * std::abs(centre_value_);
        const bool added = least_master_ - bound_ > tolerance() && add_columns(master, settled);
        run_.converged = least_master_ - bound_ <= tolerance();
        if (!run_.converged && goes_on()) {
            if (!master.feasible && (!added || nearly_solved)) {
                widen_box(master);
            } else if (!added && settled) {
                run_.failure = "rounding errors keep the master and the bound apart";
            }
            // Where most of the gap is in the pricing problems, more columns will not close it.
            if (!settled && (!added || (master.feasible && master.objective - centre_value_ <
                                                               0.02 * (centre_value_ - bound_)))) {
                search_harder();
            }
        }
        run_.rounds.push_back({clock_.seconds(), problem_.reported(bound_), run_.master});
        report();
    }

    void find_solution() {
        const double seconds = std::clamp(clock_.seconds() / 4, 1.0, 10.0);
        std::vector<double> values = master_.find_solution(pool_, limit_.at_most(seconds));
        values.resize(values.empty() ? 0 : original_.columns.size());
        // What was left out of the model cannot be checked.
        if (original_.omitted_parts.empty() && is_feasible(original_, values)) {
            run_.solution_objective = objective_value(original_, values);
            run_.solution = std::move(values);
        }
    }

    const Model& original_;
    const BoundOptions& options_;
    const BoundProgress& progress_;
    Stopwatch clock_;
    RunLimit limit_;
    detail::Reformulation problem_;
    Master master_;
    SolverPool pool_;
    BoundRun run_;
    std::vector<detail::Pricer> pricers_;
    /// These are all of the reformulation, which is a minimisation.
    double bound_ = -infinity;
    double least_master_ = infinity;
    /// The best multipliers so far, and how far from them the master's may be.
    std::vector<double> centre_;
    double centre_value_ = -infinity;
    std::vector<double> reach_;
    double smoothing_ = 0;
    int widenings_ = 0;
    int node_limit_ = options_.shortcuts ? 50 : 100'000'000;
};

}  // namespace

std::optional<double> BoundRun::gap_closed(double optimum) const {
    if (!lp_bound || !std::isfinite(bound) ||
        std::abs(optimum - *lp_bound) <= 1e-9 * std::max(1.0, std::abs(optimum))) {
        return std::nullopt;
    }
    return (bound - *lp_bound) / (optimum - *lp_bound);
}

BoundRun lagrangian_bound(const Model& model, const Structure& structure,
                          const BoundOptions& options, std::stop_token stop,
                          const BoundProgress& progress) {
    return ColumnGeneration(model, structure, options, std::move(stop), progress).run();
}

}  // namespace blockhub
