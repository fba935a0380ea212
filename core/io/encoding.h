#pragma once

#include "core/io/file_content.h"

namespace blockhub {

/// The file as UTF-8 with "\n" line ends and no byte-order mark. Reads UTF-8, and UTF-16 with or
/// without a mark; anything else is taken as Windows-1252, which can affect only names.
/// Throws FileError if the content is not text.
FileContent decode_text(FileContent file);

}  // namespace blockhub
