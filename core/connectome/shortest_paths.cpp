#include "core/connectome/shortest_paths.h"

#include <lemon/bin_heap.h>
#include <lemon/maps.h>

#include <limits>

namespace blockhub::detail {

PathTree shortest_paths_from(const SparseMatrix& lengths, int source) {
    using Heap = lemon::BinHeap<double, lemon::RangeMap<int>>;
    PathTree tree{std::vector(lengths.rows(), std::numeric_limits<double>::infinity())};
    lemon::RangeMap<int> positions(lengths.rows(), Heap::PRE_HEAP);
    Heap heap(positions);
    heap.push(source, tree.distance[source] = 0);
    while (!heap.empty()) {
        const int node = tree.order.emplace_back(heap.top());
        heap.pop();
        for (const auto& [next, length] : lengths.row(node)) {
            if (const double distance = tree.distance[node] + length;
                distance < tree.distance[next]) {
                heap.set(next, tree.distance[next] = distance);
            }
        }
    }
    return tree;
}

}  // namespace blockhub::detail
