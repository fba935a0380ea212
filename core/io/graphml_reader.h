#pragma once

#include "core/io/file_content.h"
#include "core/io/file_parts.h"

namespace blockhub::detail {

bool looks_like_graphml(const FileContent& text);

/// A matrix for each numeric attribute of the edges, and the nodes' attributes as a table. An
/// undirected edge that is listed both ways counts once. Throws FileError.
FileParts read_graphml(const FileContent& text);

}  // namespace blockhub::detail
