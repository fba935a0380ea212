#pragma once

#include <vector>

#include "core/hubs/proof/choices.h"

namespace blockhub::detail {

/// The dual of the p-median problem with linear costs, by node and site. It is climbed with entropy
/// added, which lets coordinate steps pass the ties at which they would stall.
class MedianDual {
public:
    explicit MedianDual(int nodes) : price_(nodes) {}

    /// `temperature` is by node, and positive. Returns the logarithm of each node's share at each
    /// site that it may use.
    std::vector<double> ascend(const Choices& choices, const std::vector<double>& costs,
                               const std::vector<double>& temperature, int sweeps);

    /// The Lagrangian bound at the present prices, which is valid whatever they are. Forbids each
    /// choice that would lift it to `cutoff`.
    double bound_and_reduce(Choices& choices, const std::vector<double>& costs,
                            double cutoff) const;

private:
    class Ascent;

    /// A node that an open site serves at a profit has no use for a higher price, and one that
    /// cannot be a hub none for a price below its least cost.
    [[nodiscard]] std::vector<double> useful_prices(const Choices& choices,
                                                    const std::vector<double>& costs) const;

    /// Of serving each node, and of a hub.
    std::vector<double> price_;
    double hub_price_ = 0;
    bool started_ = false;
};

}  // namespace blockhub::detail
