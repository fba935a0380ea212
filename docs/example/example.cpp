// Detects a model's structure and computes its bound: example [MODEL]

#include <iostream>

#include "core/bound/lagrangian_bound.h"
#include "core/io/open_instance.h"
#include "core/structure/best_step.h"
#include "core/structure/detection.h"

int main(int argc, char** argv) try {
    using namespace blockhub;
    const Model model = open_model(argc > 1 ? argv[1] : "sample:blocks");
    const History history = detect_structure(model).history;
    const Structure best = history.structure_at(model.matrix, best_step(history, auto_lambda));
    const BoundRun run = lagrangian_bound(model, best);
    std::cout << best.quality.blocks << " blocks, bound " << run.bound
              << (run.converged ? ", converged" : ", not converged") << '\n';
    return 0;
} catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
}
