#include "core/structure/step_effect.h"

#include <set>

namespace blockhub {

StepEffect effect_of(const Step& step) {
    StepEffect effect;
    if (step.kind == StepKind::Start) {
        return effect;
    }
    std::set<int> changed;
    for (const RowMove& move : step.moves) {
        if (move.to == no_block) {
            effect.rows_to_border.push_back(move.row);
        } else if (move.from == no_block) {
            effect.rows_from_border.push_back(move.row);
        } else {
            changed.insert(move.to);
            // A split leaves the old label with the largest piece; a join retires it.
            if (step.kind == StepKind::Remove) {
                changed.insert(move.from);
            }
        }
    }
    effect.changed_blocks.assign(changed.begin(), changed.end());
    return effect;
}

}  // namespace blockhub
