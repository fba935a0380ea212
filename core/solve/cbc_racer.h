#pragma once

#include <atomic>
#include <functional>
#include <thread>

#include "core/solve/cuts.h"
#include "core/solve/scoreboard.h"

namespace blockhub::detail {

/// Whether the model's numbers are in the range in which CBC's bounds have been tested.
bool is_tame_for_cbc(const Model& model);

/// CBC with its cuts and heuristics on the whole model, in a worker. It gives its solutions to the
/// incumbent and takes the incumbent's. Destruction ends it.
class CbcRacer {
public:
    /// The first three must outlive it. Unless `trusted`, its bounds are not reported. `on_news` is
    /// called on its own thread. `cuts` are added to its model.
    CbcRacer(MipIncumbent& incumbent, Scoreboard& board, SolverPool& pool, bool trusted,
             std::function<void()> on_news, std::vector<Cut> cuts = {});

    /// Takes effect within some milliseconds.
    void pause(bool paused) { paused_ = paused; }
    [[nodiscard]] bool ended() const { return ended_; }
    [[nodiscard]] bool has_cuts() const { return !cuts_.empty(); }
    [[nodiscard]] long long nodes() const { return nodes_; }
    /// What became of its worker. Read it only once it has ended.
    [[nodiscard]] const std::string& failure() const { return failure_; }

private:
    void run(const RunLimit& limit);
    /// False if the worker has crashed.
    bool race(bool heuristics, const RunLimit& limit);

    MipIncumbent& incumbent_;
    Scoreboard& board_;
    SolverPool& pool_;
    bool trusted_;
    std::function<void()> on_news_;
    std::vector<Cut> cuts_;
    std::atomic<bool> paused_ = false;
    std::atomic<bool> ended_ = false;
    std::atomic<long long> nodes_ = 0;
    std::string failure_;
    std::jthread thread_;
};

}  // namespace blockhub::detail
