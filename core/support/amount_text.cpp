#include "core/support/amount_text.h"

#include <fmt/format.h>

#include <array>
#include <charconv>
#include <cmath>
#include <string_view>

namespace blockhub {
namespace {

/// Below this, zeros hide the digits.
constexpr double smallest_plain = 1e-4;

std::string with_power_of_ten(double value) {
    constexpr std::array<std::string_view, 10> raised{"⁰", "¹", "²", "³", "⁴",
                                                      "⁵", "⁶", "⁷", "⁸", "⁹"};
    const std::string plain = fmt::format("{:.3e}", value);
    const std::size_t mark = plain.find('e');
    double leading = 0;
    std::from_chars(plain.data(), plain.data() + mark, leading);
    std::string text = fmt::format("{:g} × 10", leading);
    for (const char sign : std::to_string(std::stoi(plain.substr(mark + 1)))) {
        text += sign == '-' ? "⁻" : raised.at(sign - '0');
    }
    return text;
}

std::string with_thousands(std::string_view number) {
    const std::size_t units_end = std::min(number.find('.'), number.size());
    std::string text;
    for (std::size_t at = 0; at < number.size(); ++at) {
        if (at > 0 && at < units_end && (units_end - at) % 3 == 0 && number[at - 1] != '-') {
            text += ',';
        }
        text += number[at];
    }
    return text;
}

}  // namespace

std::string amount_text(double amount) {
    const double size = std::abs(amount);
    if (!std::isfinite(amount)) {
        return std::isnan(amount) ? "–" : amount > 0 ? "∞" : "-∞";
    }
    if (size >= longest_plain || (size > 0 && size < smallest_plain)) {
        return with_power_of_ten(amount);
    }
    if (size < 10) {
        return fmt::format("{:.4g}", amount + 0.0);
    }
    const std::string text = fmt::format("{:.{}f}", amount, size < 1e6 ? 2 : 0);
    const std::string_view number = text;
    return with_thousands(number.ends_with(".00") ? number.substr(0, number.size() - 3) : number);
}

}  // namespace blockhub
