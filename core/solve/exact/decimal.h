#pragma once

#include <string>

namespace blockhub::detail {

/// The shortest decimal that reads as the size of a finite number: `digits` divided by ten to the
/// power of `places`.
struct Decimal {
    explicit Decimal(double value);

    std::string digits;
    int places = 0;
};

/// How far `value` may be from what it was rounded from. 0 if it looks typed.
double rounding_error(double value);

}  // namespace blockhub::detail
