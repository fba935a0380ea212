#pragma once

#include <stop_token>
#include <thread>

namespace blockhub {

/// While it lives, the first Ctrl-C or SIGTERM requests a stop, and a later one ends the program.
/// Create it before any other thread.
class InterruptWatcher {
public:
    InterruptWatcher();
    [[nodiscard]] std::stop_token token() const { return interrupted_.get_token(); }

private:
    std::stop_source interrupted_;
    std::jthread watcher_;
};

}  // namespace blockhub
