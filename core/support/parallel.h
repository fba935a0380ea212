#pragma once

#include <functional>
#include <memory>

namespace blockhub {

/// As a number of threads: one for each core.
inline constexpr int all_cores = 0;

/// Calls `task` with each index in [0, count) on at most `threads` threads, and waits for them.
/// Tasks start in order, so put the long ones first. Rethrows the first exception.
void run_in_parallel(int count, int threads, const std::function<void(int)>& task);

/// While it lives, `run_in_parallel` uses at most `threads` threads, whoever calls it.
class ThreadCap {
public:
    explicit ThreadCap(int threads);

private:
    std::shared_ptr<void> control_;
};

}  // namespace blockhub
