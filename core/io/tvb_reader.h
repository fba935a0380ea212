#pragma once

#include <stop_token>

#include "core/io/file_content.h"
#include "core/io/network_data.h"

namespace blockhub {

/// Reads a connectivity archive of The Virtual Brain: labels and coordinates from centres.txt and,
/// unless `part` is `Coordinates`, flows from weights.txt.
/// Throws FileError with member, line and cause; and ReadingStopped.
NetworkData read_tvb(const FileContent& zip, NetworkPart part, const std::stop_token& stop = {});

}  // namespace blockhub
