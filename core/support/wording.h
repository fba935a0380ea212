#pragma once

#include <string>
#include <string_view>

namespace blockhub {

/// "1 row", "12 rows". `noun` must take a plain -s.
inline std::string counted(long long count, std::string_view noun) {
    return std::to_string(count) + " " + std::string(noun) + (count == 1 ? "" : "s");
}

}  // namespace blockhub
