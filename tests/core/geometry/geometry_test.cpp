#include <algorithm>
#include <catch2/catch.hpp>
#include <set>

#include "core/geometry/convex_hull.h"
#include "core/geometry/separability.h"
#include "core/support/random.h"

namespace blockhub {
namespace {

using Points = std::vector<Point>;

Point minus(const Point& a, const Point& b) {
    return {a[0] - b[0], a[1] - b[1], a[2] - b[2]};
}

Point cross(const Point& a, const Point& b) {
    return {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
}

double dot(const Point& a, const Point& b) {
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

/// On a small grid, where touching, collinear and coplanar cases are common and arithmetic exact.
Points grid_points(Random& random, int dimensions) {
    Points points(1 + random.below(5));
    for (Point& point : points) {
        for (int axis = 0; axis < dimensions; ++axis) {
            point[axis] = random.below(4);
        }
    }
    return points;
}

/// Disjoint hulls are separated along the line to the nearest point of their Minkowski difference.
/// That point lies on a corner, an edge or a triangle, so this tries the normals of them all.
bool separable_by_brute_force(const Points& first, const Points& second) {
    Points differences;
    for (const Point& a : first) {
        for (const Point& b : second) {
            differences.push_back(minus(a, b));
        }
    }
    const auto separates = [&](const Point& direction) {
        return std::ranges::all_of(differences,
                                   [&](const Point& d) { return dot(d, direction) > 0; });
    };
    for (const Point& a : differences) {
        for (const Point& b : differences) {
            const Point edge = minus(b, a);
            const auto by_triangle = [&](const Point& c) {
                return separates(cross(edge, minus(c, a)));
            };
            if (separates(a) || separates(cross(edge, cross(a, edge))) ||
                std::ranges::any_of(differences, by_triangle)) {
                return true;
            }
        }
    }
    return false;
}

TEST_CASE("Geometry: hull intersection agrees with a search for a separating plane") {
    const int dimensions = GENERATE(1, 2, 3);
    Random random(dimensions);
    std::set<bool> answers;
    for (int trial = 0; trial < 1000; ++trial) {
        const Points first = grid_points(random, dimensions);
        const Points second = grid_points(random, dimensions);
        CAPTURE(first, second);
        const bool intersect = hulls_intersect(first, second);
        REQUIRE(intersect != separable_by_brute_force(first, second));
        answers.insert(intersect);
    }
    CHECK(answers.size() == 2);
}

TEST_CASE("Geometry: hull intersection is exact to the last bit") {
    const Points diagonal{{0, 0, 0}, {1, 1, 0}};
    CHECK(hulls_intersect(diagonal, {{0.1, 0.1, 0}}));
    CHECK_FALSE(hulls_intersect(diagonal, {{0.1, std::nextafter(0.1, 1), 0}}));
}

TEST_CASE("Geometry: a cluster inside another overlaps it") {
    const Points points{{0, 0, 0}, {9, 0, 0}, {0, 9, 0}, {8, 8, 0}, {1, 1, 0}, {2, 1, 0}};
    CHECK(overlapping_clusters(points, {{0, 1, 2}, {3}, {4, 5}}) == std::vector{std::pair(0, 2)});
}

TEST_CASE("Geometry: 2D hulls of ordinary and degenerate points") {
    CHECK(convex_hull_2d({{0, 0, 0}, {1, 1, 0}, {2, 0, 0}, {2, 2, 0}, {0, 2, 0}, {1, 0, 0}}) ==
          std::vector{0, 2, 3, 4});
    CHECK(convex_hull_2d({{1, 1, 0}, {0, 0, 0}, {2, 2, 0}}) == std::vector{1, 2});
    CHECK(convex_hull_2d({{1, 1, 0}, {1, 1, 0}, {1, 1, 0}}) == std::vector{0});
    CHECK(convex_hull_2d({}).empty());
}

TEST_CASE("Geometry: 3D hulls of ordinary and degenerate points") {
    Points cube{{0.5, 0.5, 0.5}};
    for (const double x : {0, 1}) {
        cube.insert(cube.end(), {{x, 0, 0}, {x, 0, 1}, {x, 1, 0}, {x, 1, 1}});
    }
    double area = 0;
    for (const auto& [a, b, c] : convex_hull_3d(cube)) {
        const Point normal = cross(minus(cube[b], cube[a]), minus(cube[c], cube[a]));
        area += std::sqrt(dot(normal, normal)) / 2;
    }
    CHECK(area == Approx(6));
    CHECK(convex_hull_3d({{0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {1, 1, 0}}).size() == 4);
    CHECK(convex_hull_3d({{0, 0, 0}, {1, 0, 0}}).empty());
    CHECK(convex_hull_3d(Points(5, {1, 2, 3})).empty());
}

}  // namespace
}  // namespace blockhub
