#pragma once

#include "core/io/text/file_content.h"

namespace blockhub::detail {

inline constexpr std::size_t mat_header_bytes = 128;

/// matio gives zeros or noise for some damaged version 5 files, and takes whatever memory their
/// sizes ask for. This throws FileError unless each variable is whole, passes its checksum, and
/// has sizes that its bytes can hold. The file has a header.
void check_mat_elements(const FileContent& file);

}  // namespace blockhub::detail
