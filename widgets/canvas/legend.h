#pragma once

#include <QColor>
#include <QRectF>
#include <QString>
#include <vector>

class QPainter;

namespace blockhub {

struct LegendEntry {
    enum class Symbol { None, Square, Dot, Hub, Ring, Line, Bar };
    Symbol symbol = Symbol::None;
    QString name;
    QColor colour;
    /// The text before a colour bar, whose `name` comes after it.
    QString low;
};

/// Flows the entries from left to right, in lines up from the bottom of `area`. Those that do not
/// fit are counted instead.
void paint_legend(QPainter& painter, const QRectF& area, const std::vector<LegendEntry>& entries);

}  // namespace blockhub
