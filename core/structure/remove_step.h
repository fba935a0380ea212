#pragma once

#include <vector>

#include "core/structure/communities.h"
#include "core/support/sparse_matrix.h"

namespace blockhub {

/// The rows that a REMOVE step sends to the border, ascending: those with the most nonzeros in
/// other communities' columns. Empty when no row outside the border has any.
std::vector<int> noisiest_rows(const SparseMatrix& matrix, const std::vector<bool>& in_border,
                               const Communities& communities);

}  // namespace blockhub
