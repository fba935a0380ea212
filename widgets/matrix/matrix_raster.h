#pragma once

#include <QImage>
#include <vector>

#include "widgets/matrix/matrix_painter.h"

namespace blockhub {

/// The nonzeros on a transparent image the size of the painter's frame, in a colour per row. Where
/// several cells share a pixel, it is the stronger the more nonzeros they hold.
QImage rasterise(const MatrixPainter& matrix, const std::vector<QRgb>& row_colours,
                 double pixel_ratio);

/// At the painter's own resolution. On a vector device each run of like pixels is a rectangle, so
/// the file stays small however many nonzeros there are.
void paint_nonzeros_for_figure(QPainter& painter, const MatrixPainter& matrix,
                               const std::vector<QRgb>& row_colours);

}  // namespace blockhub
