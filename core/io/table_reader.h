#pragma once

#include <stop_token>

#include "core/io/file_content.h"
#include "core/io/network_data.h"

// Plain tables in decoded text. Values are separated by blanks, or by commas; lines that start with
// # are comments. Both readers throw FileError with line and cause; and ReadingStopped.
namespace blockhub {

/// A square matrix of numbers that are not negative, a row per line.
SparseMatrix read_matrix_table(const FileContent& text, const std::stop_token& stop = {});

/// A line per node: an optional label, then x, y and perhaps z. A header line is skipped.
NetworkData read_coordinate_table(const FileContent& text, const std::stop_token& stop = {});

/// Reads the table that `part` asks for. For `Everything`, lines of more than three numbers make a
/// matrix, as does any square of numbers.
NetworkData read_table(const FileContent& text, NetworkPart part, const std::stop_token& stop = {});

}  // namespace blockhub
