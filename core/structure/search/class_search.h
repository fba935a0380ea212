#pragma once

#include <string>

#include "core/mip/row_classes.h"
#include "core/structure/search/row_moves.h"

namespace blockhub::detail {

struct ClassBorder {
    ScoredBorder border;
    /// "Rows named cap_* and named demand_*". Empty if no class is worth moving.
    std::string description;
};

/// A border of whole classes, of which only the `most` with most nonzeros may move. One class
/// alone rarely splits a matrix, so it tries the orders of classes by length and by size too,
/// before it moves classes in and out one at a time.
ClassBorder choose_classes(const Pattern& pattern, std::vector<RowClass> classes, int most,
                           double price, const RunLimit& limit);

}  // namespace blockhub::detail
