#pragma once

#include <numeric>
#include <utility>
#include <vector>

namespace blockhub {

/// Rows, columns and nodes are counted and indexed with `int`; the readers' limits keep that safe.
template <class Container>
int size_of(const Container& container) {
    return static_cast<int>(container.size());
}

/// 0, 1, ..., count - 1.
inline std::vector<int> first_indices(int count) {
    std::vector<int> indices(count);
    std::iota(indices.begin(), indices.end(), 0);
    return indices;
}

/// For each group in [0, groups), the ascending indices i with `group_of[i]` equal to it.
inline std::vector<std::vector<int>> group_members(const std::vector<int>& group_of, int groups) {
    std::vector<std::vector<int>> members(groups);
    for (int index = 0; index < size_of(group_of); ++index) {
        members[group_of[index]].push_back(index);
    }
    return members;
}

}  // namespace blockhub
