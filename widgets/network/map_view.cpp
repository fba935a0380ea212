#include "widgets/network/map_view.h"

#include <QPainter>
#include <algorithm>
#include <cmath>

#include "core/geometry/convex_hull.h"
#include "core/support/indices.h"
#include "widgets/canvas/round_numbers.h"
#include "widgets/style/theme.h"

namespace blockhub {
namespace {

/// The multiples of `spacing` from `low` to `high`.
std::vector<double> multiples_between(double low, double high, double spacing) {
    std::vector<double> multiples;
    const double first = std::ceil(low / spacing);
    for (int index = 0; index < 200 && (first + index) * spacing <= high; ++index) {
        multiples.push_back((first + index) * spacing);
    }
    return multiples;
}

/// Draws a meridian or parallel, and names it where it enters `area` from below or from the left.
void paint_rule(QPainter& painter, const QRectF& area, const QPolygonF& line, double degrees,
                bool meridian) {
    const QLineF border(area.bottomLeft(), meridian ? area.bottomRight() : area.topLeft());
    const QRectF label(meridian ? QPointF(-25, 3) : QPointF(-52, -7), QSizeF(50, 14));
    const QString name = QString::number(std::abs(degrees)) + "°" +
                         QString(meridian ? "EW" : "NS")[degrees < 0 ? 1 : 0];
    for (int end = 1; end < line.size(); ++end) {
        const QLineF piece(line[end - 1], line[end]);
        if (area.contains(piece.p1()) || area.contains(piece.p2())) {
            painter.save();
            painter.setPen(with_alpha(theme().line, 0.6));
            painter.setClipRect(area);
            painter.drawLine(piece);
            painter.restore();
        }
        if (QPointF edge; piece.intersects(border, &edge) == QLineF::BoundedIntersection) {
            painter.setPen(theme().muted);
            painter.drawText(label.translated(edge), Qt::AlignCenter, name);
        }
    }
}

}  // namespace

MapView::MapView(QWidget* parent) : NetworkView(parent) {
    setAccessibleName(tr("Map"));
}

void MapView::fit() {
    view_ = {};
    update();
}

QRectF MapView::frame() const {
    return QRectF(rect()).adjusted(54, 6, -14, -42);
}

QTransform MapView::projection() const {
    constexpr double filled = 0.9;
    const QRectF picture = view_.picture(frame());
    // A network on a line, or at one point, has no extent to fit along some axis.
    const double least = bounds_.diagonal() > 0 ? bounds_.diagonal() / 100 : 1;
    const double scale =
        filled * std::min(picture.width() / std::max(least, bounds_.high[0] - bounds_.low[0]),
                          picture.height() / std::max(least, bounds_.high[1] - bounds_.low[1]));
    return {scale,
            0,
            0,
            -scale,
            picture.center().x() - scale * (bounds_.low[0] + bounds_.high[0]) / 2,
            picture.center().y() + scale * (bounds_.low[1] + bounds_.high[1]) / 2};
}

QPointF MapView::position_of(int node) const {
    const Point& point = network()->points[node];
    return projection().map(QPointF(point[0], point[1]));
}

double MapView::radius_of(int node) const {
    const double room = std::min(width(), height()) / std::sqrt(network()->size());
    return std::clamp(room / 11, 2.0, 4.6) * relative_size(node);
}

double MapView::frontness_of(int node) const {
    const bool is_hub = drawing().nodes[node].role == NetworkDrawing::Role::Hub;
    return is_hub ? 1 : -relative_size(node);
}

void MapView::zoom_at(const QPointF& position, double factor) {
    view_.zoom_at(frame(), position, factor, {200, 200});
}

void MapView::drag(const QPointF& distance, bool /*alternate*/) {
    view_.pan(frame(), distance);
}

bool MapView::can_carry(const QPointF& position) const {
    return selected_node() >= 0 && node_at(position) == selected_node() &&
           drawing().nodes[selected_node()].role == NetworkDrawing::Role::Plain;
}

void MapView::network_changed() {
    bounds_ = Box::around(network()->points);
    view_ = {};
}

void MapView::content_changed() {
    outlines_.clear();
    for (const NetworkDrawing::Hull& hull : drawing().hulls) {
        outlines_.push_back(hull_corners(network()->points, hull.members));
    }
    paint_order_ = first_indices(network()->size());
    std::ranges::stable_sort(paint_order_, {}, [this](int node) { return frontness_of(node); });
}

void MapView::paint(QPainter& painter) {
    if (network() == nullptr) {
        return;
    }
    std::vector<LegendEntry> entries = legend();
    if (network()->laid_out) {
        entries.insert(entries.begin(),
                       {LegendEntry::Symbol::None,
                        tr("Laid out from the distances by multidimensional scaling")});
    }
    paint_legend(painter, {frame().left(), height() - 20.0, frame().width(), 17}, entries);
    network()->places.empty() ? paint_grid(painter) : paint_graticule(painter);
    painter.setClipRect(frame());
    painter.setRenderHint(QPainter::Antialiasing);
    if (layers().hulls) {
        paint_hulls(painter);
    }
    paint_lines(painter);
    paint_nodes(painter);
    paint_annotations(painter, frame());
}

void MapView::paint_grid(QPainter& painter) const {
    const QTransform map = projection();
    const QRectF area = frame();
    const double spacing = round_up_nicely(55 / map.m11());
    const auto rule = [&](const QLineF& line, const QRectF& place, int alignment, double value) {
        painter.setPen(with_alpha(theme().line, 0.45));
        painter.drawLine(line);
        painter.setPen(theme().muted);
        painter.drawText(place, alignment, QString::number(value, 'g', 7));
    };
    painter.setFont(font_of_size(10));
    for (const double value : multiples_between((area.left() - map.dx()) / map.m11(),
                                                (area.right() - map.dx()) / map.m11(), spacing)) {
        const double x = map.dx() + value * map.m11();
        rule({x, area.top(), x, area.bottom()}, {x - 40, area.bottom() + 3, 80, 14},
             Qt::AlignCenter, value);
    }
    for (const double value : multiples_between((area.bottom() - map.dy()) / map.m22(),
                                                (area.top() - map.dy()) / map.m22(), spacing)) {
        const double y = map.dy() + value * map.m22();
        rule({area.left(), y, area.right(), y}, {0, y - 7, area.left() - 5, 14},
             Qt::AlignRight | Qt::AlignVCenter, value);
    }
    painter.setPen(theme().line);
    painter.drawRect(area);
}

void MapView::paint_graticule(QPainter& painter) const {
    const MapProjection project(network()->places);
    const QTransform map = projection();
    const QRectF area = frame();
    const double degree = 111 * map.m11();
    const double spacing = std::min(30.0, round_up_nicely(70 / degree));
    const double reach = std::min({180.0, 60 * spacing, 2 * bounds_.diagonal() / 111 + spacing});
    const Place centre = project.centre();
    const auto rule = [&](double fixed, bool meridian) {
        QPolygonF line;
        for (int step = -60; step <= 60; ++step) {
            const double offset = reach * step / 60;
            const Point point =
                project(meridian ? Place{std::clamp(centre.latitude + offset, -89.0, 89.0), fixed}
                                 : Place{fixed, centre.longitude + offset});
            line << map.map(QPointF(point[0], point[1]));
        }
        paint_rule(painter, area, line, std::remainder(fixed, 360), meridian);
    };
    painter.setFont(font_of_size(10));
    for (const double longitude :
         multiples_between(centre.longitude - reach, centre.longitude + reach, spacing)) {
        rule(longitude, true);
    }
    for (const double latitude :
         multiples_between(std::max(-89.0, centre.latitude - reach),
                           std::min(89.0, centre.latitude + reach), spacing)) {
        rule(latitude, false);
    }
    painter.setPen(theme().line);
    painter.drawRect(area);
}

void MapView::paint_hulls(QPainter& painter) const {
    for (int index = 0; index < size_of(outlines_); ++index) {
        const NetworkDrawing::Hull& hull = drawing().hulls[index];
        QPolygonF outline;
        for (const int node : outlines_[index]) {
            outline << position_of(node);
        }
        const QColor colour = theme().category(hull.colour);
        const double strength = is_faded(hull.colour) ? 0.35 : 1;
        painter.setPen(QPen(with_alpha(colour, 0.8 * strength), hull.overlapping ? 2.2 : 1.3,
                            hull.overlapping ? Qt::DashLine : Qt::SolidLine, Qt::RoundCap,
                            Qt::RoundJoin));
        painter.setBrush(with_alpha(colour, 0.14 * strength));
        painter.drawPolygon(outline);
    }
}

void MapView::paint_lines(QPainter& painter) const {
    // Thousands of spokes would only hide the nodes, and take long to draw.
    if (layers().spokes && drawing().spokes.size() <= 3000) {
        for (const auto& [node, hub] : drawing().spokes) {
            painter.setPen(QPen(with_alpha(colour_of(node), 0.55), 1));
            painter.drawLine(position_of(node), position_of(hub));
        }
    }
    if (layers().links) {
        for (const auto& [first, second, weight] : drawing().links) {
            painter.setPen(QPen(with_alpha(theme().text, 0.2 + 0.45 * weight), 0.8 + 5.2 * weight,
                                Qt::SolidLine, Qt::RoundCap));
            painter.drawLine(position_of(first), position_of(second));
        }
    }
}

void MapView::paint_nodes(QPainter& painter) const {
    for (const int node : paint_order_) {
        const bool is_hub = drawing().nodes[node].role == NetworkDrawing::Role::Hub;
        if (!is_hub && radius_of(node) < 3 && network()->size() > 3000) {
            painter.fillRect(QRectF(position_of(node) - QPointF(1.5, 1.5), QSizeF(3, 3)).toRect(),
                             colour_of(node));
            continue;
        }
        painter.setPen(is_hub ? QPen(theme().text, 2) : QPen(theme().canvas, 0.8));
        painter.setBrush(colour_of(node));
        painter.drawEllipse(position_of(node), radius_of(node), radius_of(node));
    }
}

}  // namespace blockhub
