#pragma once

#include <stop_token>

#include "core/io/file_content.h"
#include "core/io/network_data.h"

// Plain tables in decoded text, split as `CellReader` does. The readers throw FileError with line
// and cause; and ReadingStopped.
namespace blockhub {

/// Whether one of the first two rows has a number.
bool looks_like_table(const FileContent& text);

/// A square matrix of numbers that are not negative, a row per line.
SparseMatrix read_matrix_table(const FileContent& text, const std::stop_token& stop = {});

/// A line per node. A header with x, y and perhaps z says where the coordinates are; otherwise they
/// are the two or three numbers after an optional label.
NetworkData read_coordinate_table(const FileContent& text, const std::stop_token& stop = {});

/// Reads the table that `part` asks for. For `Everything`, lines of more than three numbers make a
/// matrix, as does any square of numbers.
NetworkData read_table(const FileContent& text, NetworkPart part, const std::stop_token& stop = {});

}  // namespace blockhub
