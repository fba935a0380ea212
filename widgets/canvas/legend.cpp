#include "widgets/canvas/legend.h"

#include <QObject>
#include <QPainter>

#include "core/support/indices.h"
#include "widgets/style/theme.h"

namespace blockhub {
namespace {

using Symbol = LegendEntry::Symbol;

constexpr double legend_line = 16;
constexpr int bar_width = 64;

double symbol_width(const QPainter& painter, const LegendEntry& entry) {
    if (entry.symbol == Symbol::Bar) {
        return painter.fontMetrics().horizontalAdvance(entry.low) + bar_width + 8;
    }
    return entry.symbol == Symbol::None ? 0 : 16;
}

void paint_symbol(QPainter& painter, const QRectF& room, const LegendEntry& entry) {
    const QPointF centre(room.left() + 6, room.center().y());
    painter.setPen(Qt::NoPen);
    painter.setBrush(entry.colour);
    if (entry.symbol == Symbol::Square) {
        painter.drawRect(QRectF(centre - QPointF(5, 5), QSizeF(10, 10)));
    } else if (entry.symbol == Symbol::Line) {
        painter.drawRect(QRectF(centre - QPointF(6, 1.2), QSizeF(12, 2.4)));
    } else if (entry.symbol == Symbol::Bar) {
        for (int part = 0; part < bar_width; part += 2) {
            painter.fillRect(QRectF(room.right() - 4 - bar_width + part, centre.y() - 4, 2.6, 8),
                             shade_colour(1.0 * part / bar_width));
        }
        painter.setPen(theme().muted);
        painter.drawText(room, Qt::AlignVCenter, entry.low);
    } else if (entry.symbol != Symbol::None) {
        if (entry.symbol != Symbol::Dot) {
            painter.setPen(QPen(entry.symbol == Symbol::Hub ? theme().text : entry.colour, 1.6));
            painter.setBrush(entry.symbol == Symbol::Hub ? QBrush(entry.colour) : QBrush());
        }
        painter.drawEllipse(centre, 4.5, 4.5);
    }
}

}  // namespace

void paint_legend(QPainter& painter, const QRectF& area, const std::vector<LegendEntry>& entries) {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    QFont font = painter.font();
    font.setPixelSize(11);
    font.setWeight(QFont::Normal);
    painter.setFont(font);
    std::vector<QRectF> places;
    QRectF place(area.left(), 0, 0, legend_line);
    for (const LegendEntry& entry : entries) {
        place.setWidth(symbol_width(painter, entry) +
                       painter.fontMetrics().horizontalAdvance(entry.name) + 12);
        const bool last_line = place.bottom() + legend_line > area.height();
        if (place.right() > area.right() - (last_line && &entry != &entries.back() ? 50 : 0)) {
            if (last_line) {
                break;
            }
            place.moveTopLeft({area.left(), place.bottom()});
        }
        places.push_back(place);
        place.moveLeft(place.right());
    }
    painter.translate(0, area.bottom() - place.bottom());
    for (int index = 0; index < size_of(places); ++index) {
        QRectF room = places[index];
        room.setWidth(symbol_width(painter, entries[index]));
        paint_symbol(painter, room, entries[index]);
        painter.setPen(theme().muted);
        painter.drawText(places[index].adjusted(room.width(), 0, 0, 0), Qt::AlignVCenter,
                         entries[index].name);
    }
    if (places.size() < entries.size()) {
        painter.drawText(QRectF(place.topLeft(), QSizeF(60, legend_line)), Qt::AlignVCenter,
                         QObject::tr("+%1 more").arg(entries.size() - places.size()));
    }
    painter.restore();
}

}  // namespace blockhub
