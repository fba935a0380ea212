#include "core/hubs/layout.h"

#include <Eigen/Eigenvalues>
#include <algorithm>

namespace blockhub {

void lay_out(Network& network) {
    const int nodes = network.size();
    const int landmarks = std::min(nodes, 200);
    const auto landmark = [&](int index) { return index * nodes / landmarks; };
    Eigen::MatrixXd squares(landmarks, nodes);
    for (int index = 0; index < landmarks; ++index) {
        for (int node = 0; node < nodes; ++node) {
            const double both_ways =
                network.distances(landmark(index), node) + network.distances(node, landmark(index));
            squares(index, node) = both_ways * both_ways / 4;
        }
    }
    Eigen::MatrixXd products(landmarks, landmarks);
    for (int index = 0; index < landmarks; ++index) {
        products.col(index) = squares.col(landmark(index));
    }
    const Eigen::VectorXd means = products.rowwise().mean();
    products.colwise() -= means;
    products.rowwise() -= products.colwise().mean().eval();
    const Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> spectrum(-0.5 * products);

    network.points.assign(nodes, {});
    for (int axis = 0; axis < std::min(2, landmarks); ++axis) {
        const double spread = spectrum.eigenvalues()[landmarks - 1 - axis];
        for (int node = 0; node < nodes && spread > 1e-12 * spectrum.eigenvalues()[landmarks - 1];
             ++node) {
            network.points[node][axis] =
                spectrum.eigenvectors().col(landmarks - 1 - axis).dot(means - squares.col(node)) /
                (2 * std::sqrt(spread));
        }
    }
    network.dimensions = 2;
    network.laid_out = true;
}

}  // namespace blockhub
