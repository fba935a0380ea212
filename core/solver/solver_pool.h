#pragma once

#include <filesystem>
#include <memory>
#include <mutex>
#include <string>
#include <vector>

#include "core/mip/model.h"
#include "core/support/run_limit.h"

namespace blockhub {

namespace solver {
class WorkerProcess;
}

enum class MipStatus { Optimal, Infeasible, Unbounded, Stopped, TimeLimit, Failed };

struct MipOptions {
    /// A value for every column, to start from. Ignored unless it is feasible.
    std::vector<double> start;
};

struct MipResult {
    MipStatus status = MipStatus::Failed;
    /// The best solution known, the start included, checked against the model. Empty if none is.
    std::vector<double> values;
    /// The cause, when `status` is `Failed`.
    std::string failure;
};

/// The `blockhub-solver` program: $BLOCKHUB_SOLVER if set, else the one beside this executable,
/// else the one on the PATH.
std::filesystem::path find_solver_program();

/// Solves MIPs with CBC in worker processes, because CBC keeps global state, overruns its time
/// limits and can abort. Several threads may solve at once; each gets a worker, and idle workers
/// are used again. Destroying the pool ends them.
class SolverPool {
public:
    explicit SolverPool(std::filesystem::path program = find_solver_program());
    ~SolverPool();
    SolverPool(const SolverPool&) = delete;
    SolverPool& operator=(const SolverPool&) = delete;

    /// Returns within some tens of milliseconds of `limit` being reached, wherever CBC is. A worker
    /// that dies or cannot start gives `Failed`. Throws std::invalid_argument for a model with
    /// semi-continuous columns.
    MipResult solve(const Model& model, const MipOptions& options = {}, const RunLimit& limit = {});

private:
    std::unique_ptr<solver::WorkerProcess> take_worker();

    std::filesystem::path program_;
    std::mutex mutex_;
    std::vector<std::unique_ptr<solver::WorkerProcess>> idle_;
};

}  // namespace blockhub
