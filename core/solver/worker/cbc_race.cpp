#include <CbcEventHandler.hpp>
#include <CbcHeuristic.hpp>
#include <CbcModel.hpp>
#include <CbcSolver.hpp>
#include <OsiClpSolverInterface.hpp>
#include <algorithm>
#include <numeric>
#include <sstream>
#include <string>

#include "core/solver/worker/coin.h"
#include "core/support/indices.h"
#include "core/support/run_limit.h"

namespace blockhub::solver {
namespace {

/// Without a step of the objective, a solution must be better by this much.
constexpr double least_increment = 1e-7;
/// With one, by this share of it.
constexpr double share_of_step = 0.99;
constexpr double seconds_between_bounds = 0.05;
constexpr int nodes_between_bounds = 25;

/// What the clones of the reporter and of the heuristic share.
struct RaceState {
    [[nodiscard]] bool is_main(const CbcModel& model) const {
        return model.parentModel() == nullptr && model.getNumCols() == size_of(costs);
    }

    const RaceLink& link;
    /// The request's, times `factor`.
    std::vector<double> costs;
    double factor = 1;
    double reported = infinity;
    Stopwatch since_report;
};

class RaceReporter : public CbcEventHandler {
public:
    explicit RaceReporter(RaceState& state) : state_(&state) {}

    [[nodiscard]] CbcEventHandler* clone() const override { return new RaceReporter(*this); }

    using CbcEventHandler::event;
    CbcAction event(CbcEvent which) override {
        if (!state_->is_main(*model_)) {
            return noAction;
        }
        // CBC goes through its open nodes only when it would print a line.
        model_->setPrintFrequency(nodes_between_bounds);
        Reply news{.kind = Reply::Kind::Incumbent, .nodes = model_->getNodeCount()};
        if (model_->bestSolution() != nullptr && model_->getObjValue() < state_->reported) {
            state_->reported = model_->getObjValue();
            news.values.assign(model_->bestSolution(),
                               model_->bestSolution() + model_->getNumCols());
        }
        // Only here has CBC just gone through its open nodes.
        if (which == treeStatus && state_->since_report.seconds() > seconds_between_bounds &&
            model_->getBestPossibleObjValue() < model_->getCutoff()) {
            news.bound = model_->getBestPossibleObjValue() / state_->factor;
            state_->since_report = {};
        }
        if (!news.values.empty() || news.bound > -infinity) {
            state_->link.send(news);
        }
        return noAction;
    }

private:
    RaceState* state_;
};

/// Hands CBC the solutions of the other methods, which it then checks like its own.
class SharedSolutions : public CbcHeuristic {
public:
    SharedSolutions(CbcModel& model, RaceState& state) : CbcHeuristic(model), state_(&state) {}

    [[nodiscard]] CbcHeuristic* clone() const override { return new SharedSolutions(*this); }
    void resetModel(CbcModel* /*model*/) override {}
    bool shouldHeurRun(int /*whereFrom*/) override { return true; }

    using CbcHeuristic::solution;
    int solution(double& objective, double* values) override {
        const std::vector<double> shared =
            state_->is_main(*model_) ? state_->link.take_solution() : std::vector<double>();
        const double cost =
            std::inner_product(shared.begin(), shared.end(), state_->costs.begin(), 0.0);
        if (shared.empty() || cost >= objective) {
            return 0;
        }
        objective = cost;
        std::ranges::copy(shared, values);
        return 1;
    }

private:
    RaceState* state_;
};

std::vector<std::string> race_arguments(double increment, bool heuristics) {
    std::ostringstream number;
    number.precision(17);
    number << increment;
    // docs/methods.md gives the reasons.
    std::vector<std::string> words{
        "cbc", "-log", "0", "-increment", number.str(), "-allowableGap", "0", "-preprocess", "off"};
    if (!heuristics) {
        words.insert(words.end(), {"-heuristicsOnOff", "off"});
    }
    words.insert(words.end(), {"-solve", "-quit"});
    return words;
}

}  // namespace

Reply race_with_cbc(Request request, const RaceLink& link) {
    const double factor = factor_against_increment(request);
    for (double& cost : request.costs) {
        cost *= factor;
    }
    RaceState state{link, request.costs, factor};
    OsiClpSolverInterface relaxation;
    load_into(relaxation, request);
    CbcModel search(relaxation);
    CbcSolverUsefulData settings;
    CbcMain0(search, settings);
    const RaceReporter reporter(state);
    search.passInEventHandler(&reporter);
    SharedSolutions shared(search, state);
    search.addHeuristic(&shared);

    const double increment = std::max(least_increment, share_of_step * request.settings.step);
    const std::vector<std::string> words =
        race_arguments(factor * increment, request.settings.heuristics);
    std::vector<const char*> arguments(words.size());
    std::ranges::transform(words, arguments.begin(), &std::string::c_str);
    CbcMain1(
        size_of(arguments), arguments.data(), search, [](CbcModel*, int) { return 0; }, settings);

    Reply reply{.nodes = search.getNodeCount()};
    if (search.isProvenOptimal() && search.bestSolution() != nullptr) {
        reply.kind = Reply::Kind::Optimal;
        reply.values.assign(search.bestSolution(), search.bestSolution() + search.getNumCols());
        const double cost =
            std::inner_product(reply.values.begin(), reply.values.end(), state.costs.begin(), 0.0);
        reply.bound = cost / factor - least_increment;
    } else if (search.isProvenInfeasible()) {
        reply.kind = Reply::Kind::Infeasible;
        reply.bound = infinity;
    }
    return reply;
}

}  // namespace blockhub::solver
