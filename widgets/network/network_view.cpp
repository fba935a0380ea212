#include "widgets/network/network_view.h"

#include <QEvent>
#include <QLineF>
#include <QPainter>
#include <algorithm>
#include <cmath>

#include "core/support/indices.h"
#include "widgets/style/formats.h"
#include "widgets/style/theme.h"

namespace blockhub {
namespace {

using Role = NetworkDrawing::Role;

/// A place for a label beside a mark that is inside `bounds` and clear of `taken`; null if none is.
QRectF free_place(const QPointF& mark, double radius, const QSizeF& size, const QRectF& bounds,
                  const std::vector<QRectF>& taken) {
    const double across = radius + 4 + size.width() / 2;
    const double up = radius + 3 + size.height() / 2;
    for (const QPointF offset : {QPointF(0, -up), QPointF(across, 0), QPointF(-across, 0),
                                 QPointF(0, up), QPointF(across, -up), QPointF(-across, up)}) {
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

void NetworkView::set_network(std::shared_ptr<const Network> network) {
    network_ = std::move(network);
    drawing_ = {.nodes = std::vector<NetworkDrawing::Node>(network_->size())};
    selected_ = -1;
    const double mean = 2 * network_->flows.sum() / network_->size();
    flow_size_.clear();
    for (int node = 0; node < network_->size(); ++node) {
        const double share =
            mean > 0 ? (network_->outflow(node) + network_->inflow(node)) / mean : 1;
        flow_size_.push_back(std::min(0.55 + 0.45 * std::sqrt(share), 1.8));
    }
    network_changed();
    refresh();
}

void NetworkView::show_drawing(NetworkDrawing drawing) {
    if (drawing != drawing_) {
        drawing_ = std::move(drawing);
        refresh();
    }
}

void NetworkView::set_layers(const Layers& layers) {
    layers_ = layers;
    refresh();
}

void NetworkView::select_node(int node) {
    if (node != selected_) {
        selected_ = node;
        refresh();
    }
}

void NetworkView::refresh() {
    if (network_) {
        content_changed();
    }
    update();
}

int NetworkView::node_at(const QPointF& position) const {
    constexpr double slack = 5;
    int best = -1;
    std::pair<double, double> best_rank(-slack, 0);
    for (int node = 0; node < size_of(drawing_.nodes); ++node) {
        const double gap = QLineF(position, position_of(node)).length() - radius_of(node);
        const std::pair rank(-std::max(0.0, gap), frontness_of(node));
        if (rank > best_rank) {
            best = node;
            best_rank = rank;
        }
    }
    return best;
}

double NetworkView::relative_size(int node) const {
    switch (drawing_.nodes[node].role) {
        case Role::Hub:
            return 2.6;
        case Role::Medoid:
            return 1.8;
        case Role::Faint:
            return 0.65;
        case Role::Plain:
            break;
    }
    return flow_size_[node];
}

bool NetworkView::is_faded(int colour) const {
    return selected_ >= 0 && drawing_.nodes[selected_].colour != colour;
}

QColor NetworkView::colour_of(int node) const {
    const int colour = drawing_.nodes[node].colour;
    return mix(theme().category(colour), theme().canvas, is_faded(colour) ? 0.7 : 0);
}

void NetworkView::paint_annotations(QPainter& painter) const {
    painter.setRenderHint(QPainter::Antialiasing);
    if (layers_.labels) {
        paint_hub_labels(painter);
    }
    painter.setBrush(Qt::NoBrush);
    const std::optional<QPointF> pointed = pointer();
    for (const int node : {selected_, pointed ? node_at(*pointed) : -1}) {
        if (node >= 0) {
            painter.setPen(QPen(theme().text, node == selected_ ? 2.2 : 1.2));
            painter.drawEllipse(position_of(node), radius_of(node) + 4, radius_of(node) + 4);
        }
    }
}

void NetworkView::paint_hub_labels(QPainter& painter) const {
    painter.setFont(font_of_size(11, QFont::DemiBold));
    std::vector<int> hubs;
    std::vector<QRectF> taken;
    for (int node = 0; node < size_of(drawing_.nodes); ++node) {
        if (drawing_.nodes[node].role == Role::Hub) {
            const QPointF reach(radius_of(node), radius_of(node));
            hubs.push_back(node);
            taken.emplace_back(position_of(node) - reach, position_of(node) + reach);
        }
    }
    for (const int hub : hubs) {
        const QString name =
            painter.fontMetrics().elidedText(to_qt(network_->node_name(hub)), Qt::ElideRight, 160);
        const QSizeF size = painter.fontMetrics().size(0, name).toSizeF() + QSizeF(10, 3);
        const QRectF place = free_place(position_of(hub), radius_of(hub), size, rect(), taken);
        if (place.isNull()) {
            continue;
        }
        taken.push_back(place);
        painter.setPen(QPen(colour_of(hub), 1.2));
        painter.setBrush(with_alpha(theme().canvas, 0.9));
        painter.drawRoundedRect(place, 4, 4);
        painter.setPen(is_faded(drawing_.nodes[hub].colour) ? theme().muted : theme().text);
        painter.drawText(place, Qt::AlignCenter, name);
    }
}

void NetworkView::click(const QPointF& position) {
    emit node_chosen(node_at(position));
}

QStringList NetworkView::describe(const QPointF& position) const {
    const int node = node_at(position);
    if (node < 0) {
        return {};
    }
    const QString noun = network_->dimensions == 3 ? tr("Region") : tr("Node");
    QStringList lines{noun + ": " + to_qt(network_->node_name(node))};
    if (const int hub = drawing_.nodes[node].hub; hub >= 0) {
        lines << tr("Hub: %1").arg(hub == node ? tr("itself") : to_qt(network_->node_name(hub)));
    }
    lines << tr("Flow: %1 out, %2 in")
                 .arg(format_amount(network_->outflow(node)),
                      format_amount(network_->inflow(node)));
    return lines;
}

void NetworkView::changeEvent(QEvent* event) {
    if (event->type() == QEvent::StyleChange) {
        refresh();
    }
    Canvas::changeEvent(event);
}

}  // namespace blockhub
