#pragma once

#include <string_view>
#include <vector>

#include "core/mip/model.h"

namespace blockhub {

/// Ascending indices.
struct NameMatches {
    std::vector<int> rows;
    std::vector<int> columns;
};

/// The rows and columns whose names contain `text`, in either letter case. With a * (any run of
/// characters) or a ? (one byte) in it, `text` must match the whole name.
NameMatches find_by_name(const Model& model, std::string_view text);

}  // namespace blockhub
