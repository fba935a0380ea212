#include "core/io/mat_reader.h"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

namespace blockhub {
namespace {

using Array = MatFile::Array;

/// Null if the file has no square array.
const Array* choose_matrix(const MatFile& file, const std::string& name,
                           const std::string& variable) {
    std::vector<const Array*> squares;
    std::vector<std::string> names;
    for (const Array& array : file.arrays()) {
        if (array.rows == array.columns && array.rows > 1) {
            if (array.name == variable) {
                return &array;
            }
            squares.push_back(&array);
            names.push_back(array.name);
        }
    }
    if (!variable.empty()) {
        throw FileError(name, fmt::format("no square matrix is named {}; the file has: {}",
                                          variable, fmt::join(names, ", ")));
    }
    if (squares.size() > 1) {
        throw AmbiguousMatrix(name, std::move(names));
    }
    return squares.empty() ? nullptr : squares.front();
}

void read_matrix(const MatFile& file, const Array& array, NetworkData& data) {
    data.matrix = file.read(array);
    data.matrix_name = array.name;
    for (const auto& [row, column, value] : data.matrix->triplets()) {
        if (value < 0) {
            throw FileError(data.file, fmt::format("{}({}, {}) is negative: {}", array.name,
                                                   row + 1, column + 1, value));
        }
    }
}

void read_points(const MatFile& file, NetworkData& data) {
    for (const Array& array : file.arrays()) {
        const auto [dimensions, nodes] = std::minmax(array.rows, array.columns);
        const bool fits = !data.matrix || std::cmp_equal(nodes, data.matrix->rows());
        if (dimensions < 2 || dimensions > 3 || nodes == dimensions || !fits) {
            continue;
        }
        const bool transposed = array.rows < array.columns;
        const SparseMatrix coordinates = file.read(array);
        data.dimensions = static_cast<int>(dimensions);
        data.points.resize(nodes);
        for (const auto& [row, column, value] : coordinates.triplets()) {
            data.points[transposed ? column : row][transposed ? row : column] = value;
        }
        data.notes.push_back("Coordinates are the variable " + array.name + ".");
        return;
    }
}

}  // namespace

AmbiguousMatrix::AmbiguousMatrix(const std::string& file, std::vector<std::string> choices)
    : FileError(file, fmt::format("the file holds several square matrices ({}); name the one with "
                                  "the flows by --variable",
                                  fmt::join(choices, ", "))),
      choices_(std::move(choices)) {}

NetworkData read_mat(const MatFile& file, const std::string& name, NetworkPart part,
                     const std::string& variable) {
    NetworkData data{.file = name};
    if (part != NetworkPart::Coordinates) {
        if (const Array* matrix = choose_matrix(file, name, variable)) {
            read_matrix(file, *matrix, data);
        }
    }
    if (part != NetworkPart::Matrix) {
        read_points(file, data);
    }
    return data;
}

}  // namespace blockhub
