#pragma once

#include <string>
#include <vector>

#include "core/io/file_error.h"
#include "core/io/mat_file.h"
#include "core/io/network_data.h"

namespace blockhub {

/// The file holds several square matrices, and the user must say which has the flows.
class AmbiguousMatrix : public FileError {
public:
    AmbiguousMatrix(const std::string& file, std::vector<std::string> choices);
    [[nodiscard]] const std::vector<std::string>& choices() const { return choices_; }

private:
    std::vector<std::string> choices_;
};

/// Finds a network among the arrays of a MATLAB file that messages call `name`. The matrix is
/// `variable` or, if that is empty, the only square array. The coordinates are the first array with
/// two or three columns (or rows) for each node. Throws FileError and AmbiguousMatrix.
NetworkData read_mat(const MatFile& file, const std::string& name, NetworkPart part,
                     const std::string& variable = {});

}  // namespace blockhub
