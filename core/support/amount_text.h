#pragma once

#include <string>

namespace blockhub {

/// Beyond this a double has no exact units.
inline constexpr double longest_plain = 1e15;

/// A cost, flow or other quantity for people to read, with thousands separators. It has four digits
/// below 10, two decimals below a million, and none beyond or if it is whole: "0.125", "3,978.92",
/// "138,082". Only what would not fit has a power of ten: "4.332 × 10¹⁵".
std::string amount_text(double amount);

}  // namespace blockhub
