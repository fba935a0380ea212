#pragma once

#include <array>
#include <vector>

#include "core/geometry/point.h"

namespace blockhub {

// These hulls are for drawing, in floating point. `hulls_intersect` decides exactly.

/// The corners of the hull in the xy plane, anticlockwise, as indices into `points`. Collinear
/// points give the two ends, and coincident points one index. O(n log n).
std::vector<int> convex_hull_2d(const std::vector<Point>& points);

/// The same for some of the points.
std::vector<int> hull_corners(const std::vector<Point>& points, const std::vector<int>& members);

/// The triangles of the hull's surface, as indices into `points`. Coplanar points give a flat
/// surface; three points give one triangle, and fewer give none.
std::vector<std::array<int, 3>> convex_hull_3d(const std::vector<Point>& points);

}  // namespace blockhub
