#include "core/geometry/point.h"

#include <algorithm>

namespace blockhub {

Box Box::around(const std::vector<Point>& points) {
    Box box{points.front(), points.front()};
    for (const Point& point : points) {
        for (int axis = 0; axis < 3; ++axis) {
            box.low[axis] = std::min(box.low[axis], point[axis]);
            box.high[axis] = std::max(box.high[axis], point[axis]);
        }
    }
    return box;
}

bool Box::touches(const Box& other) const {
    for (int axis = 0; axis < 3; ++axis) {
        if (high[axis] < other.low[axis] || other.high[axis] < low[axis]) {
            return false;
        }
    }
    return true;
}

std::vector<Point> points_at(const std::vector<Point>& points, const std::vector<int>& indices) {
    std::vector<Point> chosen;
    chosen.reserve(indices.size());
    for (const int index : indices) {
        chosen.push_back(points[index]);
    }
    return chosen;
}

}  // namespace blockhub
