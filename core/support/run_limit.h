#pragma once

#include <chrono>
#include <limits>
#include <stop_token>
#include <string_view>

namespace blockhub {

inline constexpr double no_time_limit = std::numeric_limits<double>::infinity();

/// Why a run returned.
enum class Ending { Completed, Stopped, TimeLimit };

/// "completed", "stopped" or "time_limit".
std::string_view to_string(Ending ending);

/// Wall-clock time since construction.
class Stopwatch {
public:
    [[nodiscard]] double seconds() const;

private:
    std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

/// The two things that cut a run short: a stop request, and a time limit counted from construction.
class RunLimit {
public:
    RunLimit() = default;
    explicit RunLimit(std::stop_token stop, double seconds = no_time_limit);

    [[nodiscard]] bool reached() const { return ending() != Ending::Completed; }
    /// `Completed` while neither has struck.
    [[nodiscard]] Ending ending() const;
    [[nodiscard]] double seconds_left() const;
    [[nodiscard]] const std::stop_token& stop_token() const { return stop_; }
    /// A limit for part of the run: `seconds` from now, or this limit if it comes first.
    [[nodiscard]] RunLimit at_most(double seconds) const;

private:
    std::stop_token stop_;
    double seconds_ = no_time_limit;
    Stopwatch clock_;
};

}  // namespace blockhub
