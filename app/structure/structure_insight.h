#pragma once

#include <QStringList>
#include <stop_token>
#include <vector>

#include "core/mip/model.h"
#include "core/structure/structure.h"

namespace blockhub {

/// What is worked out about a structure in the background, because it can take longer than a frame.
struct StructureInsight {
    /// In the modeller's terms.
    QStringList border;
    /// By block label: a letter for each group of the same pattern, and a number for those in it
    /// with the same coefficients, as in "B2". Empty for a block that is like no other.
    std::vector<QString> marks;
    /// Empty if no two blocks are alike.
    QString identical;
};

StructureInsight study_structure(const Model& model, const Structure& structure,
                                 const std::stop_token& stop);

}  // namespace blockhub
