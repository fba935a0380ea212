#include "core/solve/cbc_racer.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "core/solve/objective_step.h"
#include "core/solver/checked/tolerances.h"
#include "core/solver/worker_lease.h"
#include "core/support/indices.h"

namespace blockhub::detail {
namespace {

/// The widest ratio between two coefficients of a row, and the largest coefficient, limit or bound.
constexpr double widest_tame_row = 1e5;
constexpr double largest_tame_number = 1e7;
/// Small models are solved before CBC has started, and then the same way each time.
constexpr auto head_start = std::chrono::milliseconds(30);
constexpr auto polling = std::chrono::milliseconds(5);

bool is_tame_number(double value) {
    return std::isinf(value) || std::abs(value) <= largest_tame_number;
}

/// Whether it is an equation that was widened for rounded fractions.
bool is_narrow(const Row& row) {
    return row.upper > row.lower && row.upper - row.lower < solver::tolerance::row;
}

/// CBC may find such an equation impossible, unless only its limit was rounded and a continuous
/// column can take up the difference.
bool is_hard_equation(const Model& model, int row) {
    const auto entries = model.matrix.row(row);
    return is_narrow(model.rows[row]) &&
           (std::ranges::any_of(entries, solver::looks_rounded, &SparseMatrix::Entry::value) ||
            std::ranges::all_of(
                entries, [&](const auto& entry) { return model.columns[entry.index].integer; }));
}

solver::Request race_request(const MipIncumbent& incumbent, std::span<const Cut> cuts,
                             bool heuristics) {
    Model model = incumbent.plain();
    for (int index = 0; index < size_of(model.rows); ++index) {
        if (Row& row = model.rows[index]; is_narrow(row) && !is_hard_equation(model, index)) {
            row.lower = row.upper = std::midpoint(row.lower, row.upper);
        }
    }
    mark_implied_integers(model);
    solver::Request request = solver::make_request(with_cuts(model, cuts), {});
    request.settings.race = true;
    request.settings.heuristics = heuristics;
    request.settings.step = incumbent.step();
    return request;
}

}  // namespace

bool is_tame_for_cbc(const Model& model) {
    for (int row = 0; row < size_of(model.rows); ++row) {
        double least = infinity;
        double most = 0;
        for (const auto& entry : model.matrix.row(row)) {
            least = std::min(least, std::abs(entry.value));
            most = std::max(most, std::abs(entry.value));
        }
        if (is_hard_equation(model, row) || most > widest_tame_row * least ||
            !is_tame_number(most) || !is_tame_number(model.rows[row].lower) ||
            !is_tame_number(model.rows[row].upper)) {
            return false;
        }
    }
    return std::ranges::all_of(model.columns, [](const Column& column) {
        return is_tame_number(column.lower) && is_tame_number(column.upper);
    });
}

CbcRacer::CbcRacer(MipIncumbent& incumbent, Scoreboard& board, SolverPool& pool, bool trusted,
                   std::function<void()> on_news, std::vector<Cut> cuts)
    : incumbent_(incumbent),
      board_(board),
      pool_(pool),
      trusted_(trusted),
      on_news_(std::move(on_news)),
      cuts_(std::move(cuts)),
      thread_([this](std::stop_token stop) {
          try {
              run(RunLimit(std::move(stop)));
          } catch (const std::exception& error) {
              failure_ = error.what();
          }
          ended_ = true;
      }) {}

void CbcRacer::run(const RunLimit& limit) {
    for (auto waited = polling; (waited <= head_start || paused_) && !limit.reached();
         waited += polling) {
        std::this_thread::sleep_for(polling);
    }
    // Most of CBC's aborts are in the preprocessing of its heuristics.
    if (!race(true, limit)) {
        race(false, limit);
    }
}

bool CbcRacer::race(bool heuristics, const RunLimit& limit) {
    using Kind = solver::Reply::Kind;
    solver::WorkerLease worker(pool_);
    double known_cost = infinity;
    for (bool alive = worker.send(race_request(incumbent_, cuts_, heuristics), limit);
         alive && !limit.reached();) {
        if (!worker.has_reply(polling)) {
            const bool paused = paused_;
            worker.pause(paused);
            if (!paused && incumbent_.cost() < known_cost - incumbent_.tolerance()) {
                MipIncumbent::Solution best = incumbent_.best();
                known_cost = best.cost;
                worker.tell(std::move(best.values), limit);
            }
            continue;
        }
        worker.pause(false);
        std::optional<solver::Reply> reply = worker.receive(limit);
        alive = reply && reply->kind == Kind::Incumbent;
        if (reply) {
            if (incumbent_.offer(std::move(reply->values), SolveMethod::Cbc, !trusted_, limit)) {
                known_cost = incumbent_.cost();
            }
            nodes_ = std::max<long long>(nodes_, reply->nodes);
            board_.report(SolveMethod::Cbc, trusted_ ? reply->bound : -infinity);
            on_news_();
        }
    }
    failure_ = worker.failure();
    return !worker.crashed();
}

}  // namespace blockhub::detail
