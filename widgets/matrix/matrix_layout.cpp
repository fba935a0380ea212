#include "widgets/matrix/matrix_layout.h"

#include <algorithm>
#include <cmath>

#include "core/support/indices.h"

namespace blockhub {
namespace {

std::vector<double> places_of(const std::vector<int>& block_of, int blocks, bool permuted) {
    const std::vector<int> order =
        permuted ? order_by_block(block_of, blocks) : first_indices(size_of(block_of));
    std::vector<double> places(order.size());
    for (int place = 0; place < size_of(order); ++place) {
        places[order[place]] = place;
    }
    return places;
}

std::vector<double> places_between(const std::vector<double>& from, const std::vector<double>& to,
                                   double progress) {
    std::vector<double> places(to.size());
    std::ranges::transform(from, to, places.begin(),
                           [progress](double a, double b) { return a + (b - a) * progress; });
    return places;
}

}  // namespace

MatrixLayout MatrixLayout::of(const Structure& structure, bool permuted) {
    const int blocks = size_of(structure.blocks);
    MatrixLayout layout{places_of(structure.row_block, blocks, permuted),
                        places_of(structure.column_block, blocks, permuted)};
    if (!permuted) {
        return layout;
    }
    QPointF corner;
    for (const Block& block : structure.blocks) {
        const QRectF cells(corner, QSizeF(block.columns, block.rows));
        layout.patches[block.label] = {cells};
        corner = cells.bottomRight();
    }
    layout.patches[no_block] = {
        QRectF(0, corner.y(), size_of(structure.column_block), structure.quality.border_rows)};
    return layout;
}

MatrixLayout MatrixLayout::between(const MatrixLayout& from, const MatrixLayout& to,
                                   double progress) {
    MatrixLayout layout{places_between(from.row_place, to.row_place, progress),
                        places_between(from.column_place, to.column_place, progress)};
    constexpr double invisible = 0.02;
    for (const auto& [label, patch] : from.patches) {
        if (const double opacity = patch.opacity * (1 - progress); opacity > invisible) {
            layout.patches[label] = {patch.cells, opacity};
        }
    }
    for (const auto& [label, patch] : to.patches) {
        const auto earlier = from.patches.find(label);
        const Patch start = earlier != from.patches.end() ? earlier->second : Patch{patch.cells, 0};
        layout.patches[label] = {
            QRectF(start.cells.topLeft() * (1 - progress) + patch.cells.topLeft() * progress,
                   start.cells.size() * (1 - progress) + patch.cells.size() * progress),
            std::lerp(start.opacity, patch.opacity, progress)};
    }
    return layout;
}

int index_at(const std::vector<double>& places, double place) {
    const auto found = std::ranges::find_if(
        places, [place](double start) { return place >= start && place < start + 1; });
    return found == places.end() ? -1 : static_cast<int>(found - places.begin());
}

}  // namespace blockhub
