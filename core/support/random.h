#pragma once

#include <cstdint>
#include <random>
#include <utility>
#include <vector>

#include "core/support/indices.h"

namespace blockhub {

/// Seeded random numbers that are the same on every platform, which the standard distributions
/// and std::shuffle do not promise.
class Random {
public:
    explicit Random(std::uint64_t seed) : engine_(seed) {}

    /// An integer in [0, count).
    int below(int count) { return static_cast<int>(engine_() % static_cast<std::uint64_t>(count)); }

    /// A number in [low, high).
    double between(double low, double high) {
        return low + (high - low) * static_cast<double>(engine_() >> 11U) * 0x1p-53;
    }

    /// Close to normal, with mean 0 and variance 1, and never beyond 3.
    double bell() {
        double sum = 0;
        for (int term = 0; term < 3; ++term) {
            sum += between(-1, 1);
        }
        return sum;
    }

    std::vector<int> permutation(int count) {
        std::vector<int> order = first_indices(count);
        for (int last = count - 1; last > 0; --last) {
            std::swap(order[last], order[below(last + 1)]);
        }
        return order;
    }

private:
    std::mt19937_64 engine_;
};

}  // namespace blockhub
