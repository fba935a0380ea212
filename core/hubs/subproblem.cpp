#include "core/hubs/subproblem.h"

#include <algorithm>
#include <array>
#include <utility>

namespace blockhub {

std::string_view to_string(Proof proof) {
    constexpr std::array<std::string_view, 7> names{"none",    "pending",   "optimal", "time_limit",
                                                    "stopped", "too_large", "failed"};
    return names.at(static_cast<std::size_t>(proof));
}

int ChoiceMip::add_choice(double cost, bool in_start) {
    start_.push_back(in_start ? 1 : 0);
    return builder_.add_column({.cost = cost, .upper = 1, .integer = true});
}

int ChoiceMip::add_share(double cost, double start_value) {
    start_.push_back(start_value);
    return builder_.add_column({.cost = cost, .upper = 1});
}

int ChoiceMip::add_equation(double right_hand_side) {
    return builder_.add_row({.lower = right_hand_side, .upper = right_hand_side});
}

int ChoiceMip::add_at_most(double right_hand_side) {
    return builder_.add_row({.upper = right_hand_side});
}

void ChoiceMip::link(const std::vector<int>& first, const std::vector<int>& second,
                     const std::function<double(int, int)>& cost) {
    const auto add_row_of = [this](int choice) {
        const int row = add_equation(0);
        add(row, choice, -1);
        return row;
    };
    std::vector<int> second_rows(second.size());
    std::ranges::transform(second, second_rows.begin(), add_row_of);
    for (int i = 0; i < size_of(first); ++i) {
        const int row = add_row_of(first[i]);
        for (int j = 0; j < size_of(second); ++j) {
            const int both = add_share(cost(i, j), start_[first[i]] * start_[second[j]]);
            add(row, both, 1);
            add(second_rows[j], both, 1);
        }
    }
}

MipResult ChoiceMip::solve(double typical_cost, SolverPool& pool, const RunLimit& limit) && {
    constexpr double scaled_cost = 1e5;
    Model model = std::move(builder_).build();
    for (Column& column : model.columns) {
        column.cost *= typical_cost > 0 ? scaled_cost / typical_cost : 1;
    }
    MipResult result = pool.solve(model, {.start = start_}, limit);
    if (result.values.empty()) {
        result.values = std::move(start_);
    }
    return result;
}

int choice_made(const std::vector<int>& choices, const MipResult& mip) {
    const auto made =
        std::ranges::max_element(choices, {}, [&](int column) { return mip.values[column]; });
    return static_cast<int>(made - choices.begin());
}

SubproblemResult settle(const HubProblem& problem, const HubSolution& start, HubSolution found,
                        const MipResult& mip) {
    SubproblemResult result{.solution = std::move(found)};
    if (!is_cheaper(problem.objective(result.solution), problem.objective(start))) {
        result.solution = start;
    }
    switch (mip.status) {
        case MipStatus::Optimal:
            result.proof = Proof::Optimal;
            break;
        case MipStatus::TimeLimit:
        case MipStatus::NodeLimit:
            result.proof = Proof::TimeLimit;
            break;
        case MipStatus::Stopped:
            result.proof = Proof::Stopped;
            break;
        case MipStatus::Infeasible:
        case MipStatus::Unbounded:
        case MipStatus::Failed:
            result.proof = Proof::Failed;
            result.failure = mip.failure.empty() ? "CBC found no optimum" : mip.failure;
            break;
    }
    return result;
}

SubproblemResult cut_short(const HubSolution& start, const RunLimit& limit) {
    return {start, limit.ending() == Ending::Stopped ? Proof::Stopped : Proof::TimeLimit};
}

}  // namespace blockhub
