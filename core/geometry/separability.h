#pragma once

#include <utility>
#include <vector>

#include "core/geometry/point.h"

namespace blockhub {

/// Whether the convex hulls of two point sets share a point; touching counts. The answer is exact
/// for the given coordinates, in 2D and 3D, also for single, collinear and coplanar points.
bool hulls_intersect(const std::vector<Point>& first, const std::vector<Point>& second);

/// The pairs (a, b), a < b, of clusters whose hulls intersect, in ascending order. Each cluster
/// lists indices into `points` and must not be empty. No pair means spatially separable.
std::vector<std::pair<int, int>> overlapping_clusters(
    const std::vector<Point>& points, const std::vector<std::vector<int>>& clusters);

/// A few indices of each of two clusters, at most five in all, whose hulls already intersect.
struct Crossing {
    std::vector<int> first;
    std::vector<int> second;
};

/// Empty if the clusters' hulls are disjoint.
Crossing find_crossing(const std::vector<Point>& points, const std::vector<int>& first,
                       const std::vector<int>& second);

/// For each of `overlaps`, the points that lie in the other cluster's hull or, where the hulls only
/// cross, those of a crossing. Ascending.
std::vector<int> points_at_fault(const std::vector<Point>& points,
                                 const std::vector<std::vector<int>>& clusters,
                                 const std::vector<std::pair<int, int>>& overlaps);

}  // namespace blockhub
