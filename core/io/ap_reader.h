#pragma once

#include <stop_token>

#include "core/io/file_content.h"
#include "core/io/network_data.h"

namespace blockhub {

/// Whether the first line of decoded text holds a single number, as the node count does.
bool looks_like_ap(const FileContent& text);

/// Reads the Australia Post layout: n; n lines of x and y; n × n flows; then, if present, p and the
/// collection, transfer and distribution factors. The distance scale is 0.001.
/// Throws FileError with line and cause; and ReadingStopped.
NetworkData read_ap(const FileContent& text, const std::stop_token& stop = {});

}  // namespace blockhub
