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

}  // namespace blockhub
