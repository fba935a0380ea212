#include "core/hubs/proof/median_dual.h"

#include <algorithm>
#include <cmath>

#include "core/mip/model.h"
#include "core/support/indices.h"

namespace blockhub::detail {

// With y the share to which a site is open, a node's share there is the lesser of y and
// exp((price - cost) / temperature). Each step makes one condition of the relaxation hold.
class MedianDual::Ascent {
public:
    Ascent(MedianDual& dual, const Choices& choices, const std::vector<double>& costs,
           const std::vector<double>& temperature)
        : dual_(dual),
          choices_(choices),
          costs_(costs),
          temperature_(temperature),
          sites_(choices.sites()),
          log_open_(sites_, -infinity),
          slope_(sites_, 1),
          users_(sites_) {
        for (int node = 0; node < choices.nodes(); ++node) {
            allowed_.push_back(choices.sites_for(node));
            for (const int site : allowed_.back()) {
                users_[site].push_back(node);
            }
        }
    }

    void sweep() {
        for (int site = 0; site < sites_; ++site) {
            if (!users_[site].empty()) {
                balance_site(site);
            }
        }
        balance_count();
        for (int node = 0; node < choices_.nodes(); ++node) {
            balance_node(node);
        }
    }

    [[nodiscard]] std::vector<double> log_shares() {
        std::vector<double> shares(costs_.size(), -infinity);
        for (int site = 0; site < sites_; ++site) {
            if (!users_[site].empty()) {
                balance_site(site);
            }
            for (const int node : users_[site]) {
                shares[node * sites_ + site] = node == choices_.node_of(site)
                                                   ? log_open_[site]
                                                   : std::min(log_open_[site], wish(node, site));
            }
        }
        return shares;
    }

private:
    [[nodiscard]] double gain(int node, int site) const {
        return dual_.price_[node] - costs_[node * sites_ + site];
    }
    [[nodiscard]] double wish(int node, int site) const {
        return gain(node, site) / temperature_[node];
    }

    /// What the nodes pay for wanting more than y must meet the price of a hub. Newton's method
    /// is exact after a few steps, since the sum is convex and piecewise linear in log y.
    void balance_site(int site) {
        const int self = choices_.node_of(site);
        if (choices_.is_open(site)) {
            log_open_[site] = 0;
            return;
        }
        double level = std::isfinite(log_open_[site]) ? log_open_[site] : 0;
        for (int step = 0; step < 20; ++step) {
            double paid = -dual_.hub_price_;
            double slope = 0;
            for (const int node : users_[site]) {
                const double excess = gain(node, site) - temperature_[node] * level;
                const bool pays = excess > 0 || node == self;
                paid += pays ? excess : 0;
                slope += pays ? temperature_[node] : 0;
            }
            level += paid / slope;
            slope_[site] = slope;
            if (std::abs(paid) < 1e-3 * slope) {
                break;
            }
        }
        log_open_[site] = level;
    }

    void balance_count() {
        int wanted = choices_.hubs();
        std::vector<int> undecided;
        for (int site = 0; site < sites_; ++site) {
            wanted -= choices_.is_open(site) ? 1 : 0;
            if (choices_.is_alive(site) && !choices_.is_open(site)) {
                undecided.push_back(site);
            }
        }
        if (wanted <= 0 || undecided.empty()) {
            return;
        }
        double top = -infinity;
        for (const int site : undecided) {
            top = std::max(top, log_open_[site]);
        }
        double sum = 0;
        double rate = 0;
        for (const int site : undecided) {
            const double open = std::exp(std::max(log_open_[site] - top, -50.0));
            sum += open;
            rate += open / slope_[site];
        }
        const double change = (top + std::log(sum / wanted)) * sum / rate;
        dual_.hub_price_ += change;
        for (const int site : undecided) {
            log_open_[site] -= change / slope_[site];
        }
    }

    /// With what it pays at each site held fixed, the node's shares must sum to 1.
    void balance_node(int node) {
        const auto log_share = [&](int site) {
            return node == choices_.node_of(site) && !choices_.is_open(site)
                       ? log_open_[site]
                       : std::min(log_open_[site], wish(node, site));
        };
        double top = -infinity;
        for (const int site : allowed_[node]) {
            top = std::max(top, log_share(site));
        }
        double sum = 0;
        for (const int site : allowed_[node]) {
            const double below = log_share(site) - top;
            sum += below > -12 ? std::exp(below) : 0;
        }
        dual_.price_[node] -= temperature_[node] * (top + std::log(sum));
    }

    MedianDual& dual_;
    const Choices& choices_;
    const std::vector<double>& costs_;
    const std::vector<double>& temperature_;
    int sites_;
    std::vector<double> log_open_;
    std::vector<double> slope_;
    std::vector<std::vector<int>> allowed_;
    std::vector<std::vector<int>> users_;
};

std::vector<double> MedianDual::ascend(const Choices& choices, const std::vector<double>& costs,
                                       const std::vector<double>& temperature, int sweeps) {
    Ascent ascent(*this, choices, costs, temperature);
    for (int sweep = std::exchange(started_, true) ? 0 : -4 * sweeps; sweep < sweeps; ++sweep) {
        ascent.sweep();
    }
    return ascent.log_shares();
}

std::vector<double> MedianDual::useful_prices(const Choices& choices,
                                              const std::vector<double>& costs) const {
    std::vector<double> price = price_;
    for (int node = 0; node < choices.nodes(); ++node) {
        double least = infinity;
        for (const int site : choices.sites_for(node)) {
            const double cost = costs[node * choices.sites() + site];
            least = std::min(least, cost);
            price[node] = choices.is_open(site) ? std::min(price[node], cost) : price[node];
        }
        if (choices.site_of(node) < 0 || !choices.is_alive(choices.site_of(node))) {
            price[node] = std::max(price[node], least);
        }
    }
    return price;
}

double MedianDual::bound_and_reduce(Choices& choices, const std::vector<double>& costs,
                                    double cutoff) const {
    const int sites = choices.sites();
    const std::vector<double> price = useful_prices(choices, costs);
    std::vector<double> worth(sites);
    for (int node = 0; node < choices.nodes(); ++node) {
        for (const int site : choices.sites_for(node)) {
            const double reduced = costs[node * sites + site] - price[node];
            worth[site] += node == choices.node_of(site) ? reduced : std::min(0.0, reduced);
        }
    }
    double bound = std::reduce(price.begin(), price.end());
    int wanted = choices.hubs();
    std::vector<int> undecided;
    for (int site = 0; site < sites; ++site) {
        if (choices.is_open(site)) {
            bound += worth[site];
            --wanted;
        } else if (choices.is_alive(site)) {
            undecided.push_back(site);
        }
    }
    std::ranges::stable_sort(undecided, {}, [&](int site) { return worth[site]; });
    for (int rank = 0; rank < wanted; ++rank) {
        bound += worth[undecided[rank]];
    }
    std::vector<double> opening(sites);
    for (int rank = 0; rank < size_of(undecided); ++rank) {
        const int site = undecided[rank];
        if (rank >= wanted) {
            opening[site] = worth[site] - worth[undecided[wanted - 1]];
        } else if (bound + worth[undecided[wanted]] - worth[site] >= cutoff) {
            choices.fix(choices.node_of(site), site);
        }
    }
    for (int node = 0; node < choices.nodes(); ++node) {
        for (const int site : choices.sites_for(node)) {
            const double extra = node == choices.node_of(site)
                                     ? 0
                                     : std::max(0.0, costs[node * sites + site] - price[node]);
            if (bound + opening[site] + extra >= cutoff) {
                choices.forbid(node, site);
            }
        }
    }
    return bound;
}

}  // namespace blockhub::detail
