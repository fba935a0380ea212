#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "core/hubs/hub_problem.h"
#include "core/io/file_error.h"
#include "core/io/network_data.h"

namespace blockhub {

struct NetworkOptions {
    /// A second file with the positions, and perhaps labels, of the nodes. Empty for none.
    std::filesystem::path coordinates;
    /// A file with a square matrix of distances, to use in place of straight lines. Empty for none.
    std::filesystem::path distances;
    /// Multiplies every distance. If absent: 0.001 for straight lines in the Australia Post layout,
    /// and else 1.
    std::optional<double> distance_scale;
    /// Divides the flows by their total.
    bool normalize_flows = false;
    /// The matrix that holds the flows, in a MATLAB file with several.
    std::string variable;
};

/// A network ready to solve, with the conventions under which it was read.
struct NetworkInstance {
    Network network;
    /// The p and the factors that the file suggests.
    std::optional<int> hubs;
    CostFactors factors;
    /// File names, without folders. `distances_from` is empty for straight lines.
    std::string flows_from;
    std::string coordinates_from;
    std::string distances_from;
    double distance_scale = 1;
    bool normalized_flows = false;
    /// What was assumed or left out, in sentences for the user.
    std::vector<std::string> notes;
};

/// The file has flows but no coordinates, and no other file supplies any.
class MissingCoordinates : public FileError {
public:
    MissingCoordinates(const std::string& file, int nodes);
    [[nodiscard]] int nodes() const { return nodes_; }

private:
    int nodes_;
};

/// Puts a network together from the file with its flows and, if not null, those with its
/// coordinates and distances. Throws FileError if a part is missing or the sizes differ, and
/// MissingCoordinates if there are neither coordinates nor distances.
NetworkInstance assemble_network(const NetworkData& flows, const NetworkData* coordinates,
                                 const NetworkData* distances, const NetworkOptions& options);

}  // namespace blockhub
