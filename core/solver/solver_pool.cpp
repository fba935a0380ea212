#include "core/solver/solver_pool.h"

#include <algorithm>
#include <cstdlib>
#include <optional>
#include <stdexcept>
#include <utility>

#include "core/solver/messages.h"
#include "core/solver/worker_process.h"

namespace blockhub {
namespace {

using solver::Reply;

/// Keeps `values` if they are the best so far. False if they are not a solution.
bool offer(const Model& model, const std::vector<double>& values, MipResult& result) {
    constexpr double tolerance = 1e-5;
    if (!is_feasible(model, values, tolerance)) {
        return false;
    }
    const double sign = model.sense == Sense::Minimize ? 1 : -1;
    if (result.values.empty() ||
        sign * objective_value(model, values) < sign * objective_value(model, result.values)) {
        result.values = values;
    }
    return true;
}

/// CBC's verdict counts only if it agrees with the solutions that we have checked.
void conclude(const Model& model, const Reply& reply, MipResult& result) {
    if (reply.kind == Reply::Kind::Optimal && offer(model, reply.values, result)) {
        result.status = MipStatus::Optimal;
    } else if (reply.kind == Reply::Kind::Infeasible && result.values.empty()) {
        result.status = MipStatus::Infeasible;
    } else if (reply.kind == Reply::Kind::Unbounded) {
        result.status = MipStatus::Unbounded;
    } else {
        result.failure = "CBC ran into numerical trouble and gave no valid answer";
    }
}

/// False if the worker did not get to its verdict.
bool converse(const solver::Channel& channel, const Model& model, const RunLimit& limit,
              MipResult& result) {
    if (!channel.send(solver::encode(solver::make_request(model, result.values)), limit)) {
        return false;
    }
    while (const std::optional<std::string> message = channel.receive(limit)) {
        const Reply reply = solver::decode_reply(*message);
        if (reply.kind != Reply::Kind::Incumbent) {
            conclude(model, reply, result);
            return true;
        }
        offer(model, reply.values, result);
    }
    return false;
}

}  // namespace

std::filesystem::path find_solver_program() {
    if (const char* chosen = std::getenv("BLOCKHUB_SOLVER")) {
        return chosen;
    }
    const std::filesystem::path name = "blockhub-solver";
    std::error_code ignored;
    const auto beside =
        std::filesystem::read_symlink("/proc/self/exe", ignored).parent_path() / name;
    return std::filesystem::exists(beside, ignored) ? beside : name;
}

SolverPool::SolverPool(std::filesystem::path program) : program_(std::move(program)) {}

SolverPool::~SolverPool() = default;

MipResult SolverPool::solve(const Model& model, const MipOptions& options, const RunLimit& limit) {
    if (std::ranges::any_of(model.columns, &Column::semi_continuous)) {
        throw std::invalid_argument("the solver does not take semi-continuous columns");
    }
    MipResult result;
    offer(model, options.start, result);
    try {
        std::unique_ptr<solver::WorkerProcess> worker = limit.reached() ? nullptr : take_worker();
        if (worker && converse(worker->channel(), model, limit, result)) {
            const std::scoped_lock lock(mutex_);
            idle_.push_back(std::move(worker));
        } else if (!worker || limit.reached()) {
            result.status =
                limit.ending() == Ending::Stopped ? MipStatus::Stopped : MipStatus::TimeLimit;
        } else {
            result.failure = "the solver process " + worker->describe_end();
        }
    } catch (const std::runtime_error& error) {
        result.failure = error.what();
    }
    return result;
}

std::unique_ptr<solver::WorkerProcess> SolverPool::take_worker() {
    const std::scoped_lock lock(mutex_);
    if (idle_.empty()) {
        return std::make_unique<solver::WorkerProcess>(program_);
    }
    std::unique_ptr<solver::WorkerProcess> worker = std::move(idle_.back());
    idle_.pop_back();
    return worker;
}

}  // namespace blockhub
