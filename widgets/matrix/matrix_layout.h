#pragma once

#include <QRectF>
#include <map>
#include <vector>

#include "core/structure/structure.h"

namespace blockhub {

/// Where the rows, columns and blocks of a matrix lie, in cells. Between two steps of an animation
/// the places are fractional.
struct MatrixLayout {
    struct Patch {
        QRectF cells;
        double opacity = 1;
    };

    std::vector<double> row_place;
    std::vector<double> column_place;
    /// By block label; the border is under `no_block`. Empty in the original order.
    std::map<int, Patch> patches;

    /// Blocks down the diagonal and the border below them or, unless `permuted`, the file's order.
    static MatrixLayout of(const Structure& structure, bool permuted);
    /// `from` at 0, `to` at 1. A patch that only one of them has fades.
    static MatrixLayout between(const MatrixLayout& from, const MatrixLayout& to, double progress);
};

/// The row or column whose cell covers `place`, or -1.
int index_at(const std::vector<double>& places, double place);

}  // namespace blockhub
