#include "core/structure/best_step.h"

#include <cmath>
#include <limits>
#include <utility>

namespace blockhub {

int best_step(const History& history, double lambda) {
    // Logarithms keep the order where a large λ would round every goodness to 0.
    const auto rank = [&](int index) {
        const Quality& quality = history.step(index).quality;
        return std::pair(std::log(quality.q) - lambda * quality.border_share, -quality.border_rows);
    };
    int best = 0;
    for (int index = 1; index < history.size(); ++index) {
        if (rank(index) > rank(best)) {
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
            if (rival.q <= 0 || rival.border_rows >= winner->border_rows) {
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

}  // namespace blockhub
