#include <QPainter>
#include <algorithm>

#include "core/support/indices.h"
#include "widgets/network/network_view.h"
#include "widgets/style/formats.h"
#include "widgets/style/theme.h"

namespace blockhub {
namespace {

/// A place for a label beside a mark that is inside `bounds` and clear of `taken`; null if none is.
QRectF free_place(const QPointF& mark, double radius, const QSizeF& size, const QRectF& bounds,
                  const std::vector<QRectF>& taken) {
    const double across = radius + 2 + size.width() / 2;
    const double up = radius + 2 + size.height() / 2;
    for (const QPointF offset :
         {QPointF(0, -up), QPointF(across, 0), QPointF(-across, 0), QPointF(0, up),
          QPointF(across, -up), QPointF(-across, up), QPointF(-across, -up), QPointF(across, up)}) {
        QRectF place({}, size);
        place.moveCenter(mark + offset);
        if (bounds.contains(place) && std::ranges::none_of(taken, [&](const QRectF& other) {
                return other.intersects(place);
            })) {
            return place;
        }
    }
    return {};
}

}  // namespace

void NetworkView::paint_annotations(QPainter& painter, const QRectF& bounds) const {
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setBrush(Qt::NoBrush);
    const auto ring = [&](int node, const QPen& pen, double gap) {
        if (node >= 0 && is_shown(node)) {
            painter.setPen(pen);
            painter.drawEllipse(position_of(node), radius_of(node) + gap, radius_of(node) + gap);
        }
    };
    for (const int node : marks_.ringed.empty() && layers_.hulls && network_->dimensions == 2
                              ? drawing_.at_fault
                              : marks_.ringed) {
        ring(node, QPen(theme().warning, 1.8), 2.5);
    }
    for (const int node : marks_.restrictions.pinned) {
        ring(node, QPen(theme().accent, 2.5), 3.5);
    }
    painter.setPen(QPen(theme().text, 1.8));
    for (const int node : marks_.restrictions.forbidden) {
        const double arm = radius_of(node) + 2;
        painter.drawLine(position_of(node) - QPointF(arm, arm),
                         position_of(node) + QPointF(arm, arm));
        painter.drawLine(position_of(node) - QPointF(arm, -arm),
                         position_of(node) + QPointF(arm, -arm));
    }
    QPolygonF route;
    std::ranges::transform(marks_.route, std::back_inserter(route),
                           [this](int node) { return position_of(node); });
    for (const QPen& pen : {QPen(theme().canvas, 7), QPen(theme().warning, 3.5)}) {
        painter.setPen(QPen(pen.brush(), pen.widthF(), Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        painter.drawPolyline(route);
    }
    ring(selected_, QPen(theme().text, 2.2), 4);
    if (const std::optional<QPointF> pointed = pointer()) {
        ring(node_at(*pointed), QPen(theme().text, 1.2), 4);
        if (carrying() && selected_ >= 0) {
            painter.setPen(QPen(theme().text, 1.5, Qt::DashLine));
            painter.drawLine(position_of(selected_), *pointed);
        }
    }
    paint_labels(painter, bounds);
}

void NetworkView::paint_labels(QPainter& painter, const QRectF& bounds) const {
    const auto is_hub = [this](int node) {
        return drawing_.nodes[node].role == NetworkDrawing::Role::Hub;
    };
    std::vector<int> named;
    std::vector<QRectF> taken;
    for (int node = 0; node < size_of(drawing_.nodes); ++node) {
        if ((is_hub(node) ? layers_.labels || layers_.names : layers_.names) && is_shown(node) &&
            bounds.contains(position_of(node))) {
            named.push_back(node);
        }
    }
    std::ranges::stable_sort(named, std::greater{},
                             [&](int node) { return std::pair(is_hub(node), flow_size_[node]); });
    named.resize(std::min(size_of(named), 300));
    for (const int node : named) {
        const QPointF reach(radius_of(node), radius_of(node));
        taken.emplace_back(position_of(node) - reach, position_of(node) + reach);
    }
    for (const int node : named) {
        paint_label(painter, node, bounds, taken);
    }
}

void NetworkView::paint_label(QPainter& painter, int node, const QRectF& bounds,
                              std::vector<QRectF>& taken) const {
    const bool boxed = drawing_.nodes[node].role == NetworkDrawing::Role::Hub;
    painter.setFont(font_of_size(boxed ? 11 : 10, boxed ? QFont::DemiBold : QFont::Normal));
    const QString name = painter.fontMetrics().elidedText(
        to_qt(boxed || network_->labels.empty() ? network_->node_name(node)
                                                : network_->labels[node]),
        Qt::ElideRight, 160);
    const QSizeF size =
        painter.fontMetrics().size(0, name).toSizeF() + (boxed ? QSizeF(10, 3) : QSizeF(2, -2));
    const QRectF place =
        free_place(position_of(node), radius_of(node) + (boxed ? 2 : 0), size, bounds, taken);
    if (place.isNull()) {
        return;
    }
    taken.push_back(place);
    painter.setPen(boxed ? QPen(colour_of(node), 1.2) : QPen(Qt::NoPen));
    painter.setBrush(with_alpha(theme().canvas, boxed ? 0.9 : 0.55));
    painter.drawRoundedRect(place, 4, 4);
    painter.setPen(is_faded(drawing_.nodes[node].colour) ? theme().muted : theme().text);
    painter.drawText(place, Qt::AlignCenter, name);
}

std::vector<LegendEntry> NetworkView::legend() const {
    using Symbol = LegendEntry::Symbol;
    std::vector<LegendEntry> entries = style_.legend;
    const auto add_if = [&](bool shown, Symbol symbol, const QString& name, const QColor& colour) {
        if (shown) {
            entries.push_back({symbol, name, colour});
        }
    };
    add_if(!drawing_.links.empty() && layers_.links, Symbol::Line, tr("Flow between hubs"),
           theme().text);
    add_if(!marks_.ringed.empty(), Symbol::Ring, marks_.ring_name, theme().warning);
    add_if(marks_.ringed.empty() && !drawing_.at_fault.empty() && layers_.hulls &&
               network_->dimensions == 2,
           Symbol::Ring, tr("Makes hulls overlap"), theme().warning);
    add_if(!marks_.restrictions.pinned.empty(), Symbol::Ring, tr("Pinned"), theme().accent);
    add_if(!marks_.restrictions.forbidden.empty(), Symbol::None, tr("× Forbidden"), {});
    add_if(!marks_.route.empty(), Symbol::Line, tr("Route"), theme().warning);
    for (int category = 0; category < style_.category_names.size(); ++category) {
        entries.push_back(
            {Symbol::Dot, style_.category_names[category], theme().category(category)});
    }
    for (int node = 0;
         node < size_of(drawing_.nodes) && style_.categories.empty() && style_.shades.empty();
         ++node) {
        if (drawing_.nodes[node].role == NetworkDrawing::Role::Hub) {
            entries.push_back({Symbol::Hub, tr("Hub %1").arg(to_qt(network_->node_name(node))),
                               theme().category(drawing_.nodes[node].colour)});
        }
    }
    return entries;
}

}  // namespace blockhub
