#include "core/structure/step_effect.h"

#include <algorithm>

#include "core/support/indices.h"

namespace blockhub {

StepEffect effect_of(const History& history, int index) {
    StepEffect effect;
    const Step& step = history.step(index);
    if (step.based_on < 0) {
        return effect;
    }
    const std::vector<int> before = history.labels_at(step.based_on);
    const std::vector<int> after = history.labels_at(index);
    // A split leaves the old label with the largest piece; a join retires it.
    const bool splits = step.quality.blocks > history.step(step.based_on).quality.blocks;
    std::vector<bool> changed(after.size());
    for (int row = 0; row < size_of(after); ++row) {
        if (before[row] == after[row]) {
            continue;
        }
        if (after[row] == no_block) {
            effect.rows_to_border.push_back(row);
        } else if (before[row] == no_block) {
            effect.rows_from_border.push_back(row);
        } else {
            changed[after[row]] = true;
            changed[before[row]] = changed[before[row]] || splits;
        }
    }
    for (int label = 0; label < size_of(changed); ++label) {
        if (changed[label]) {
            effect.changed_blocks.push_back(label);
        }
    }
    return effect;
}

}  // namespace blockhub
