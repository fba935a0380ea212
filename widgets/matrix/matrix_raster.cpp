#include "widgets/matrix/matrix_raster.h"

#include <QPaintEngine>
#include <QPainter>
#include <QPainterPath>
#include <algorithm>
#include <array>
#include <cmath>
#include <map>

#include "core/support/indices.h"

namespace blockhub {
namespace {

/// The pixels from `begin` up to `end`.
struct Span {
    int begin = 0;
    int end = 0;
};

/// The pixels of each row or column along one axis; an empty span if it is out of sight. A dot is
/// never smaller than `least`, and leaves a gap once there is room.
std::vector<Span> spans_of(const std::vector<double>& places, double origin, double cell,
                           double least, int pixels) {
    const double size = std::max(least, cell > 5 ? cell - std::max(1.0, cell / 16) : cell);
    const int length = cell > 5 ? qRound(size) : qRound(std::ceil(size));
    const double first = origin + cell / 2 - size / 2 + 0.5 + length;
    std::vector<Span> spans(places.size());
    std::ranges::transform(places, spans.begin(), [&](double place) {
        const int end =
            static_cast<int>(std::clamp(first + place * cell, 0.0, 1.0 * pixels + length));
        return Span{std::max(0, end - length), std::min(end, pixels)};
    });
    return spans;
}

// While the image is being filled, a pixel's top byte counts its nonzeros.
constexpr QRgb one_nonzero = 1U << 24U;
constexpr QRgb count_bits = 255U << 24U;

/// Turns counts into opacity, on a logarithmic scale up to the count that few pixels exceed.
void shade(QImage& image, bool by_density) {
    const std::span pixels(reinterpret_cast<QRgb*>(image.bits()),
                           image.sizeInBytes() / sizeof(QRgb));
    std::array<std::size_t, 256> with_count{};
    for (const QRgb pixel : pixels) {
        if (pixel != 0) {
            ++with_count[qAlpha(pixel)];
        }
    }
    int dense = 255;
    const std::size_t few = std::reduce(with_count.begin(), with_count.end()) / 20;
    for (std::size_t above = with_count[dense]; dense > 1 && above <= few;) {
        above += with_count[--dense];
    }
    std::array<int, 256> opacity{};
    for (int count = 1; count < 256; ++count) {
        const double share = by_density && count < dense ? std::log(count) / std::log(dense) : 1;
        opacity[count] = qRound(255 * std::lerp(dense > 3 ? 0.3 : 0.6, 1.0, share));
    }
    for (QRgb& pixel : pixels) {
        if (pixel != 0) {
            pixel = qPremultiply((pixel & ~count_bits) | (opacity[qAlpha(pixel)] * one_nonzero));
        }
    }
}

}  // namespace

QImage rasterise(const MatrixPainter& matrix, const std::vector<QRgb>& row_colours,
                 double pixel_ratio) {
    const SparseMatrix& entries = matrix.model.matrix;
    QImage image((matrix.frame.size() * pixel_ratio).toSize(), QImage::Format_ARGB32_Premultiplied);
    image.fill(Qt::transparent);
    // Dots grow while together they would cover only a small part of the picture.
    const double room =
        matrix.picture.width() * matrix.picture.height() / std::max(1, entries.nonzeros());
    const double least = std::round(std::clamp(std::sqrt(room / 12), 1.0, 2.0) * pixel_ratio);
    const QPointF origin = (matrix.picture.topLeft() - matrix.frame.topLeft()) * pixel_ratio;
    const QSizeF cell = matrix.cell() * pixel_ratio;
    const auto rows =
        spans_of(matrix.layout.row_place, origin.y(), cell.height(), least, image.height());
    const auto columns =
        spans_of(matrix.layout.column_place, origin.x(), cell.width(), least, image.width());
    auto* const pixels = reinterpret_cast<QRgb*>(image.bits());
    const std::ptrdiff_t width = image.width();
    for (int row = 0; row < size_of(rows); ++row) {
        const QRgb colour = row_colours[row] & ~count_bits;
        for (int y = rows[row].begin; y < rows[row].end; ++y) {
            QRgb* const line = pixels + y * width;
            for (const auto& entry : entries.row(row)) {
                const Span span = columns[entry.index];
                for (int x = span.begin; x < span.end; ++x) {
                    const QRgb count = std::min(line[x] & count_bits, count_bits - one_nonzero);
                    line[x] = (count + one_nonzero) | colour;
                }
            }
        }
    }
    shade(image, std::min(cell.width(), cell.height()) < 0.5);
    image.setDevicePixelRatio(pixel_ratio);
    return image;
}

void paint_nonzeros_for_figure(QPainter& painter, const MatrixPainter& matrix,
                               const std::vector<QRgb>& row_colours) {
    const double ratio = painter.deviceTransform().m11();
    const QImage image =
        rasterise(matrix, row_colours, ratio).convertToFormat(QImage::Format_ARGB32);
    if (painter.paintEngine()->type() == QPaintEngine::Raster) {
        painter.drawImage(matrix.frame.topLeft(), image);
        return;
    }
    std::map<QRgb, QPainterPath> paths;
    const auto line = [&](int y) {
        return std::span(reinterpret_cast<const QRgb*>(image.constScanLine(y)), image.width());
    };
    for (int top = 0, bottom = 0; top < image.height(); top = bottom) {
        const auto pixels = line(top);
        while (bottom < image.height() && std::ranges::equal(pixels, line(bottom))) {
            ++bottom;
        }
        for (int left = 0, right = 0; left < image.width(); left = right) {
            while (right < image.width() && pixels[right] == pixels[left]) {
                ++right;
            }
            if (qAlpha(pixels[left]) > 0) {
                paths[pixels[left]].addRect(left, top, right - left, bottom - top);
            }
        }
    }
    painter.save();
    painter.translate(matrix.frame.topLeft());
    painter.scale(1 / ratio, 1 / ratio);
    for (const auto& [colour, path] : paths) {
        painter.fillPath(path, QColor::fromRgba(colour));
    }
    painter.restore();
}

}  // namespace blockhub
