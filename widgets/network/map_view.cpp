#include "widgets/network/map_view.h"

#include <QPainter>
#include <algorithm>
#include <cmath>

#include "core/support/indices.h"
#include "widgets/map/insets.h"
#include "widgets/network/hub_scene.h"
#include "widgets/style/formats.h"
#include "widgets/style/theme.h"

namespace blockhub {
namespace {

// In pixels.
constexpr double heading_room = 32;
constexpr double values_room = 19;
constexpr double legend_room = 36;
constexpr double top_room = 6;
constexpr double right_room = 12;

double aspect_of(const Box& box) {
    const double least = box.diagonal() > 0 ? box.diagonal() / 100 : 1;
    return std::max(least, box.high[0] - box.low[0]) / std::max(least, box.high[1] - box.low[1]);
}

}  // namespace

MapView::MapView(QWidget* parent) : NetworkView(parent) {
    setAccessibleName(tr("Map"));
}

void MapView::set_zones(const std::vector<std::vector<std::vector<Place>>>& zones) {
    if (ground_) {
        ground_->set_zones(zones);
        content_changed();
        update();
    }
}

void MapView::fit() {
    camera_.go_home();
    update();
}

double MapView::natural_aspect() const {
    return std::clamp(aspect_of(framing_.home), 0.9, 1.7) * (direct_ ? 1.8 : 1);
}

MapView::Frames MapView::frames() const {
    const QRectF all = QRectF(rect()).adjusted(0, top_room, -right_room,
                                               LegendCollector::is_active() ? 0 : -legend_room);
    const QMarginsF around(margin_, direct_ ? heading_room : 0, 0, values_room);
    if (!direct_) {
        return {all - around};
    }
    const QRectF left(all.topLeft(), QSizeF(all.width() / 2, all.height()));
    const QRectF upper(all.topLeft(), QSizeF(all.width(), all.height() / 2));
    const auto shown_width = [&](const QRectF& half) {
        return std::min((half - around).width(), (half - around).height() * aspect_of(bulk_));
    };
    return shown_width(left) >= shown_width(upper)
               ? Frames{left.translated(left.width(), 0) - around, left - around}
               : Frames{upper.translated(0, upper.height()) - around, upper - around};
}

std::span<const Sheet> MapView::insets() const {
    if (framing_.insets.empty() || !camera_.at_home()) {
        return {};
    }
    if (const Sheet main = sheet(); std::exchange(insets_frame_, main.frame) != main.frame) {
        // A frame of another shape than the home may show some of them anyway.
        std::vector<Box> boxes = framing_.insets;
        std::erase_if(boxes, [shown = main.visible()](const Box& box) {
            return shown.contains(box.low[0], box.low[1]) &&
                   shown.contains(box.high[0], box.high[1]);
        });
        insets_ = place_insets(main, boxes, network()->points);
    }
    return insets_;
}

QPointF MapView::position_of(int node) const {
    const QPointF point(network()->points[node][0], network()->points[node][1]);
    for (const Sheet& inset : insets()) {
        if (const QPointF position = inset.to_widget.map(point); inset.frame.contains(position)) {
            return position;
        }
    }
    return sheet().to_widget.map(point);
}

double MapView::unit_radius() const {
    const double side = std::min(width(), height()) * (direct_ ? 0.7 : 1);
    return std::clamp(side / std::sqrt(network()->size()) / 11, 2.0, 4.6);
}

double MapView::radius_of(int node) const {
    return unit_radius() * relative_size(node);
}

double MapView::frontness_of(int node) const {
    return is_hub(node) ? 1 : -relative_size(node);
}

void MapView::zoom_at(const QPointF& position, double factor) {
    const auto [hubs, direct] = frames();
    camera_.zoom_at(direct.contains(position) ? direct : hubs, position, factor);
}

void MapView::drag(const QPointF& distance, bool /*alternate*/) {
    camera_.pan(frames().hubs, distance);
}

bool MapView::can_carry(const QPointF& position) const {
    // Only on the mark itself, so that a crowded map can still be panned.
    constexpr double slack = 2;
    const int node = node_at(position);
    return node >= 0 && drawing().nodes[node].role == NetworkDrawing::Role::Plain &&
           drawing().nodes[node].hub >= 0 &&
           QLineF(position, position_of(node)).length() <= radius_of(node) + slack;
}

bool MapView::is_in_picture(const QPointF& position) const {
    return frames().hubs.contains(position);
}

int MapView::node_owning(const QPointF& position) const {
    return ground_ ? ground_->zone_at(sheet().to_widget.inverted().map(position)) : -1;
}

const PairRoute* MapView::flow_at(const QPointF& position) const {
    return direct_ ? direct_->flow_at(camera_.sheet(frames().direct), position) : nullptr;
}

QStringList MapView::describe(const QPointF& position) const {
    const PairRoute* pair = flow_at(position);
    return direct_ && pair != nullptr ? direct_->describe(*pair) : NetworkView::describe(position);
}

void MapView::network_changed() {
    direct_.reset();
    const bool on_globe = ground_.emplace(*network()).is_globe();
    const Box all = Box::around(network()->points);
    bulk_ = on_globe ? box_of_bulk(network()->points, node_flows()) : all;
    camera_.reset(all, on_globe);
    const double longest = -std::max(std::abs(all.low[1]), std::abs(all.high[1]));
    const QString value = on_globe ? "88.88°N" : format_tick(longest, all.diagonal() / 100);
    margin_ = std::max(34, QFontMetrics(font_of_size(10)).horizontalAdvance(value) + 10);
}

void MapView::content_changed() {
    if (!ground_) {
        return;
    }
    framing_ = MapFraming::of(bulk_, drawing(), *ground_);
    camera_.set_home(framing_.home);
    insets_frame_ = {};
    direct_.reset();
    if (layers().direct) {
        direct_.emplace(*this, *ground_);
    }
    maps_look_ = {};
}

std::vector<LegendEntry> MapView::map_legend() const {
    using Symbol = LegendEntry::Symbol;
    std::vector<LegendEntry> entries = direct_ ? direct_->legend() : std::vector<LegendEntry>();
    LegendEntry sizes{Symbol::Sizes, tr("Flow in and out"), theme().muted};
    for (const double flow : key_values(std::ranges::max(node_flows()))) {
        sizes.samples.push_back({unit_radius() * size_for_flow(flow), format_amount(flow)});
    }
    if (!sizes.samples.empty() && node_style().sizes.empty()) {
        entries.push_back(sizes);
    }
    if (layers().links && !drawing().links.empty()) {
        entries.push_back(link_key(*this));
    }
    const auto add_note = [&](bool shown, const QString& note) {
        if (shown) {
            entries.push_back({Symbol::None, note});
        }
    };
    add_note(!drawing().loads.empty(), tr("A hub's ring: its load against its capacity"));
    add_note(!drawing().shares.empty(), tr("A node's slices: its flow by hub"));
    std::ranges::copy(marks_legend(), std::back_inserter(entries));
    // A hub's label, in its cluster's colour, is the key to that colour.
    std::ranges::copy(colour_legend(!layers().labels), std::back_inserter(entries));
    const auto outside = std::ranges::count_if(first_indices(network()->size()), [this](int node) {
        return !is_in_picture(position_of(node));
    });
    add_note(outside > 0, tr("%1 beyond the edge").arg(format_count(outside, "node")));
    add_note(
        std::ranges::any_of(
            insets(), [this](const Sheet& inset) { return inset.scale() < 0.9 * sheet().scale(); }),
        tr("An inset has a smaller scale"));
    add_note(network()->laid_out, tr("Laid out from the distances by multidimensional scaling"));
    add_note(ground_ && ground_->is_globe() && !BaseMap::is_installed(),
             tr("For coasts and borders, install libmagics++-data"));
    return entries;
}

void MapView::paint(QPainter& painter) {
    if (!ground_) {
        return;
    }
    if (is_painting_figure()) {
        paint_maps(painter);
    } else {
        if (const Look look{size(), devicePixelRatio(), sheet().to_widget, carrying()};
            std::exchange(maps_look_, look) != look) {
            maps_ = QPixmap(size() * look.pixel_ratio);
            maps_.setDevicePixelRatio(look.pixel_ratio);
            maps_.fill(theme().canvas);
            QPainter on_pixels(&maps_);
            paint_maps(on_pixels);
        }
        painter.drawPixmap(0, 0, maps_);
    }
    painter.setRenderHint(QPainter::Antialiasing);
    paint_pointed_flow(painter);
    paint_annotations(painter, frames().hubs, {ground_->scale_bar_box(sheet())});
    paint_legend(painter, {margin_, height() - legend_room, width() - margin_, legend_room - 2},
                 map_legend());
}

void MapView::paint_maps(QPainter& painter) const {
    if (!ground_) {
        return;
    }
    const auto paint_map = [&](const QRectF& frame, const MapScene& scene) {
        const Sheet shown = camera_.sheet(frame);
        painter.setFont(font_of_size(10));
        ground_->paint_below(painter, shown);
        scene.paint(painter, shown);
        ground_->paint_above(painter, shown);
    };
    const auto [hubs, direct] = frames();
    painter.setRenderHint(QPainter::Antialiasing);
    const MapScene scene = hub_scene(*this, *ground_);
    paint_map(hubs, scene);
    for (const Sheet& inset : insets()) {
        ground_->paint_inset(painter, inset, scene);
    }
    if (direct_) {
        paint_map(direct, direct_->scene());
        paint_heading(painter, direct, direct_->own_heading());
        paint_heading(painter, hubs, direct_->hubs_heading());
    }
}

void MapView::paint_heading(QPainter& painter, const QRectF& frame,
                            const std::pair<QString, QString>& heading) const {
    QRectF line(frame.left(), frame.top() - heading_room, frame.width(), heading_room / 2 - 1);
    painter.setPen(theme().text);
    painter.setFont(font_of_size(11, QFont::DemiBold));
    painter.drawText(line, Qt::AlignVCenter, heading.first);
    line.translate(0, line.height());
    painter.setFont(font_of_size(11));
    painter.drawText(
        line, Qt::AlignVCenter,
        painter.fontMetrics().elidedText(heading.second, Qt::ElideRight, qRound(line.width())));
}

void MapView::paint_pointed_flow(QPainter& painter) const {
    const std::optional<QPointF> pointed = pointer();
    const PairRoute* pair = pointed ? flow_at(*pointed) : nullptr;
    if (pair != nullptr && direct_ && ground_) {
        paint_route(painter, direct_->stops_of(*pair));
        camera_.sheet(frames().direct)
            .draw_line(painter, ground_->way_between(pair->from, pair->to));
    }
}

void MapView::draw_way(QPainter& painter, int from, int to) const {
    if (ground_) {
        const QPolygonF way = ground_->way_between(from, to);
        sheet().draw_line(painter, way);
        for (const Sheet& inset : insets()) {
            inset.draw_line(painter, way);
        }
    }
}

}  // namespace blockhub
