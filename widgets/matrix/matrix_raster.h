#pragma once

#include <QImage>
#include <vector>

#include "widgets/matrix/matrix_painter.h"

namespace blockhub {

/// The nonzeros on a transparent image the size of the painter's frame, in a colour per row. Where
/// several cells share a pixel, it is the stronger the more nonzeros they hold.
QImage rasterise(const MatrixPainter& matrix, const std::vector<QRgb>& row_colours,
                 double pixel_ratio);

}  // namespace blockhub
