#include "widgets/matrix/matrix_painter.h"

#include <QObject>
#include <QPainter>
#include <algorithm>
#include <cmath>
#include <set>

#include "core/support/indices.h"
#include "widgets/style/formats.h"
#include "widgets/style/theme.h"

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
    const auto pixel = [pixels](double position) {
        return static_cast<int>(std::clamp(std::round(position), 0.0, static_cast<double>(pixels)));
    };
    std::vector<Span> spans(places.size());
    std::ranges::transform(places, spans.begin(), [&](double place) {
        const double start = std::round(origin + (place + 0.5) * cell - size / 2);
        return Span{pixel(start), pixel(start + (cell > 5 ? size : std::ceil(size)))};
    });
    return spans;
}

/// The distinct heights, to the pixel, of the middles of some rows that are in sight.
std::set<int> heights_of(const MatrixPainter& matrix, const std::vector<int>& rows) {
    std::set<int> heights;
    for (const int row : rows) {
        const double y = matrix.area_of({0, matrix.layout.row_place[row], 1, 1}).center().y();
        if (y >= matrix.frame.top() && y <= matrix.frame.bottom()) {
            heights.insert(qRound(y));
        }
    }
    return heights;
}

void draw_upright_text(QPainter& painter, const QPointF& centre, const QString& text) {
    painter.save();
    painter.translate(centre);
    painter.rotate(-90);
    painter.drawText(QRectF(-150, -10, 300, 20), Qt::AlignCenter, text);
    painter.restore();
}

}  // namespace

QSizeF MatrixPainter::cell() const {
    return {picture.width() / std::max(1, model.matrix.columns()),
            picture.height() / std::max(1, model.matrix.rows())};
}

QRectF MatrixPainter::area_of(const QRectF& cells) const {
    const QSizeF size = cell();
    return {picture.left() + cells.left() * size.width(),
            picture.top() + cells.top() * size.height(), cells.width() * size.width(),
            cells.height() * size.height()};
}

void MatrixPainter::paint_patches(QPainter& painter) const {
    const Theme& colours = theme();
    painter.setBrush(Qt::NoBrush);
    for (const auto& [label, patch] : layout.patches) {
        const QRectF area = area_of(patch.cells) & frame.adjusted(-2, -2, 2, 2);
        if (area.isEmpty() || area.width() + area.height() < 2) {
            continue;
        }
        const QColor colour = colours.category(label);
        painter.fillRect(area, with_alpha(colour, (colours.dark ? 0.2 : 0.14) * patch.opacity));
        painter.setPen(with_alpha(colour, 0.55 * patch.opacity));
        painter.drawRect(area);
    }
}

QImage MatrixPainter::nonzeros(const std::vector<QRgb>& row_colours, double pixel_ratio) const {
    QImage image((frame.size() * pixel_ratio).toSize(), QImage::Format_ARGB32_Premultiplied);
    image.fill(Qt::transparent);
    // Dots grow while together they would cover only a small part of the picture.
    const double room = picture.width() * picture.height() / std::max(1, model.matrix.nonzeros());
    const double least = std::round(std::clamp(std::sqrt(room / 12), 1.0, 2.0) * pixel_ratio);
    const QPointF origin = (picture.topLeft() - frame.topLeft()) * pixel_ratio;
    const QSizeF size = cell() * pixel_ratio;
    const auto rows = spans_of(layout.row_place, origin.y(), size.height(), least, image.height());
    const auto columns =
        spans_of(layout.column_place, origin.x(), size.width(), least, image.width());
    for (int row = 0; row < size_of(rows); ++row) {
        for (int y = rows[row].begin; y < rows[row].end; ++y) {
            auto* line = reinterpret_cast<QRgb*>(image.scanLine(y));
            for (const auto& entry : model.matrix.row(row)) {
                const Span span = columns[entry.index];
                std::fill(line + span.begin, line + span.end, row_colours[row]);
            }
        }
    }
    image.setDevicePixelRatio(pixel_ratio);
    return image;
}

void MatrixPainter::paint_coefficients(QPainter& painter,
                                       const std::vector<QRgb>& row_colours) const {
    if (cell().width() < 38 || cell().height() < 14) {
        return;
    }
    for (int row = 0; row < model.matrix.rows(); ++row) {
        const double place = layout.row_place[row];
        if (!area_of(QRectF(0, place, model.matrix.columns(), 1)).intersects(frame)) {
            continue;
        }
        painter.setPen(qGray(row_colours[row]) > 140 ? Qt::black : Qt::white);
        for (const auto& [column, value] : model.matrix.row(row)) {
            const QRectF area = area_of({layout.column_place[column], place, 1, 1});
            if (area.intersects(frame)) {
                painter.drawText(area, Qt::AlignCenter,
                                 QString::number(value, 'g', cell().width() < 56 ? 3 : 4));
            }
        }
    }
}

void MatrixPainter::outline_block(QPainter& painter, int label, const QPen& pen) const {
    if (const auto found = layout.patches.find(label); found != layout.patches.end()) {
        painter.setPen(pen);
        painter.setBrush(Qt::NoBrush);
        painter.drawRect(area_of(found->second.cells) & frame.adjusted(-4, -4, 4, 4));
    }
}

void MatrixPainter::paint_effect(QPainter& painter, const StepEffect& effect,
                                 double strength) const {
    const double thickness = std::max(1.0, cell().height());
    const auto paint_bands = [&](const std::vector<int>& rows, const QColor& colour) {
        for (const int y : heights_of(*this, rows)) {
            painter.fillRect(QRectF(frame.left(), y - thickness / 2, frame.width(), thickness),
                             with_alpha(colour, 0.4 * strength));
        }
    };
    paint_bands(effect.rows_to_border, theme().warning);
    paint_bands(effect.rows_from_border, theme().good);
    for (const int label : effect.changed_blocks) {
        outline_block(painter, label, QPen(with_alpha(theme().text, 0.8 * strength), 1.5));
    }
}

void MatrixPainter::paint_margins(QPainter& painter, const StepEffect& effect) const {
    painter.setPen(theme().line);
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(frame.adjusted(-1, -1, 0, 0));
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(theme().muted);
    painter.drawText(QRectF(frame.left(), frame.top() - 20, frame.width(), 18), Qt::AlignCenter,
                     format_count(model.matrix.columns(), "column"));
    draw_upright_text(painter, {frame.left() - 24, frame.center().y()},
                      format_count(model.matrix.rows(), "row"));

    const auto border = layout.patches.find(no_block);
    const QRectF band =
        border == layout.patches.end() ? QRectF() : area_of(border->second.cells) & frame;
    if (!band.isEmpty()) {
        painter.fillRect(QRectF(frame.right() + 4, band.top(), 3, std::max(2.0, band.height())),
                         theme().muted);
        painter.drawText(QRectF(frame.right() + 11, band.center().y() - 9, 50, 18),
                         Qt::AlignVCenter, QObject::tr("border"));
    }
    painter.setPen(Qt::NoPen);
    const auto paint_arrows = [&](const std::vector<int>& rows, const QColor& colour, double down) {
        painter.setBrush(colour);
        const double x = frame.left() - 8;
        for (const double y : heights_of(*this, rows)) {
            painter.drawPolygon(QPolygonF{{x - 4, y - down}, {x + 4, y - down}, {x, y + down}});
        }
    };
    paint_arrows(effect.rows_to_border, theme().warning, 3);
    paint_arrows(effect.rows_from_border, theme().good, -3);
}

}  // namespace blockhub
