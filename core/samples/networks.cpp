#include "core/samples/networks.h"

#include <fmt/core.h>

#include <cmath>
#include <numbers>

#include "core/support/random.h"

namespace blockhub {
namespace {

/// Region `index` of `count` on the right hemisphere: a golden-angle spiral over an ellipsoid that
/// is flattened towards the midline and underneath.
Point cortex_point(int index, int count, Random& random) {
    const double forward = 1 - 2 * (index + 0.5) / count;
    const double angle = index * std::numbers::pi * (3 - std::sqrt(5.0));
    const double ring = std::sqrt(1 - forward * forward);
    const double outward = ring * std::cos(angle);
    const double up = ring * std::sin(angle);
    const double depth = random.between(0.88, 1);
    return {14 + depth * outward * (outward > 0 ? 52 - 8 * forward : 10),
            -15 + depth * 85 * forward, 12 + depth * up * (up > 0 ? 58 : 36)};
}

const char* lobe_of(const Point& point) {
    if (point[1] < -65) {
        return "occipital";
    }
    if (point[2] < 5 && point[1] < 20) {
        return "temporal";
    }
    return point[1] > -10 ? "frontal" : "parietal";
}

}  // namespace

NetworkData generate_postal_map(int nodes, std::uint64_t seed) {
    constexpr int towns = 6;
    Random random(seed);
    std::vector<Point> centres;
    for (int town = 0; town < towns; ++town) {
        const double angle = 2 * std::numbers::pi * (town + random.between(-0.25, 0.25)) / towns;
        const double reach = random.between(0.55, 1);
        centres.push_back(
            {70 + 52 * reach * std::cos(angle), 45 + 30 * reach * std::sin(angle), 0});
    }
    NetworkData data{.file = "Synthetic postal map",
                     .dimensions = 2,
                     .hubs = std::min(nodes, 5),
                     .factors = {.collection = 3, .alpha = 0.75, .distribution = 2}};
    std::vector<double> population;
    for (int node = 0; node < nodes; ++node) {
        const bool rural = node % 3 == 2;
        const Point& centre = centres[random.below(towns)];
        const double spread = rural ? 11 : 5;
        data.points.push_back(
            {centre[0] + spread * random.bell(), centre[1] + spread * random.bell(), 0});
        population.push_back(std::exp(0.6 * random.bell()) * (rural ? 0.5 : 1));
    }
    std::vector<SparseMatrix::Triplet> flows;
    for (int from = 0; from < nodes; ++from) {
        for (int to = 0; to < nodes; ++to) {
            const double distance = distance_between(data.points[from], data.points[to]);
            flows.push_back({from, to, population[from] * population[to] / (2 + distance / 10)});
        }
    }
    data.matrix = SparseMatrix(nodes, nodes, flows);
    return data;
}

NetworkData generate_connectome(int regions_per_hemisphere, std::uint64_t seed) {
    const int half = regions_per_hemisphere;
    Random random(seed);
    NetworkData data{.file = "Synthetic connectome", .dimensions = 3, .hubs = std::min(half, 6)};
    for (int region = 0; region < 2 * half; ++region) {
        Point point =
            region < half ? cortex_point(region, half, random) : data.points[region - half];
        point[0] *= region < half ? 1 : -1;
        data.points.push_back(point);
        data.labels.push_back(
            fmt::format("{} {}", region < half ? "right" : "left", lobe_of(point)));
    }
    std::vector<SparseMatrix::Triplet> fibers;
    for (int a = 0; a < 2 * half; ++a) {
        for (int b = 0; b < a; ++b) {
            const double length = distance_between(data.points[a], data.points[b]);
            const double chance = ((a < half) == (b < half) ? 2.5 : 0.4) * std::exp(-length / 16);
            if (a == b + half || random.between(0, 1) < chance) {
                const double density = std::exp(0.7 * random.bell()) / (10 + length);
                fibers.push_back({a, b, density});
                fibers.push_back({b, a, density});
            }
        }
    }
    data.matrix = SparseMatrix(2 * half, 2 * half, fibers);
    return data;
}

NetworkData generate_random_map(int nodes, std::uint64_t seed) {
    Random random(seed);
    NetworkData data{.file = fmt::format("Synthetic random map {}", seed),
                     .dimensions = 2,
                     .hubs = std::min(nodes, 2)};
    std::vector<SparseMatrix::Triplet> flows;
    for (int from = 0; from < nodes; ++from) {
        data.points.push_back({random.between(0, 1), random.between(0, 1), 0});
        for (int to = 0; to < nodes; ++to) {
            flows.push_back({from, to, from == to ? 0 : random.between(0, 1)});
        }
    }
    data.matrix = SparseMatrix(nodes, nodes, flows);
    return data;
}

NetworkData generate_sparse_map(int nodes, int partners, std::uint64_t seed) {
    Random random(seed);
    NetworkData data{.file = "Synthetic sparse map", .dimensions = 2, .hubs = std::min(nodes, 20)};
    for (int node = 0; node < nodes; ++node) {
        data.points.push_back({random.between(0, 1000), random.between(0, 1000), 0});
    }
    std::vector<SparseMatrix::Triplet> flows;
    for (int flow = 0; flow < nodes * partners; ++flow) {
        const Point& origin = data.points[flow / partners];
        int partner = random.below(nodes);
        for (int draws = random.below(40); draws > 0; --draws) {
            const int other = random.below(nodes);
            partner = distance_between(origin, data.points[other]) <
                              distance_between(origin, data.points[partner])
                          ? other
                          : partner;
        }
        flows.push_back({flow / partners, partner, std::exp(random.bell())});
    }
    data.matrix = SparseMatrix(nodes, nodes, flows);
    return data;
}

NetworkData counter_example() {
    return {.file = "Synthetic counter-example",
            .matrix = SparseMatrix(4, 4, {{0, 3, 100}, {0, 2, 1}, {1, 3, 1}}),
            .dimensions = 2,
            .points = {{0, 0, 0}, {4, 2, 0}, {6, 2, 0}, {10, 0, 0}},
            .hubs = 2};
}

}  // namespace blockhub
