#include "core/hubs/network.h"

#include <algorithm>
#include <stdexcept>
#include <utility>

#include "core/support/indices.h"

namespace blockhub {
namespace {

double sum_of(std::span<const SparseMatrix::Entry> entries) {
    double sum = 0;
    for (const auto& entry : entries) {
        sum += entry.value;
    }
    return sum;
}

}  // namespace

Distances Distances::euclidean(std::vector<Point> points, double scale) {
    Distances distances;
    distances.nodes_ = size_of(points);
    distances.points_ = std::move(points);
    distances.scale_ = scale;
    return distances;
}

Distances Distances::tabulated(int nodes, std::vector<double> values) {
    if (values.size() != static_cast<std::size_t>(nodes) * nodes) {
        throw std::invalid_argument("a distance table must be square");
    }
    Distances distances;
    distances.nodes_ = nodes;
    distances.table_ = std::move(values);
    for (int from = 0; from < nodes && distances.symmetric_; ++from) {
        for (int to = 0; to < from; ++to) {
            distances.symmetric_ =
                distances.symmetric_ && distances(from, to) == distances(to, from);
        }
    }
    return distances;
}

Distances Distances::great_circle(const std::vector<Place>& places, double scale) {
    std::vector<Point> points(places.size());
    std::ranges::transform(places, points.begin(), on_unit_sphere);
    Distances distances = euclidean(std::move(points), scale * earth_radius_km);
    distances.on_sphere_ = true;
    return distances;
}

void Distances::from(int node, double factor, std::span<double> result) const {
    if (table_.empty() && !on_sphere_) {
        const Point origin = points_[node];
        const double scale = factor * scale_;
        std::ranges::transform(points_, result.begin(), [&](const Point& point) {
            return scale * distance_between(origin, point);
        });
        return;
    }
    for (int to = 0; to < nodes_; ++to) {
        result[to] = factor * (*this)(node, to);
    }
}

std::string Network::node_name(int node) const {
    return std::to_string(node + 1) + (labels.empty() ? "" : " " + labels[node]);
}

double Network::outflow(int node) const {
    return sum_of(flows.row(node));
}

double Network::inflow(int node) const {
    return sum_of(flows.column(node));
}

}  // namespace blockhub
