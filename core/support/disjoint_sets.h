#pragma once

#include <utility>
#include <vector>

namespace blockhub {

/// Union-find in one array, for inner loops and for searches that copy it.
class DisjointSets {
public:
    explicit DisjointSets(int count) : parent_(count, -1) {}

    int find(int item) {
        while (parent_[item] >= 0) {
            const int parent = parent_[item];
            if (parent_[parent] < 0) {
                return parent;
            }
            item = parent_[item] = parent_[parent];
        }
        return item;
    }

    /// Joins two distinct roots, and returns the one that stays.
    int join_roots(int first, int second) {
        if (parent_[first] > parent_[second]) {
            std::swap(first, second);
        }
        parent_[first] += parent_[second];
        parent_[second] = first;
        return first;
    }

private:
    /// For a root, minus the size of its set.
    std::vector<int> parent_;
};

}  // namespace blockhub
