#include "app/cli/interrupt.h"

#include <csignal>
#include <cstdlib>

#include "core/support/run_limit.h"

namespace blockhub {

// A signal handler may not request a stop, so the signals are blocked and a thread waits for them.
InterruptWatcher::InterruptWatcher() {
    sigset_t signals;
    sigemptyset(&signals);
    sigaddset(&signals, SIGINT);
    sigaddset(&signals, SIGTERM);
    pthread_sigmask(SIG_BLOCK, &signals, nullptr);
    watcher_ = std::jthread([this, signals](const std::stop_token& finished) {
        const timespec patience{.tv_sec = 0, .tv_nsec = 10'000'000};
        Stopwatch since_first;
        while (!finished.stop_requested()) {
            const int signal = sigtimedwait(&signals, nullptr, &patience);
            if (signal > 0 && interrupted_.request_stop()) {
                since_first = {};
            } else if (signal > 0 && since_first.seconds() > 0.2) {
                // The pause is for `timeout`, which signals the process and then its group.
                std::_Exit(128 + signal);
            }
        }
    });
}

}  // namespace blockhub
