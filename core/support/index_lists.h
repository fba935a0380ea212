#pragma once

#include <numeric>
#include <span>
#include <vector>

#include "core/support/indices.h"

namespace blockhub {

/// Lists of indices, end to end in one array. They are filled one after the other.
class IndexLists {
public:
    void add(int item) { items_.push_back(item); }
    /// Makes a list of the items added since the last call.
    void close_list() { starts_.push_back(size_of(items_)); }

    [[nodiscard]] int size() const { return size_of(starts_) - 1; }
    [[nodiscard]] int total() const { return size_of(items_); }
    [[nodiscard]] std::span<const int> operator[](int list) const {
        return {items_.data() + starts_[list], items_.data() + starts_[list + 1]};
    }

    /// For each item in [0, count), the lists that hold it, ascending.
    [[nodiscard]] IndexLists transposed(int count) const {
        IndexLists result;
        result.starts_.assign(count + 1, 0);
        result.items_.resize(items_.size());
        for (const int item : items_) {
            ++result.starts_[item + 1];
        }
        std::partial_sum(result.starts_.begin(), result.starts_.end(), result.starts_.begin());
        std::vector<int> next = result.starts_;
        for (int list = 0; list < size(); ++list) {
            for (const int item : (*this)[list]) {
                result.items_[next[item]++] = list;
            }
        }
        return result;
    }

private:
    std::vector<int> starts_{0};
    std::vector<int> items_;
};

}  // namespace blockhub
