#pragma once

#include <array>
#include <cmath>
#include <vector>

namespace blockhub {

/// x, y, z. A point in the plane has z = 0.
using Point = std::array<double, 3>;

inline double distance_between(const Point& a, const Point& b) {
    const double x = a[0] - b[0];
    const double y = a[1] - b[1];
    const double z = a[2] - b[2];
    return std::sqrt(x * x + y * y + z * z);
}

/// The smallest axis-parallel box around some points.
struct Box {
    Point low{};
    Point high{};

    /// `points` must not be empty.
    static Box around(const std::vector<Point>& points);
    [[nodiscard]] bool touches(const Box& other) const;
    [[nodiscard]] double diagonal() const { return distance_between(low, high); }
};

std::vector<Point> points_at(const std::vector<Point>& points, const std::vector<int>& indices);

}  // namespace blockhub
