#include "core/support/run_limit.h"

#include <algorithm>
#include <utility>

namespace blockhub {

std::string_view to_string(Ending ending) {
    switch (ending) {
        case Ending::Stopped:
            return "stopped";
        case Ending::TimeLimit:
            return "time_limit";
        case Ending::Completed:
            break;
    }
    return "completed";
}

double Stopwatch::seconds() const {
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
}

RunLimit::RunLimit(std::stop_token stop, double seconds)
    : stop_(std::move(stop)), seconds_(seconds) {}

Ending RunLimit::ending() const {
    if (stop_.stop_requested()) {
        return Ending::Stopped;
    }
    return seconds_left() > 0 ? Ending::Completed : Ending::TimeLimit;
}

double RunLimit::seconds_left() const {
    return std::max(0.0, seconds_ - clock_.seconds());
}

RunLimit RunLimit::at_most(double seconds) const {
    return RunLimit(stop_, std::min(seconds, seconds_left()));
}

}  // namespace blockhub
