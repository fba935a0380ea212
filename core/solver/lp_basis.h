#pragma once

#include <cstdint>
#include <vector>

namespace blockhub {

/// The status of each column and row in a simplex basis, in Clp's codes.
struct LpBasis {
    static constexpr std::uint8_t basic = 1;
    static constexpr std::uint8_t at_lower_bound = 3;

    std::vector<std::uint8_t> columns;
    std::vector<std::uint8_t> rows;
};

}  // namespace blockhub
