#include "core/geometry/convex_hull.h"

#include <libqhull_r/libqhull_r.h>

#include <algorithm>
#include <cstdio>
#include <memory>
#include <string>
#include <utility>

#include "core/support/indices.h"

namespace blockhub {
namespace {

bool turns_left(const Point& a, const Point& b, const Point& c) {
    return (b[0] - a[0]) * (c[1] - a[1]) > (b[1] - a[1]) * (c[0] - a[0]);
}

/// The lower or upper half of the hull, without its last corner.
void append_chain(const std::vector<Point>& points, const std::vector<int>& order,
                  std::vector<int>& hull) {
    const std::size_t start = hull.size();
    for (const int index : order) {
        while (hull.size() >= start + 2 &&
               !turns_left(points[hull[hull.size() - 2]], points[hull.back()], points[index])) {
            hull.pop_back();
        }
        hull.push_back(index);
    }
    hull.pop_back();
}

std::vector<std::array<int, 3>> triangles_of(qhT& hull) {
    std::vector<std::array<int, 3>> triangles;
    // The list ends with a sentinel.
    for (const facetT* facet = hull.facet_list; facet->next != nullptr; facet = facet->next) {
        std::array<int, 3>& corners = triangles.emplace_back();
        const setelemT* vertices = facet->vertices->e;
        for (int corner = 0; corner < 3; ++corner) {
            corners[corner] = qh_pointid(&hull, static_cast<vertexT*>(vertices[corner].p)->point);
        }
    }
    return triangles;
}

}  // namespace

// Andrew's monotone chain. Qhull refuses collinear points, which small clusters often are.
std::vector<int> convex_hull_2d(const std::vector<Point>& points) {
    const auto position = [&](int index) { return std::pair(points[index][0], points[index][1]); };
    std::vector<int> order = first_indices(size_of(points));
    std::ranges::stable_sort(order, {}, position);
    order.erase(std::unique(order.begin(), order.end(),
                            [&](int a, int b) { return position(a) == position(b); }),
                order.end());
    if (order.size() < 3) {
        return order;
    }
    std::vector<int> hull;
    append_chain(points, order, hull);
    std::ranges::reverse(order);
    append_chain(points, order, hull);
    return hull;
}

std::vector<int> hull_corners(const std::vector<Point>& points, const std::vector<int>& members) {
    std::vector<int> corners = convex_hull_2d(points_at(points, members));
    for (int& corner : corners) {
        corner = members[corner];
    }
    return corners;
}

std::vector<std::array<int, 3>> convex_hull_3d(const std::vector<Point>& points) {
    if (points.size() < 3 || Box::around(points).diagonal() == 0) {
        return {};
    }
    if (points.size() == 3) {
        return {{0, 1, 2}};
    }
    std::vector<double> coordinates;
    for (const Point& point : points) {
        coordinates.insert(coordinates.end(), point.begin(), point.end());
    }
    // Qhull's C++ headers do not compile as C++20, so this uses its C interface.
    const std::unique_ptr<std::FILE, int (*)(std::FILE*)> log(std::fopen("/dev/null", "we"),
                                                              std::fclose);
    const auto hull = std::make_unique<qhT>();
    qh_zero(hull.get(), log.get());
    // QJ jiggles the points, so that flat input has a hull and every facet is a triangle.
    std::string command = "qhull QJ Pp";
    const int status = qh_new_qhull(hull.get(), 3, size_of(points), coordinates.data(), 0,
                                    command.data(), nullptr, log.get());
    std::vector<std::array<int, 3>> triangles;
    if (status == 0) {
        triangles = triangles_of(*hull);
    }
    int blocks_left = 0;
    int bytes_left = 0;
    qh_freeqhull(hull.get(), 0);
    qh_memfreeshort(hull.get(), &blocks_left, &bytes_left);
    return triangles;
}

}  // namespace blockhub
