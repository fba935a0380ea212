#include "core/structure/best_step.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

#include "core/support/indices.h"

namespace blockhub {
namespace {

bool competes(const Quality& quality) {
    return quality.linking_columns == 0;
}

}  // namespace

int best_step(const History& history, double lambda) {
    // Logarithms keep the order where a large λ would round every goodness to 0.
    const auto rank = [&](int index) {
        const Quality& quality = history.step(index).quality;
        return std::pair(std::log(quality.q) - lambda * quality.border_share, -quality.border_rows);
    };
    int best = 0;
    for (int index = 1; index < history.size(); ++index) {
        if (competes(history.step(index).quality) && rank(index) > rank(best)) {
            best = index;
        }
    }
    return best;
}

// log Γ = log Q - λb/m is a line in λ for each step. This walks along their upper envelope.
std::vector<double> winner_changes(const History& history) {
    std::vector<double> changes;
    if (history.empty()) {
        return changes;
    }
    const Quality* winner = &history.step(best_step(history, 0)).quality;
    while (true) {
        const Quality* successor = nullptr;
        double first_crossing = std::numeric_limits<double>::infinity();
        for (int index = 0; index < history.size(); ++index) {
            const Quality& rival = history.step(index).quality;
            if (!competes(rival) || rival.q <= 0 || rival.border_rows >= winner->border_rows) {
                continue;
            }
            const double crossing =
                std::log(winner->q / rival.q) / (winner->border_share - rival.border_share);
            if (crossing < first_crossing) {
                first_crossing = crossing;
                successor = &rival;
            }
        }
        if (successor == nullptr) {
            return changes;
        }
        if (changes.empty() || first_crossing > changes.back()) {
            changes.push_back(first_crossing);
        }
        winner = successor;
    }
}

bool has_useful_structure(const History& history) {
    return is_useful(history.step(best_step(history, auto_lambda)).quality);
}

std::vector<int> pareto_front(const History& history) {
    std::vector<int> steps = first_indices(history.size());
    std::ranges::stable_sort(steps, {}, [&](int index) {
        const Quality& quality = history.step(index).quality;
        return std::pair(quality.border_rows, -quality.q);
    });
    std::vector<int> front;
    for (const int index : steps) {
        const Quality& quality = history.step(index).quality;
        if (competes(quality) &&
            (front.empty() || quality.q > history.step(front.back()).quality.q)) {
            front.push_back(index);
        }
    }
    return front;
}

}  // namespace blockhub
