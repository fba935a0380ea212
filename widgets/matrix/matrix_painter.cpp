#include "widgets/matrix/matrix_painter.h"

#include <QObject>
#include <QPainter>
#include <algorithm>
#include <cmath>

#include "core/support/indices.h"
#include "widgets/canvas/legend.h"
#include "widgets/style/formats.h"
#include "widgets/style/theme.h"

namespace blockhub {
namespace {

/// The distinct pixels between `low` and `high` on which the middles of some rows or columns lie.
std::vector<int> pixels_of_lines(const std::vector<int>& lines, const std::vector<double>& places,
                                 double origin, double cell, double low, double high) {
    std::vector<bool> taken(static_cast<std::size_t>(high) + 2);
    std::vector<int> pixels;
    for (const int line : lines) {
        const double middle = origin + (places[line] + 0.5) * cell;
        if (middle >= low && middle <= high && !taken[qRound(middle)]) {
            taken[qRound(middle)] = true;
            pixels.push_back(qRound(middle));
        }
    }
    return pixels;
}

std::vector<int> heights_of(const MatrixPainter& matrix, const std::vector<int>& rows) {
    return pixels_of_lines(rows, matrix.layout.row_place, matrix.picture.top(),
                           matrix.cell().height(), matrix.frame.top(), matrix.frame.bottom());
}

/// Empty for a patch that is out of sight or too small to see.
QRectF visible_area(const MatrixPainter& matrix, const MatrixLayout::Patch& patch) {
    const QSizeF cell = matrix.cell();
    const double extent = patch.cells.width() * cell.width() + patch.cells.height() * cell.height();
    return patch.opacity > 0 && extent >= 2
               ? matrix.area_of(patch.cells) & matrix.frame.adjusted(-4, -4, 4, 4)
               : QRectF();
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
    const auto paint = [&](const MatrixLayout::Patch& patch, int label) {
        if (const QRectF area = visible_area(*this, patch); !area.isEmpty()) {
            const QColor colour = colours.category(label);
            painter.fillRect(area, with_alpha(colour, (colours.dark ? 0.2 : 0.14) * patch.opacity));
            painter.setPen(with_alpha(colour, 0.55 * patch.opacity));
            painter.drawRect(area);
        }
    };
    paint(layout.border, no_block);
    paint(layout.linking_columns, linking);
    for (int label = 0; label < size_of(layout.blocks); ++label) {
        paint(layout.blocks[label], label);
    }
}

void MatrixPainter::paint_marks(QPainter& painter, const std::vector<QString>& marks) const {
    painter.setPen(theme().text);
    QRegion taken(visible_area(*this, layout.border).toRect().adjusted(0, 3, 0, 0));
    for (std::size_t label = 0; label < std::min(marks.size(), layout.blocks.size()); ++label) {
        const QRectF area =
            marks[label].isEmpty() ? QRectF() : visible_area(*this, layout.blocks[label]);
        if (area.height() < 7) {
            continue;
        }
        // Beside the block, and clear of the next one on the diagonal.
        QRectF place(0, 0, painter.fontMetrics().horizontalAdvance(marks[label]) + 2, 13);
        if (area.right() + 30 < frame.right()) {
            place.moveBottomLeft({area.right() + 3, std::min(area.top() + 13, area.bottom() - 1)});
        } else {
            place.moveTopRight({area.left() - 3, std::max(area.top(), area.bottom() - 13)});
        }
        place.moveTop(std::max(place.top(), frame.top()));
        if (!taken.intersects(place.toRect())) {
            taken += place.toRect();
            painter.drawText(place, Qt::AlignCenter | Qt::TextDontClip, marks[label]);
        }
    }
}

void MatrixPainter::paint_rows(QPainter& painter, const std::vector<int>& rows,
                               const QColor& colour) const {
    const double thickness = std::max(1.0, cell().height());
    for (const int y : heights_of(*this, rows)) {
        painter.fillRect(QRectF(frame.left(), y - thickness / 2, frame.width(), thickness), colour);
    }
}

void MatrixPainter::paint_columns(QPainter& painter, const std::vector<int>& columns,
                                  const QColor& colour) const {
    const double thickness = std::max(1.0, cell().width());
    for (const int x : pixels_of_lines(columns, layout.column_place, picture.left(), cell().width(),
                                       frame.left(), frame.right())) {
        painter.fillRect(QRectF(x - thickness / 2, frame.top(), thickness, frame.height()), colour);
    }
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
    const QRectF area =
        label < size_of(layout.blocks) ? visible_area(*this, layout.blocks[label]) : QRectF();
    if (!area.isEmpty()) {
        painter.setPen(pen);
        painter.setBrush(Qt::NoBrush);
        painter.drawRect(area);
    }
}

void MatrixPainter::paint_effect(QPainter& painter, const StepEffect& effect,
                                 double strength) const {
    if (strength <= 0) {
        return;
    }
    paint_rows(painter, effect.rows_to_border, with_alpha(theme().warning, 0.25 * strength));
    paint_rows(painter, effect.rows_from_border, with_alpha(theme().good, 0.25 * strength));
    for (const int label : effect.changed_blocks) {
        outline_block(painter, label, QPen(with_alpha(theme().text, 0.8 * strength), 1.5));
    }
}

void MatrixPainter::paint_reason(QPainter& painter, const StepReason& reason,
                                 const QColor& colour) const {
    painter.setBrush(Qt::NoBrush);
    for (const MatrixLayout::Patch& group : layout.groups) {
        if (const QRectF area = visible_area(*this, group); !area.isEmpty()) {
            painter.setPen(QPen(with_alpha(theme().text, 0.6 * group.opacity), 1, Qt::DashLine));
            painter.drawRect(area);
        }
    }
    // Those of the rows that move come last and larger, so that they are on top.
    for (int index = size_of(reason.nonzeros) - 1; index >= 0; --index) {
        const auto [row, column] = reason.nonzeros[index];
        const bool decisive = index < reason.decisive;
        const double least = decisive ? 4 : 2.5;
        const QPointF middle =
            area_of({layout.column_place[column], layout.row_place[row], 1, 1}).center();
        // A pixel more than the cell, whose own colour is drawn in whole pixels.
        QRectF dot({}, (cell() + QSizeF(1, 1)).expandedTo({least, least}));
        dot.moveCenter(middle);
        painter.fillRect(dot, decisive ? colour : mix(colour, theme().canvas, 0.35));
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
    draw_upright_text(painter, {frame.left() - (shows_marks() ? 24 : 10), frame.center().y()},
                      format_count(model.matrix.rows(), "row"));

    if (const QRectF strip = visible_area(*this, layout.linking_columns) & frame;
        !strip.isEmpty()) {
        painter.fillRect(QRectF(strip.left(), frame.top() - 7, std::max(2.0, strip.width()), 3),
                         theme().muted);
        painter.drawText(QRectF(strip.center().x() - 40, frame.top() - 22, 80, 14), Qt::AlignCenter,
                         QObject::tr("linking"));
    }
    const QRectF band = visible_area(*this, layout.border) & frame;
    if (!band.isEmpty()) {
        painter.fillRect(QRectF(frame.right() + 4, band.top(), 3, std::max(2.0, band.height())),
                         theme().muted);
        if (!LegendCollector::is_active()) {
            painter.drawText(QRectF(frame.right() + 11, band.center().y() - 9, 50, 18),
                             Qt::AlignVCenter, QObject::tr("border"));
        }
    }
    painter.setPen(Qt::NoPen);
    const auto paint_arrows = [&](const std::vector<int>& rows, const QColor& colour, double down) {
        painter.setBrush(colour);
        const double x = frame.left() - 8;
        std::vector<int> heights = heights_of(*this, rows);
        std::ranges::sort(heights);
        heights.erase(
            std::unique(heights.begin(), heights.end(), [](int a, int b) { return b - a < 7; }),
            heights.end());
        for (const double y : heights) {
            painter.drawPolygon(QPolygonF{{x - 4, y - down}, {x + 4, y - down}, {x, y + down}});
        }
    };
    paint_arrows(effect.rows_to_border, theme().warning, 3);
    paint_arrows(effect.rows_from_border, theme().good, -3);
}

}  // namespace blockhub
