#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "core/mip/model.h"
#include "core/structure/structure.h"

namespace blockhub {

/// A structure in GCG's .dec format: PRESOLVED 0, NBLOCKS, the blocks from 1, and MASTERCONSS, with
/// a row name per line.
std::string format_dec(const Model& model, const Structure& structure);

/// Writes `format_dec` atomically. Returns warnings for the user, such as row names that GCG will
/// not read. Throws FileError.
std::vector<std::string> save_dec(const std::filesystem::path& path, const Model& model,
                                  const Structure& structure);

}  // namespace blockhub
