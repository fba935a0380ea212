#pragma once

#include <cstddef>

namespace blockhub {

/// The most bytes in a file, after decompression. It also keeps every count within `int`.
inline constexpr std::size_t max_file_bytes = 2'000'000'000;
/// The most nodes in a network.
inline constexpr int max_nodes = 20'000;

}  // namespace blockhub
