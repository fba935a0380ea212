// blockhub-solver: answers the requests of one SolverPool.

#include <poll.h>
#include <sys/stat.h>

#include <cstdio>
#include <cstdlib>
#include <thread>

#include "core/solver/cbc_solve.h"
#include "core/solver/channel.h"

namespace blockhub::solver {
namespace {

/// Ends this process when the pool's has gone, even by a crash, and even while CBC is busy.
void exit_with_pool() {
    std::thread([] {
        pollfd hang_up{worker_descriptor, POLLRDHUP, 0};
        while (poll(&hang_up, 1, -1) <= 0) {
        }
        std::_Exit(0);
    }).detach();
}

void serve() {
    const Channel channel(worker_descriptor);
    const auto reply = [&](const Reply& message) {
        if (!channel.send(encode(message))) {
            std::_Exit(0);
        }
    };
    while (const auto request = channel.receive()) {
        reply(solve_with_cbc(decode_request(*request), [&](std::vector<double> values) {
            reply({Reply::Kind::Incumbent, std::move(values)});
        }));
    }
}

}  // namespace
}  // namespace blockhub::solver

int main() {
    struct stat channel {};
    if (fstat(blockhub::solver::worker_descriptor, &channel) != 0 || !S_ISSOCK(channel.st_mode)) {
        std::fputs("blockhub-solver is started by blockhub and blockhub-cli, not by hand\n",
                   stderr);
        return 2;
    }
    blockhub::solver::exit_with_pool();
    blockhub::solver::serve();
    return 0;
}
