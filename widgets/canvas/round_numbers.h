#pragma once

#include <cmath>

namespace blockhub {

/// The least of 1, 2 or 5 times a power of ten that is at least `value`, which must be positive.
inline double round_up_nicely(double value) {
    const double unit = std::pow(10, std::floor(std::log10(value)));
    for (const double digit : {1, 2, 5}) {
        if (digit * unit >= value) {
            return digit * unit;
        }
    }
    return 10 * unit;
}

}  // namespace blockhub
