#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/geometry/point.h"
#include "core/hubs/hub_problem.h"
#include "core/support/sparse_matrix.h"

namespace blockhub {

/// What a reader should look for in a file.
enum class NetworkPart { Everything, Coordinates, Matrix };

/// As much of a network as one file holds.
struct NetworkData {
    /// How messages refer to the file.
    std::string file;
    /// Square, finite and not negative. Flows, unless the user says that they are distances.
    std::optional<SparseMatrix> matrix;
    /// The variable or archive member that held the matrix, if the file has such parts.
    std::string matrix_name;
    int dimensions = 0;
    std::vector<Point> points;
    std::vector<std::string> labels;
    /// The conventions that the file brings along.
    std::optional<int> hubs;
    CostFactors factors;
    double distance_scale = 1;
    std::vector<std::string> notes;
};

}  // namespace blockhub
