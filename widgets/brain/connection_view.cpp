#include "widgets/brain/connection_view.h"

#include <QPainter>

#include "core/support/indices.h"
#include "widgets/canvas/legend.h"
#include "widgets/style/formats.h"

namespace blockhub {

ConnectionView::ConnectionView(QWidget* parent) : Canvas(parent) {
    setAccessibleName(tr("Connection matrix"));
}

void ConnectionView::show_network(std::shared_ptr<const Network> network,
                                  const NetworkDrawing& drawing) {
    network_ = std::move(network);
    cluster_of_.resize(drawing.nodes.size());
    std::ranges::transform(drawing.nodes, cluster_of_.begin(), &NetworkDrawing::Node::colour);
    order_ = first_indices(size_of(cluster_of_));
    std::ranges::stable_sort(order_, {}, [this](int node) { return cluster_of_[node]; });
    update();
}

void ConnectionView::fit() {
    view_ = {};
    update();
}

QRectF ConnectionView::frame() const {
    const double side = std::min(width(), height() - 20) - 28;
    return {(width() - side) / 2, 16, side, side};
}

void ConnectionView::zoom_at(const QPointF& position, double factor) {
    const double most = 24 * size_of(order_) / frame().width();
    view_.zoom_at(frame(), position, factor, {most, most});
}

void ConnectionView::drag(const QPointF& distance, bool /*alternate*/) {
    view_.pan(frame(), distance);
}

void ConnectionView::paint_clusters(QPainter& painter, const QRectF& picture) const {
    const double cell = picture.width() / size_of(order_);
    for (int first = 0, end = 0; first < size_of(order_); first = end) {
        const int cluster = cluster_of_[order_[first]];
        while (end < size_of(order_) && cluster_of_[order_[end]] == cluster) {
            ++end;
        }
        const QRectF block(picture.topLeft() + QPointF(first, first) * cell,
                           QSizeF(1, 1) * (end - first) * cell);
        const QColor colour = theme().category(cluster);
        painter.fillRect(QRectF(block.left(), frame().top() - 9, block.width(), 6) &
                             frame().adjusted(0, -10, 0, 0),
                         colour);
        painter.fillRect(QRectF(frame().left() - 9, block.top(), 6, block.height()) &
                             frame().adjusted(-10, 0, 0, 0),
                         colour);
        painter.setPen(colour);
        painter.drawRect(block & frame());
    }
}

void ConnectionView::paint(QPainter& painter) {
    if (!network_) {
        return;
    }
    const QRectF picture = view_.picture(frame());
    const double cell = picture.width() / size_of(order_);
    std::vector<int> place(order_.size());
    for (int index = 0; index < size_of(order_); ++index) {
        place[order_[index]] = index;
    }
    const auto weights = network_->flows.triplets();
    const double most =
        weights.empty() ? 1 : std::ranges::max(weights, {}, &SparseMatrix::Triplet::value).value;
    const double least = std::max(
        most / 1000,
        weights.empty() ? 0 : std::ranges::min(weights, {}, &SparseMatrix::Triplet::value).value);
    paint_legend(painter, {frame().left(), height() - 22.0, width() - frame().left(), 17},
                 {{LegendEntry::Symbol::Bar,
                   format_amount(most),
                   {},
                   tr("Weight, logarithmic: %1").arg(format_amount(least))}});
    painter.setPen(theme().line);
    painter.drawRect(frame());
    paint_clusters(painter, picture);
    painter.setClipRect(frame());
    for (const auto& [from, to, weight] : weights) {
        const QRectF area(picture.topLeft() + QPointF(place[to], place[from]) * cell,
                          QSizeF(1, 1) * std::max(cell, 1.0));
        if (area.intersects(frame())) {
            painter.fillRect(
                area,
                shade_colour(most > least ? std::log(weight / least) / std::log(most / least) : 0));
        }
    }
}

QStringList ConnectionView::describe(const QPointF& position) const {
    if (!network_ || !frame().adjusted(0, 0, -1, -1).contains(position)) {
        return {};
    }
    const QRectF picture = view_.picture(frame());
    const QPointF place = (position - picture.topLeft()) * size_of(order_) / picture.width();
    const int from = order_[static_cast<int>(place.y())];
    const int to = order_[static_cast<int>(place.x())];
    return {tr("From: %1").arg(to_qt(network_->node_name(from))),
            tr("To: %1").arg(to_qt(network_->node_name(to))),
            tr("Weight: %1").arg(format_amount(network_->flows.at(from, to)))};
}

}  // namespace blockhub
