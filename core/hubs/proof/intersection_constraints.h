#pragma once

#include <vector>

#include "core/geometry/separability.h"
#include "core/hubs/proof/choices.h"

namespace blockhub::detail {

/// The intersection elimination constraints (3.2) found so far. Each has two small sets of nodes
/// whose hulls meet, and forbids one to be wholly in one cluster and the other in another.
class IntersectionConstraints {
public:
    /// `points` must outlive it.
    explicit IntersectionConstraints(const std::vector<Point>& points) : points_(points) {}

    /// Whether the solution is separable. If it is not, some constraint now says so.
    bool admit(const HubSolution& solution);
    /// The nodes of a constraint that the solution violates, or none.
    [[nodiscard]] std::vector<int> violated_by(const HubSolution& solution) const;
    /// Forbids each choice that would complete a violation. False if one is complete already.
    bool propagate(Choices& choices) const;

    [[nodiscard]] int count() const { return static_cast<int>(crossings_.size()); }

private:
    const std::vector<Point>& points_;
    std::vector<Crossing> crossings_;
};

}  // namespace blockhub::detail
