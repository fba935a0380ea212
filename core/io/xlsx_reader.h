#pragma once

#include <stop_token>
#include <vector>

#include "core/io/file_content.h"
#include "core/io/file_parts.h"

namespace blockhub::detail {

/// Reads each sheet of an Excel workbook as a table; formulas count with their saved values.
/// Throws FileError; and ReadingStopped.
FileParts read_xlsx(const FileContent& zip, const std::stop_token& stop = {});

}  // namespace blockhub::detail
