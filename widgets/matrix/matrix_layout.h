#pragma once

#include <QRectF>
#include <vector>

#include "core/structure/structure.h"

namespace blockhub {

/// Where the rows, columns and blocks of a matrix lie, in cells. Between two steps of an animation
/// the places are fractional.
struct MatrixLayout {
    struct Patch {
        QRectF cells;
        /// 0 for one that does not exist.
        double opacity = 0;
    };

    std::vector<double> row_place;
    std::vector<double> column_place;
    /// By block label. None of these exists in the original order.
    std::vector<Patch> blocks;
    Patch border;
    Patch linking_columns;

    /// Blocks down the diagonal, the border below them and linking columns on the right; or, unless
    /// `permuted`, the file's order.
    static MatrixLayout of(const Structure& structure, bool permuted);
    /// Becomes `from` at 0 and `to` at 1. A patch that only one of them has fades.
    void set_between(const MatrixLayout& from, const MatrixLayout& to, double progress);
};

/// The row or column whose cell covers `place`, or -1.
int index_at(const std::vector<double>& places, double place);

}  // namespace blockhub
