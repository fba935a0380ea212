#pragma once

#include <cstdint>

#include "core/io/network_data.h"

namespace blockhub {

/// A synthetic postal map: districts around a few towns, in km, with flows that grow with both
/// populations and fall with distance. It suggests the Australia Post cost factors.
NetworkData generate_postal_map(int nodes, std::uint64_t seed);

/// A synthetic connectome: two mirrored hemispheres in mm (x to the right, y to the front, z up),
/// with mostly short connections, and long ones between mirror regions.
NetworkData generate_connectome(int regions_per_hemisphere, std::uint64_t seed);

}  // namespace blockhub
