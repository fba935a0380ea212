#pragma once

#include <array>
#include <vector>

#include "core/geometry/point.h"

namespace blockhub {

/// A mesh of triangles.
struct Surface {
    std::vector<Point> vertices;
    std::vector<std::array<int, 3>> triangles;

    void append(const Surface& other);
};

/// Values on a regular grid, x fastest.
struct Volume {
    std::array<int, 3> size{};
    Point origin{};
    Point spacing{1, 1, 1};
    std::vector<float> values;
};

/// The smoothed surface on which the values pass `level`, by surface nets. Beyond the grid they are
/// 0.
Surface level_surface(const Volume& volume, double level);

/// A smooth skin around some points. Empty if they all coincide.
Surface envelope(const std::vector<Point>& points);

/// At most about `triangles`, by merging the vertices in each cell of a grid.
Surface simplified(const Surface& surface, int triangles);

/// Whether the points could be regions of this brain: none far outside it, and together about as
/// large. A surface of one hemisphere is compared with the points on its side.
bool shares_space(const Surface& surface, const std::vector<Point>& points);

}  // namespace blockhub
