#include "core/hubs/proof/branch_and_bound.h"

#include <algorithm>
#include <cmath>

#include "core/hubs/proof/median_dual.h"
#include "core/hubs/proof/pair_potentials.h"
#include "core/hubs/search/hub_state.h"
#include "core/mip/model.h"
#include "core/support/indices.h"

namespace blockhub::detail {
namespace {

/// A part of the search tree, with the multipliers that it takes over from its parent.
struct Branch {
    Choices choices;
    PairPotentials potentials;
    MedianDual median;
    /// Entropy's weight, per unit of flow.
    double smoothing = 0;
    double bound = 0;
    /// By node and site, from the last pass.
    std::vector<double> log_shares;
    std::vector<double> push;
};

class Prover {
public:
    Prover(const SearchSpace& space, HubSolution start, IntersectionConstraints* intersections,
           int threads, const RunLimit& limit,
           const std::function<void(const ProofState&)>& progress)
        : space_(space),
          intersections_(intersections),
          threads_(threads),
          limit_(limit),
          progress_(progress),
          state_{.objective = space.problem().objective(start)} {
        state_.solution = std::move(start);
        for (int node = 0; node < space.nodes(); ++node) {
            total_weight_ += space.weight(node);
        }
        total_weight_ = total_weight_ > 0 ? total_weight_ : 1;
    }

    ProofState run(Choices choices) && {
        PairPotentials potentials(space_, choices);
        open_.push_back({std::move(choices), std::move(potentials), MedianDual(space_.nodes()),
                         0.04 * state_.objective / total_weight_});
        while (!open_.empty() && !limit_.reached()) {
            if (!survives(open_.back())) {
                open_.pop_back();
            } else if (!limit_.reached()) {
                split();
            }
            at_root_ = false;
        }
        state_.proven = open_.empty();
        report();
        return std::move(state_);
    }

private:
    [[nodiscard]] double cutoff() const { return state_.objective * (1 - proof_tolerance); }

    void report() {
        state_.lower_bound = state_.objective;
        for (const Branch& branch : open_) {
            state_.lower_bound = std::min(state_.lower_bound, branch.bound);
        }
        if (progress_) {
            progress_(state_);
        }
    }

    void offer(const HubSolution& solution) {
        const double objective = space_.problem().objective(solution);
        if (objective < state_.objective &&
            (intersections_ == nullptr || intersections_->admit(solution))) {
            state_.solution = solution;
            state_.objective = objective;
        }
    }

    /// False if the choices hold no better solution. With all decided, offers the one that is left.
    bool settle(Branch& branch) {
        Choices& choices = branch.choices;
        for (int before = -1; std::exchange(before, choices.total()) != before;) {
            if (!choices.propagate() ||
                (intersections_ != nullptr && !intersections_->propagate(choices))) {
                return false;
            }
        }
        if (choices.total() == choices.nodes()) {
            branch.log_shares.assign(choices.nodes() * choices.sites(), 0);
            offer(rounded(branch));
            return false;
        }
        return branch.bound < cutoff();
    }

    static void drop_dead_sites(Branch& branch) {
        const int before = branch.choices.sites();
        int alive = 0;
        for (int site = 0; site < before; ++site) {
            alive += branch.choices.is_alive(site) ? 1 : 0;
        }
        if (alive > 0.85 * before) {
            return;
        }
        const std::vector<int> kept = branch.choices.drop_dead_sites();
        branch.potentials.keep_sites(kept, branch.choices);
        std::vector<double> push;
        for (std::size_t row = 0; row < branch.push.size(); row += before) {
            for (const int site : kept) {
                push.push_back(branch.push[row + site]);
            }
        }
        branch.push = std::move(push);
    }

    void make_pass(Branch& branch) {
        drop_dead_sites(branch);
        const std::vector<double> costs =
            branch.potentials.tighten(branch.choices, branch.push, threads_, limit_);
        if (costs.empty()) {
            return;
        }
        std::vector<double> temperature;
        temperature.reserve(space_.nodes());
        for (int node = 0; node < space_.nodes(); ++node) {
            temperature.push_back(branch.smoothing *
                                  (space_.weight(node) + 0.02 * total_weight_ / space_.nodes()));
        }
        branch.log_shares = branch.median.ascend(branch.choices, costs, temperature, 8);
        branch.push = branch.log_shares;
        for (double& value : branch.push) {
            value = std::isfinite(value) ? branch.smoothing * value : 0;
        }
        branch.bound =
            std::max(branch.bound, branch.median.bound_and_reduce(branch.choices, costs, cutoff()));
    }

    /// Raises the bound for as long as that pays. False if it closes the branch.
    bool survives(Branch& branch) {
        const int window = at_root_ ? 20 : 8;
        double earlier_gap = infinity;
        for (int pass = 1; settle(branch); ++pass) {
            if (limit_.reached()) {
                return true;
            }
            if (pass % window == 0) {
                const double gap = cutoff() - branch.bound;
                if (gap > 0.8 * std::exchange(earlier_gap, gap)) {
                    return true;
                }
            }
            make_pass(branch);
            // The smoothing costs the bound some times its own size, so it follows the gap down.
            const double fitting = 0.05 * (cutoff() - branch.bound) / total_weight_;
            branch.smoothing =
                std::max({0.95 * branch.smoothing, std::min(branch.smoothing, fitting),
                          1e-7 * cutoff() / total_weight_});
            report();
        }
        return false;
    }

    /// The most open sites, with each node at its likeliest.
    [[nodiscard]] static HubSolution rounded(const Branch& branch) {
        const Choices& choices = branch.choices;
        const auto share = [&](int node, int site) {
            return choices.allows(node, site) ? branch.log_shares[node * choices.sites() + site]
                                              : -infinity;
        };
        std::vector<int> sites = first_indices(choices.sites());
        std::erase_if(sites, [&](int site) { return !choices.is_alive(site); });
        std::ranges::stable_sort(sites, std::greater{}, [&](int site) {
            return choices.is_open(site) ? infinity : share(choices.node_of(site), site);
        });
        sites.resize(choices.hubs());
        HubSolution solution;
        for (int node = 0; node < choices.nodes(); ++node) {
            const auto best =
                std::ranges::max_element(sites, {}, [&](int site) { return share(node, site); });
            solution.cluster_of.push_back(static_cast<int>(best - sites.begin()));
        }
        for (const int site : sites) {
            solution.cluster_of[choices.node_of(site)] = size_of(solution.hubs);
            solution.hubs.push_back(choices.node_of(site));
        }
        return solution;
    }

    /// A node and a site. Hubs come first, then the nodes of a crossing, then heavy nodes in doubt.
    [[nodiscard]] std::pair<int, int> choice_to_split(const Branch& branch,
                                                      const HubSolution& likely) const {
        const Choices& choices = branch.choices;
        const std::vector<int> crossing =
            intersections_ != nullptr ? intersections_->violated_by(likely) : std::vector<int>();
        std::pair<int, double> best_rank(-1, 0);
        std::pair<int, int> best;
        for (int node = 0; node < choices.nodes(); ++node) {
            for (const int site :
                 choices.count(node) > 1 ? choices.sites_for(node) : std::vector<int>()) {
                const double share =
                    std::exp(std::min(0.0, branch.log_shares[node * choices.sites() + site]));
                std::pair rank(0, share * (1.001 - share) * space_.weight(node));
                if (choices.node_of(site) == node) {
                    rank = {2, share * (1.3 - share)};
                } else if (choices.node_of(site) == likely.hub_of(node) &&
                           std::ranges::count(crossing, node) > 0) {
                    rank = {1, space_.weight(node)};
                }
                if (rank > best_rank) {
                    best_rank = rank;
                    best = {node, site};
                }
            }
        }
        return best;
    }

    void split() {
        const HubSolution likely = rounded(open_.back());
        offer(likely);
        HubState improved(space_, likely);
        improved.descend();
        offer(improved.solution());

        const auto [node, site] = choice_to_split(open_.back(), likely);
        open_.back().smoothing *= 1.5;
        Branch with = open_.back();
        with.choices.fix(node, site);
        open_.back().choices.forbid(node, site);
        open_.push_back(std::move(with));
    }

    const SearchSpace& space_;
    IntersectionConstraints* intersections_;
    int threads_;
    const RunLimit& limit_;
    const std::function<void(const ProofState&)>& progress_;
    ProofState state_;
    double total_weight_ = 0;
    std::vector<Branch> open_;
    bool at_root_ = true;
};

}  // namespace

bool is_small_enough_to_prove(const Network& network) {
    const double nodes = network.size();
    const double pairs = std::min<double>(network.flows.nonzeros(), nodes * nodes / 2);
    return nodes <= 600 && pairs * nodes <= 1.4e7;
}

ProofState branch_and_bound(const SearchSpace& space, const HubRestrictions& restrictions,
                            HubSolution start, IntersectionConstraints* intersections, int threads,
                            const RunLimit& limit,
                            const std::function<void(const ProofState&)>& progress) {
    return Prover(space, std::move(start), intersections, threads, limit, progress)
        .run(Choices(space.nodes(), space.problem().hubs(), restrictions));
}

}  // namespace blockhub::detail
