#include "core/io/network_instance.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "core/support/indices.h"
#include "core/support/wording.h"

namespace blockhub {
namespace {

std::string short_name(const NetworkData& data) {
    return std::filesystem::path(data.file).filename().string();
}

const SparseMatrix& matrix_of(const NetworkData& data, std::string_view purpose) {
    if (!data.matrix) {
        throw FileError(data.file, fmt::format("the file holds no square matrix of {}", purpose));
    }
    return *data.matrix;
}

void check_size(const NetworkData& part, std::string_view what, int size,
                const NetworkInstance& instance) {
    if (size != instance.network.size()) {
        throw FileError(part.file, fmt::format("the file has {} for {}, but {} has flows for {}",
                                               what, counted(size, "node"), instance.flows_from,
                                               instance.network.size()));
    }
}

SparseMatrix normalized(const SparseMatrix& flows) {
    const double total = flows.sum();
    std::vector<SparseMatrix::Triplet> shares = flows.triplets();
    for (SparseMatrix::Triplet& share : shares) {
        share.value /= total;
    }
    return {flows.rows(), flows.columns(), shares};
}

void take_coordinates(const NetworkData& source, NetworkInstance& instance) {
    if (source.points.empty()) {
        throw FileError(source.file, "the file holds no coordinates");
    }
    check_size(source, "coordinates", size_of(source.points), instance);
    Network& network = instance.network;
    network.dimensions = source.dimensions;
    network.points = source.points;
    network.labels = source.labels.empty() ? network.labels : source.labels;
    instance.coordinates_from = short_name(source);
}

void take_distances(const NetworkData& source, NetworkInstance& instance) {
    const SparseMatrix& matrix = matrix_of(source, "distances");
    const int nodes = matrix.rows();
    check_size(source, "distances", nodes, instance);
    std::vector<double> table(static_cast<std::size_t>(nodes) * nodes);
    int on_diagonal = 0;
    for (const auto& [from, to, distance] : matrix.triplets()) {
        table[static_cast<std::size_t>(from) * nodes + to] =
            from == to ? 0 : distance * instance.distance_scale;
        on_diagonal += from == to ? 1 : 0;
    }
    if (on_diagonal > 0) {
        instance.notes.push_back("Set to 0: the distance of " + counted(on_diagonal, "node") +
                                 " to itself.");
    }
    if (const int zeros = nodes * (nodes - 1) - (matrix.nonzeros() - on_diagonal); zeros > 0) {
        instance.notes.push_back("Taken as free to travel: " + counted(zeros, "pair") +
                                 " of distinct nodes at distance 0.");
    }
    instance.network.distances = Distances::tabulated(nodes, std::move(table));
    instance.distances_from = short_name(source);
}

/// Finite inputs can still overflow when they are multiplied and summed.
void check_magnitude(const NetworkData& flows, const Network& network) {
    constexpr double largest_cost = 1e150;
    double farthest = 0;
    for (int node = 0; node < network.size(); ++node) {
        farthest = std::max(farthest, network.distances(0, node));
    }
    if (!(std::max(farthest, 1.0) * std::max(flows.matrix->sum(), 1.0) < largest_cost)) {
        throw FileError(flows.file, "flows times distances are too large to compute with");
    }
}

}  // namespace

MissingCoordinates::MissingCoordinates(const std::string& file, int nodes)
    : FileError(file, "the file has flows for " + counted(nodes, "node") +
                          " but no coordinates; give them with --coordinates FILE"),
      nodes_(nodes) {}

NetworkInstance assemble_network(const NetworkData& flows, const NetworkData* coordinates,
                                 const NetworkData* distances, const NetworkOptions& options) {
    const SparseMatrix& matrix = matrix_of(flows, "flows");
    NetworkInstance instance{
        .network = {.name = short_name(flows),
                    .flows = options.normalize_flows ? normalized(matrix) : matrix,
                    .labels = flows.labels},
        .hubs = flows.hubs,
        .factors = flows.factors,
        .flows_from =
            short_name(flows) + (flows.matrix_name.empty() ? "" : ":") + flows.matrix_name,
        .distance_scale =
            options.distance_scale.value_or(distances != nullptr ? 1 : flows.distance_scale),
        .normalized_flows = options.normalize_flows,
        .notes = flows.notes};

    if (coordinates != nullptr) {
        take_coordinates(*coordinates, instance);
        instance.notes.insert(instance.notes.end(), coordinates->notes.begin(),
                              coordinates->notes.end());
    } else if (!flows.points.empty()) {
        take_coordinates(flows, instance);
    } else if (distances == nullptr) {
        throw MissingCoordinates(flows.file, matrix.rows());
    }
    if (distances != nullptr) {
        take_distances(*distances, instance);
    } else {
        instance.network.distances =
            Distances::euclidean(instance.network.points, instance.distance_scale);
    }
    check_magnitude(flows, instance.network);
    return instance;
}

}  // namespace blockhub
