#include "core/support/parallel.h"

#include <algorithm>
#include <catch2/catch.hpp>
#include <thread>
#include <vector>

namespace blockhub {
namespace {

TEST_CASE("Threads: a cap holds for callers that ask for all cores") {
    const ThreadCap cap(1);
    constexpr int tasks = 50;
    std::vector<std::thread::id> runners(tasks);
    run_in_parallel(tasks, all_cores, [&](int task) {
        runners[task] = std::this_thread::get_id();
        std::this_thread::sleep_for(std::chrono::milliseconds(1));
    });
    CHECK(std::ranges::count(runners, std::this_thread::get_id()) == tasks);
}

}  // namespace
}  // namespace blockhub
