#include "widgets/brain/brain_view.h"

#include <QPainter>
#include <algorithm>
#include <cmath>
#include <stdexcept>

#include "core/geometry/convex_hull.h"
#include "widgets/brain/brain_scene.h"
#include "widgets/style/theme.h"

namespace blockhub {
namespace {

std::vector<QVector3D> into_unit_ball(const std::vector<Point>& points) {
    const Box box = Box::around(points);
    Point centre{};
    std::ranges::transform(box.low, box.high, centre.begin(),
                           [](double low, double high) { return (low + high) / 2; });
    double radius = 0;
    for (const Point& point : points) {
        radius = std::max(radius, distance_between(point, centre));
    }
    std::vector<QVector3D> places;
    for (const Point& point : points) {
        QVector3D& place = places.emplace_back();
        for (int axis = 0; axis < 3 && radius > 0; ++axis) {
            place[axis] = static_cast<float>((point[axis] - centre[axis]) / radius);
        }
    }
    return places;
}

}  // namespace

BrainView::BrainView(QWidget* parent) : NetworkView(parent) {
    setAccessibleName(tr("Brain"));
    motion_.setSingleShot(true);
    motion_.setInterval(200);
    connect(&motion_, &QTimer::timeout, this, qOverload<>(&QWidget::update));
}

BrainView::~BrainView() = default;

void BrainView::look_from(Viewpoint viewpoint) {
    camera_.look_from(viewpoint);
    update();
}

void BrainView::fit() {
    camera_.fit();
    update();
}

QPointF BrainView::position_of(int node) const {
    return camera_.project(places_[node], size());
}

double BrainView::scene_radius(int node) const {
    return std::min(0.62 / std::sqrt(network()->size()), 0.03) * relative_size(node) *
           (drawing().nodes[node].role == NetworkDrawing::Role::Hub ? 1.15 : 1);
}

double BrainView::radius_of(int node) const {
    return scene_radius(node) * camera_.pixels_per_unit(size());
}

double BrainView::frontness_of(int node) const {
    return QVector3D::dotProduct(places_[node], camera_.towards_viewer()) + scene_radius(node);
}

void BrainView::zoom_at(const QPointF& position, double factor) {
    camera_.zoom_at(position, factor, size());
    motion_.start();
}

void BrainView::drag(const QPointF& distance, bool alternate) {
    if (alternate) {
        camera_.pan(distance, size());
    } else {
        camera_.rotate(distance);
    }
    motion_.start();
}

void BrainView::network_changed() {
    places_ = into_unit_ball(network()->points);
    camera_.look_from(Viewpoint::Superior);
    // OpenGL starts only now, so that the other workspaces never need it.
    if (!scene_ && graphics_problem_.isEmpty()) {
        try {
            scene_ = std::make_unique<BrainScene>();
        } catch (const std::runtime_error& error) {
            graphics_problem_ = tr("The 3D view cannot be drawn: %1. Mesa's software renderer "
                                   "(libgl1-mesa-dri) is enough.")
                                    .arg(error.what());
        }
    }
}

void BrainView::content_changed() {
    if (!scene_) {
        return;
    }
    SceneContent content{.background = theme().canvas};
    for (int node = 0; node < network()->size(); ++node) {
        content.spheres.push_back({places_[node], scene_radius(node), colour_of(node)});
    }
    if (layers().hulls) {
        add_hulls(content);
    }
    add_lines(content);
    scene_->set_content(content);
    frame_ = {};
}

void BrainView::add_hulls(SceneContent& content) const {
    for (const NetworkDrawing::Hull& hull : drawing().hulls) {
        const QColor colour =
            with_alpha(theme().category(hull.colour), is_faded(hull.colour) ? 0.025 : 0.12);
        const auto place = [&](int member) { return places_[hull.members[member]]; };
        for (const auto& [a, b, c] : convex_hull_3d(points_at(network()->points, hull.members))) {
            content.triangles.push_back({{place(a), place(b), place(c)}, colour});
        }
    }
}

void BrainView::add_lines(SceneContent& content) const {
    if (layers().spokes) {
        for (const auto& [node, hub] : drawing().spokes) {
            content.lines.push_back(
                {{places_[node], places_[hub]}, with_alpha(colour_of(node), 0.5)});
        }
    }
    if (layers().links) {
        const QColor colour = mix(theme().text, theme().canvas, 0.15);
        for (const auto& [first, second, weight] : drawing().links) {
            content.tubes.push_back(
                {{places_[first], places_[second]}, colour, 0.003 + 0.014 * weight});
        }
    }
}

void BrainView::paint(QPainter& painter) {
    if (!scene_) {
        painter.setPen(theme().muted);
        painter.drawText(rect().adjusted(40, 0, -40, 0), Qt::AlignCenter | Qt::TextWordWrap,
                         graphics_problem_);
        return;
    }
    // At rest, edges are smoothed by drawing at twice the size, unless the screen is that fine.
    const double ratio = devicePixelRatio();
    const QSize pixels = size() * (motion_.isActive() ? 1 : std::max(2.0, ratio));
    if (frame_.isNull() || frame_camera_ != camera_ || frame_pixels_ != pixels) {
        frame_ = scene_->render(camera_, pixels)
                     .scaled(size() * ratio, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
        frame_.setDevicePixelRatio(ratio);
        frame_camera_ = camera_;
        frame_pixels_ = pixels;
    }
    painter.drawImage(0, 0, frame_);

    // A hub deep inside its cluster would be hidden, so its outline is drawn over everything.
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(theme().text, 1.8));
    for (int node = 0; node < network()->size(); ++node) {
        if (drawing().nodes[node].role == NetworkDrawing::Role::Hub) {
            painter.drawEllipse(position_of(node), radius_of(node), radius_of(node));
        }
    }
    paint_annotations(painter);
    paint_compass(painter);
}

void BrainView::paint_compass(QPainter& painter) const {
    constexpr double arm = 20;
    const QPointF centre(48, height() - 48);
    const std::array<QString, 3> ends{"RL", "AP", "SI"};
    painter.setFont(font_of_size(11, QFont::DemiBold));
    for (int axis = 0; axis < 3; ++axis) {
        const QPointF direction(camera_.right()[axis], -camera_.up()[axis]);
        painter.setPen(QPen(theme().faint, 1.3));
        painter.drawLine(centre - arm * direction, centre + arm * direction);
        painter.setPen(theme().muted);
        // An axis that points at the viewer has no room for its letters.
        for (int end = 0; end < 2 && direction.manhattanLength() > 0.35; ++end) {
            const QPointF tip = centre + (end == 0 ? 1 : -1) * (arm + 10) * direction;
            painter.drawText(QRectF(tip - QPointF(8, 8), QSizeF(16, 16)), Qt::AlignCenter,
                             ends[axis][end]);
        }
    }
}

}  // namespace blockhub
