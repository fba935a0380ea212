#pragma once

#include <QImage>
#include <QRectF>
#include <vector>

#include "core/mip/model.h"
#include "core/structure/step_effect.h"
#include "widgets/matrix/matrix_layout.h"

class QPainter;

namespace blockhub {

/// Draws one frame of the matrix picture, layer by layer.
struct MatrixPainter {
    const Model& model;
    const MatrixLayout& layout;
    /// The part of the widget that shows the matrix, and where the whole matrix lies when zoomed.
    QRectF frame;
    QRectF picture;

    [[nodiscard]] QSizeF cell() const;
    [[nodiscard]] QRectF area_of(const QRectF& cells) const;

    /// The tinted rectangles of the blocks and the band of the border.
    void paint_patches(QPainter& painter) const;
    /// The nonzeros on a transparent image the size of `frame`, in a colour per row.
    [[nodiscard]] QImage nonzeros(const std::vector<QRgb>& row_colours, double pixel_ratio) const;
    /// The coefficients as numbers, once the cells have room for them.
    void paint_coefficients(QPainter& painter, const std::vector<QRgb>& row_colours) const;
    void outline_block(QPainter& painter, int label, const QPen& pen) const;
    /// Bands over the rows that a step moved, and outlines around the blocks that it changed.
    void paint_effect(QPainter& painter, const StepEffect& effect, double strength) const;
    /// Outside the frame: the sizes, the border's bracket, and an arrow beside each moved row.
    void paint_margins(QPainter& painter, const StepEffect& effect) const;
};

}  // namespace blockhub
