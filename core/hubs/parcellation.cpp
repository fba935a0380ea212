#include "core/hubs/parcellation.h"

#include <algorithm>
#include <limits>
#include <stdexcept>

#include "core/hubs/hub_problem.h"
#include "core/support/indices.h"

namespace blockhub {
namespace {

constexpr double unreached = std::numeric_limits<double>::infinity();

void check_parcels(const Distances& distances, int parcels) {
    if (parcels < 1 || parcels > distances.size()) {
        throw std::invalid_argument("there must be between one parcel and one per node");
    }
}

double mean_distance(const Distances& distances, const std::vector<int>& sources,
                     const std::vector<int>& targets) {
    double sum = 0;
    for (const int source : sources) {
        for (const int target : targets) {
            sum += distances(source, target);
        }
    }
    return sum / size_of(sources) / size_of(targets);
}

class MedoidSearch {
public:
    MedoidSearch(const Distances& distances, const RunLimit& limit)
        : distances_(distances),
          limit_(limit),
          reach_(distances.size()),
          is_medoid_(distances.size()) {}

    /// Adds the node that brings the others closest, or the first free one once time is up.
    void add_best() {
        int best = -1;
        double lowest = unreached;
        for (int candidate = 0; candidate < size_of(reach_); ++candidate) {
            if (is_medoid_[candidate]) {
                continue;
            }
            if (limit_.reached()) {
                best = best < 0 ? candidate : best;
                break;
            }
            double total = 0;
            for (int node = 0; node < size_of(reach_); ++node) {
                total += std::min(reach_[node].nearest, distances_(node, candidate));
            }
            if (best < 0 || total < lowest) {
                best = candidate;
                lowest = total;
            }
        }
        add(best);
    }

    /// False if no swap helps.
    bool make_best_swap() {
        double total = 0;
        for (const Reach& reach : reach_) {
            total += reach.nearest;
        }
        double lowest = total;
        std::vector<int> best_medoids;
        for (int candidate = 0; candidate < size_of(reach_) && !limit_.reached(); ++candidate) {
            if (is_medoid_[candidate]) {
                continue;
            }
            const auto [parcel, swapped_total] = best_swap_for(candidate);
            if (is_cheaper(swapped_total, lowest)) {
                lowest = swapped_total;
                best_medoids = medoids_;
                best_medoids[parcel] = candidate;
            }
        }
        if (best_medoids.empty()) {
            return false;
        }
        restart_with(best_medoids);
        return true;
    }

    void add_farthest() {
        const std::vector<int> nodes = first_indices(size_of(reach_));
        add(std::ranges::max(
            nodes, {}, [this](int node) { return is_medoid_[node] ? -1 : reach_[node].nearest; }));
    }

    /// Moves each medoid to its parcel's centre. False if all are there already.
    bool recentre() {
        const Parcellation present = result();
        std::vector<int> centres;
        for (const std::vector<int>& members :
             group_members(present.parcel_of, size_of(medoids_))) {
            centres.push_back(limit_.reached()
                                  ? medoids_[centres.size()]
                                  : std::ranges::min(members, {}, [&](int centre) {
                                        return mean_distance(distances_, members, {centre});
                                    }));
        }
        restart_with(centres);
        return centres != present.medoids;
    }

    Parcellation result() {
        std::vector<int> ascending = medoids_;
        std::ranges::sort(ascending);
        restart_with(ascending);
        Parcellation parcellation{.medoids = medoids_};
        for (const Reach& reach : reach_) {
            parcellation.parcel_of.push_back(reach.parcel);
        }
        // Two medoids may coincide.
        for (int parcel = 0; parcel < size_of(medoids_); ++parcel) {
            parcellation.parcel_of[medoids_[parcel]] = parcel;
        }
        return parcellation;
    }

private:
    /// A node's distances to its two nearest medoids.
    struct Reach {
        int parcel = 0;
        double nearest = unreached;
        double second = unreached;
    };

    void add(int medoid) {
        for (int node = 0; node < size_of(reach_); ++node) {
            Reach& reach = reach_[node];
            const double distance = distances_(node, medoid);
            if (distance < reach.nearest) {
                reach = {size_of(medoids_), distance, reach.nearest};
            } else {
                reach.second = std::min(reach.second, distance);
            }
        }
        medoids_.push_back(medoid);
        is_medoid_[medoid] = true;
    }

    void restart_with(const std::vector<int>& medoids) {
        medoids_.clear();
        reach_.assign(reach_.size(), {});
        is_medoid_.assign(is_medoid_.size(), false);
        for (const int medoid : medoids) {
            add(medoid);
        }
    }

    /// The parcel whose medoid `candidate` best replaces, and the total distance after that. One
    /// pass over the nodes prices every parcel (Schubert and Rousseeuw's FastPAM1).
    [[nodiscard]] std::pair<int, double> best_swap_for(int candidate) const {
        double total_if_added = 0;
        std::vector<double> loss_if_removed(medoids_.size());
        for (int node = 0; node < size_of(reach_); ++node) {
            const Reach& reach = reach_[node];
            const double distance = distances_(node, candidate);
            const double with_both = std::min(distance, reach.nearest);
            total_if_added += with_both;
            loss_if_removed[reach.parcel] += std::min(distance, reach.second) - with_both;
        }
        const auto least = std::ranges::min_element(loss_if_removed);
        return {static_cast<int>(least - loss_if_removed.begin()), total_if_added + *least};
    }

    const Distances& distances_;
    const RunLimit& limit_;
    std::vector<Reach> reach_;
    std::vector<bool> is_medoid_;
    std::vector<int> medoids_;
};

}  // namespace

Parcellation parcellate(const Distances& distances, int parcels, const RunLimit& limit) {
    check_parcels(distances, parcels);
    if (parcels == distances.size()) {
        return {first_indices(parcels), first_indices(parcels)};
    }
    MedoidSearch search(distances, limit);
    for (int parcel = 0; parcel < parcels; ++parcel) {
        search.add_best();
    }
    while (search.make_best_swap()) {
    }
    return search.result();
}

Parcellation parcellate_quickly(const Distances& distances, int parcels, const RunLimit& limit) {
    check_parcels(distances, parcels);
    MedoidSearch search(distances, limit);
    for (int parcel = 0; parcel < parcels; ++parcel) {
        search.add_farthest();
    }
    for (int round = 0; round < 6 && search.recentre(); ++round) {
    }
    return search.result();
}

HubSolution expand(const HubSolution& of_parcels, const Parcellation& parcellation) {
    HubSolution solution;
    for (const int parcel : of_parcels.hubs) {
        solution.hubs.push_back(parcellation.medoids[parcel]);
    }
    for (const int parcel : parcellation.parcel_of) {
        solution.cluster_of.push_back(of_parcels.cluster_of[parcel]);
    }
    return solution;
}

Network low_resolution_network(const Network& network, const Parcellation& parcellation,
                               const RunLimit& limit) {
    const std::vector<int>& parcel_of = parcellation.parcel_of;
    const int parcels = size_of(parcellation.medoids);
    const auto cell = [parcels](int from, int to) {
        return static_cast<std::size_t>(from) * parcels + to;
    };
    Network coarse{.flows = flows_between_groups(network.flows, parcel_of, parcels)};

    std::vector<double> table(cell(parcels, 0));
    for (int node = 0; node < network.size(); ++node) {
        for (const auto& [target, flow] : network.flows.row(node)) {
            table[cell(parcel_of[node], parcel_of[target])] +=
                flow * network.distances(node, target);
        }
    }
    const auto members = group_members(parcel_of, parcels);
    for (int from = 0; from < parcels; ++from) {
        const bool hurried = limit.reached();
        for (int to = 0; to < parcels; ++to) {
            double& distance = table[cell(from, to)];
            if (const double flow = coarse.flows.at(from, to); flow > 0) {
                distance /= flow;
            } else if (hurried) {
                distance = network.distances(parcellation.medoids[from], parcellation.medoids[to]);
            } else {
                distance = mean_distance(network.distances, members[from], members[to]);
            }
        }
    }
    coarse.distances = Distances::tabulated(parcels, std::move(table));
    return coarse;
}

}  // namespace blockhub
