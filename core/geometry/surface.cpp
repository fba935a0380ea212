#include "core/geometry/surface.h"

#include <algorithm>
#include <set>

#include "core/support/hashing.h"
#include "core/support/indices.h"

namespace blockhub {
namespace {

using Cell = std::array<int, 3>;

void add_to(Point& sum, const Point& point, double weight = 1) {
    for (int axis = 0; axis < 3; ++axis) {
        sum[axis] += weight * point[axis];
    }
}

/// Taubin's smoothing, which does not shrink.
void smooth(Surface& surface) {
    for (int pass = 0; pass < 8; ++pass) {
        std::vector<Point> pull(surface.vertices.size());
        std::vector<int> count(pull.size());
        for (const auto& triangle : surface.triangles) {
            for (int corner = 0; corner < 3; ++corner) {
                add_to(pull[triangle[corner]], surface.vertices[triangle[(corner + 1) % 3]]);
                add_to(pull[triangle[corner]], surface.vertices[triangle[corner]], -1);
                ++count[triangle[corner]];
            }
        }
        for (int vertex = 0; vertex < size_of(pull); ++vertex) {
            add_to(surface.vertices[vertex], pull[vertex],
                   (pass % 2 == 0 ? 0.6 : -0.55) / std::max(1, count[vertex]));
        }
    }
}

class SurfaceNet {
public:
    SurfaceNet(const Volume& volume, double level)
        : volume_(volume),
          level_(level),
          vertex_of_(static_cast<std::size_t>(volume.size[0] + 1) * (volume.size[1] + 1) *
                         (volume.size[2] + 1),
                     -1) {}

    Surface build() && {
        for (int z = -1; z < volume_.size[2]; ++z) {
            for (int y = -1; y < volume_.size[1]; ++y) {
                for (int x = -1; x < volume_.size[0]; ++x) {
                    for (int axis = 0; axis < 3; ++axis) {
                        cross_edge({x, y, z}, axis);
                    }
                }
            }
        }
        for (int vertex = 0; vertex < size_of(crossings_); ++vertex) {
            for (int axis = 0; axis < 3; ++axis) {
                double& coordinate = surface_.vertices[vertex][axis];
                coordinate =
                    volume_.origin[axis] + volume_.spacing[axis] * coordinate / crossings_[vertex];
            }
        }
        smooth(surface_);
        return std::move(surface_);
    }

private:
    [[nodiscard]] double height(const Cell& at) const {
        for (int axis = 0; axis < 3; ++axis) {
            if (at[axis] < 0 || at[axis] >= volume_.size[axis]) {
                return -level_;
            }
        }
        return volume_.values[(static_cast<std::size_t>(at[2]) * volume_.size[1] + at[1]) *
                                  volume_.size[0] +
                              at[0]] -
               level_;
    }

    /// A cell's vertex is the mean of the crossings on its edges.
    int add_crossing(const Cell& cell, const Point& crossing) {
        int& vertex = vertex_of_[(static_cast<std::size_t>(cell[2] + 1) * (volume_.size[1] + 1) +
                                  cell[1] + 1) *
                                     (volume_.size[0] + 1) +
                                 cell[0] + 1];
        if (vertex < 0) {
            vertex = size_of(crossings_);
            crossings_.push_back(0);
            surface_.vertices.emplace_back();
        }
        ++crossings_[vertex];
        add_to(surface_.vertices[vertex], crossing);
        return vertex;
    }

    void cross_edge(const Cell& start, int axis) {
        Cell end = start;
        ++end[axis];
        const double here = height(start);
        const double there = height(end);
        if ((here > 0) == (there > 0)) {
            return;
        }
        Point crossing{1.0 * start[0], 1.0 * start[1], 1.0 * start[2]};
        crossing[axis] += here / (here - there);
        std::array<int, 4> quad{};
        for (int corner = 0; corner < 4; ++corner) {
            Cell cell = start;
            cell[(axis + 1) % 3] -= corner == 0 || corner == 3 ? 1 : 0;
            cell[(axis + 2) % 3] -= corner < 2 ? 1 : 0;
            quad[here > 0 ? corner : 3 - corner] = add_crossing(cell, crossing);
        }
        surface_.triangles.insert(surface_.triangles.end(),
                                  {{quad[0], quad[1], quad[2]}, {quad[0], quad[2], quad[3]}});
    }

    const Volume& volume_;
    double level_;
    std::vector<int> vertex_of_;
    std::vector<int> crossings_;
    Surface surface_;
};

Surface clustered(const Surface& surface, const Box& box, double cell) {
    KeyNumbers numbers(surface.vertices.size());
    Surface coarse;
    std::vector<int> merged;
    std::vector<int> count;
    for (const Point& vertex : surface.vertices) {
        std::uint64_t key = 0;
        for (int axis = 0; axis < 3; ++axis) {
            key = hash_on(key, static_cast<std::uint64_t>((vertex[axis] - box.low[axis]) / cell));
        }
        const int number = merged.emplace_back(numbers.number_of(key));
        coarse.vertices.resize(numbers.count());
        count.resize(numbers.count());
        const Point mean = coarse.vertices[number];
        add_to(coarse.vertices[number], vertex, 1.0 / ++count[number]);
        add_to(coarse.vertices[number], mean, -1.0 / count[number]);
    }
    std::set<std::array<int, 3>> kept;
    for (const auto& [a, b, c] : surface.triangles) {
        std::array corners{merged[a], merged[b], merged[c]};
        if (corners[0] != corners[1] && corners[1] != corners[2] && corners[0] != corners[2]) {
            std::rotate(corners.begin(), std::ranges::min_element(corners), corners.end());
            kept.insert(corners);
        }
    }
    coarse.triangles.assign(kept.begin(), kept.end());
    return coarse;
}

/// Of a sample of the points, from each to the nearest of `others` that is not at its own place.
std::vector<double> gaps(const std::vector<Point>& points, const std::vector<Point>& others) {
    std::vector<double> found;
    for (std::size_t index = 0; index < points.size(); index += 1 + points.size() / 200) {
        double& nearest = found.emplace_back(HUGE_VAL);
        for (const Point& other : others) {
            const double distance = distance_between(points[index], other);
            nearest = distance > 0 ? std::min(nearest, distance) : nearest;
        }
    }
    std::ranges::sort(found);
    return found;
}

}  // namespace

void Surface::append(const Surface& other) {
    const int offset = size_of(vertices);
    vertices.insert(vertices.end(), other.vertices.begin(), other.vertices.end());
    for (const auto& [a, b, c] : other.triangles) {
        triangles.push_back({offset + a, offset + b, offset + c});
    }
}

Surface level_surface(const Volume& volume, double level) {
    return SurfaceNet(volume, level).build();
}

// A level of the sum of bell curves around the points, each about as wide as their spacing.
Surface envelope(const std::vector<Point>& points) {
    const Box box = Box::around(points);
    if (!(box.diagonal() > 0)) {
        return {};
    }
    const std::vector<double> spacing = gaps(points, points);
    const double width =
        std::clamp(0.75 * spacing[spacing.size() / 2], box.diagonal() / 40, box.diagonal() / 6);
    const double step = (box.diagonal() + 6 * width) / 90;
    Volume field{.spacing = {step, step, step}};
    for (int axis = 0; axis < 3; ++axis) {
        field.origin[axis] = box.low[axis] - 3 * width;
        field.size[axis] =
            2 + static_cast<int>((box.high[axis] - box.low[axis] + 6 * width) / step);
    }
    field.values.resize(static_cast<std::size_t>(field.size[0]) * field.size[1] * field.size[2]);
    for (const Point& point : points) {
        std::array<std::vector<std::pair<int, float>>, 3> bell;
        for (int axis = 0; axis < 3; ++axis) {
            for (int index = 0; index < field.size[axis]; ++index) {
                if (const double offset = (field.origin[axis] + index * step - point[axis]) / width;
                    std::abs(offset) < 3) {
                    bell[axis].emplace_back(index, std::exp(-offset * offset / 2));
                }
            }
        }
        for (const auto& [z, along_z] : bell[2]) {
            for (const auto& [y, along_y] : bell[1]) {
                for (const auto& [x, along_x] : bell[0]) {
                    field.values[(z * field.size[1] + y) * field.size[0] + x] +=
                        along_x * along_y * along_z;
                }
            }
        }
    }
    return level_surface(field, 0.6);
}

Surface simplified(const Surface& surface, int triangles) {
    if (size_of(surface.triangles) <= triangles) {
        return surface;
    }
    const Box box = Box::around(surface.vertices);
    Surface coarse;
    double cell = std::max(box.diagonal(), 1e-100) * 2 / std::sqrt(triangles);
    do {
        coarse = clustered(surface, box, cell);
        cell *= std::max(1.05, std::sqrt(1.0 * size_of(coarse.triangles) / triangles));
    } while (size_of(coarse.triangles) > triangles);
    return coarse;
}

bool shares_space(const Surface& surface, const std::vector<Point>& points) {
    if (surface.vertices.empty()) {
        return false;
    }
    const Box box = Box::around(surface.vertices);
    const double width = box.high[0] - box.low[0];
    const int side = box.high[0] < 0.2 * width ? -1 : box.low[0] > -0.2 * width ? 1 : 0;
    std::vector<Point> compared;
    std::ranges::copy_if(points, std::back_inserter(compared),
                         [&](const Point& point) { return side * point[0] >= 0; });
    if (compared.empty()) {
        return false;
    }
    const Box around = Box::around(compared);
    for (int axis = 0; axis < 3; ++axis) {
        const double slack = 0.06 * (box.high[axis] - box.low[axis]);
        if (around.low[axis] < box.low[axis] - slack ||
            around.high[axis] > box.high[axis] + slack) {
            return false;
        }
    }
    return around.diagonal() > 0.6 * box.diagonal();
}

}  // namespace blockhub
