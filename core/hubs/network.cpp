#include "core/hubs/network.h"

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
    return distances;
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
