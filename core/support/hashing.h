#pragma once

#include <bit>
#include <cstdint>
#include <vector>

namespace blockhub {

/// A bijection that scatters its input (SplitMix64). Sums of it hash multisets.
constexpr std::uint64_t scatter(std::uint64_t value) {
    value += 0x9e3779b97f4a7c15ULL;
    value = (value ^ (value >> 30U)) * 0xbf58476d1ce4e5b9ULL;
    value = (value ^ (value >> 27U)) * 0x94d049bb133111ebULL;
    return value ^ (value >> 31U);
}

/// Extends the hash of a sequence by one value.
constexpr std::uint64_t hash_on(std::uint64_t hash, std::uint64_t value) {
    return scatter(scatter(hash) ^ value);
}

/// The same for 0 and -0.
constexpr std::uint64_t bits_of(double value) {
    return std::bit_cast<std::uint64_t>(value + 0.0);
}

/// Numbers distinct keys from 0, in the order in which they first come.
class KeyNumbers {
public:
    /// For no more than `most` keys, which must be well scattered.
    explicit KeyNumbers(std::size_t most) : slots_(std::bit_ceil(2 * most + 2), -1) {}

    int number_of(std::uint64_t key) {
        const std::size_t mask = slots_.size() - 1;
        std::size_t slot = key & mask;
        while (slots_[slot] >= 0 && keys_[slots_[slot]] != key) {
            slot = (slot + 1) & mask;
        }
        if (slots_[slot] < 0) {
            slots_[slot] = count();
            keys_.push_back(key);
        }
        return slots_[slot];
    }

    [[nodiscard]] int count() const { return static_cast<int>(keys_.size()); }

private:
    std::vector<int> slots_;
    std::vector<std::uint64_t> keys_;
};

}  // namespace blockhub
