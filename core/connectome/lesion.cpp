#include "core/connectome/lesion.h"

#include <algorithm>

#include "core/connectome/fiber_paths.h"

namespace blockhub {

Lesion lesion(const HubProblem& problem, const HubSolution& intact, std::vector<int> removed,
              const SparseMatrix* fiber_lengths, double scale, std::stop_token stop) {
    std::ranges::sort(removed);
    const HubRestrictions restrictions{.forbidden = removed};
    restrictions.check(problem);
    const auto is_removed = [&](int node) { return std::ranges::binary_search(removed, node); };
    const auto remainder = [&](const SparseMatrix& matrix) {
        std::vector<SparseMatrix::Triplet> entries = matrix.triplets();
        std::erase_if(entries, [&](const auto& entry) {
            return is_removed(entry.row) || is_removed(entry.column);
        });
        return SparseMatrix(matrix.rows(), matrix.columns(), entries);
    };
    Network network = problem.network();
    network.flows = remainder(network.flows);
    const HubProblem lesioned(network, problem.hubs(), problem.factors());
    Lesion result{removed, lesioned.objective(intact)};
    if (fiber_lengths != nullptr) {
        network.distances = fiber_paths(remainder(*fiber_lengths), network.points, scale).distances;
    }
    const HubRun run =
        solve_hubs(lesioned, {.restrictions = restrictions, .start = intact}, std::move(stop));
    result.after = evaluate(lesioned, numbered_like(run.best().solution, intact));
    for (int node = 0; node < network.size(); ++node) {
        if (!is_removed(node) && result.after.solution.hub_of(node) != intact.hub_of(node)) {
            result.moved.push_back(node);
        }
    }
    return result;
}

}  // namespace blockhub
