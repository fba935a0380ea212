#include "core/solve/exact/decimal.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

#include "core/support/indices.h"

namespace blockhub::detail {
namespace {

/// Whether a fraction such as a third rounds to `value`, and is too simple to do so by chance.
bool is_rounded_fraction(double value, int places) {
    constexpr double odds = 300;
    const double last_digit = std::pow(10, -places);
    for (int denominator = 3; denominator * denominator * odds * last_digit <= 1; ++denominator) {
        const double distance = std::abs(value - std::round(value * denominator) / denominator);
        if (distance <= last_digit / 2) {
            return distance > last_digit / denominator / 2;
        }
    }
    return false;
}

}  // namespace

Decimal::Decimal(double value) {
    std::array<char, 32> text{};
    char* end =
        std::to_chars(text.begin(), text.end(), std::abs(value), std::chars_format::scientific).ptr;
    char* mark = std::find(text.begin(), end, 'e');
    digits.assign(text.begin(), mark);
    std::erase(digits, '.');
    places = size_of(digits) - 1 - std::stoi(std::string(mark + 1, end));
}

double rounding_error(double value) {
    // Few people type more than these. C's %g writes six digits.
    constexpr int most_places = 6;
    constexpr int most_places_with_few_digits = 9;
    constexpr int few_digits = 5;
    constexpr int most_digits = 13;
    constexpr double error_of_sums = 1e-14;
    if (value == std::round(value)) {
        return 0;
    }
    const Decimal decimal(value);
    const int digits = size_of(decimal.digits);
    const bool is_rounded =
        digits > most_digits ||
        decimal.places > (digits > few_digits ? most_places : most_places_with_few_digits) ||
        is_rounded_fraction(value, decimal.places);
    return is_rounded ? std::pow(10, -decimal.places) / 2 + error_of_sums * std::abs(value) : 0;
}

}  // namespace blockhub::detail
