#include "core/support/parallel.h"

#include <oneapi/tbb/global_control.h>
#include <oneapi/tbb/info.h>
#include <oneapi/tbb/task_arena.h>
#include <oneapi/tbb/task_group.h>

#include <algorithm>
#include <atomic>

namespace blockhub {
namespace {

constexpr auto parallelism = tbb::global_control::max_allowed_parallelism;

}  // namespace

ThreadCap::ThreadCap(int threads) {
    if (threads != all_cores && threads < tbb::info::default_concurrency()) {
        control_ = std::make_shared<tbb::global_control>(parallelism, threads);
    }
}

void run_in_parallel(int count, int threads, const std::function<void(int)>& task) {
    const int cores = std::min(tbb::info::default_concurrency(),
                               static_cast<int>(tbb::global_control::active_value(parallelism)));
    const int workers = std::min({count, cores, threads == all_cores ? cores : threads});
    std::atomic<int> next = 0;
    const auto work = [&] {
        for (int index = next++; index < count; index = next++) {
            task(index);
        }
    };
    if (workers <= 1) {
        work();
        return;
    }
    tbb::task_arena(workers).execute([&] {
        tbb::task_group group;
        for (int worker = 1; worker < workers; ++worker) {
            group.run(work);
        }
        group.run_and_wait(work);
    });
}

}  // namespace blockhub
