#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/mip/model.h"

namespace blockhub {

/// What the rows of a class have in common.
enum class Likeness {
    /// The name without its digits.
    Name,
    /// The constraint type.
    Type,
    /// The number of nonzeros.
    Length,
    /// The constraint type, and the types of the rows with which they share columns. It finds the
    /// modeller's families of rows where the names say nothing.
    Role
};

struct RowClass {
    /// Follows "rows", as in "named capacity_*" or "of type knapsack".
    std::string description;
    /// Ascending.
    std::vector<int> rows;
};

/// Every row is in one class. The largest class comes first.
std::vector<RowClass> classify_rows(const Model& model, Likeness likeness);

/// `name` with a star for each run of digits.
std::string name_pattern(std::string_view name);

/// Some rows in the modeller's terms, a line for each name pattern, most rows first: "12 rows named
/// capacity_*, all knapsack". The last of `most_lines` lines sums up the rest.
std::vector<std::string> describe_rows(const Model& model, const std::vector<int>& rows,
                                       int most_lines = 4);

}  // namespace blockhub
