#include "widgets/brain/orbit_camera.h"

#include <algorithm>

namespace blockhub {

void OrbitCamera::look_from(Viewpoint viewpoint) {
    const float side = viewpoint == Viewpoint::Right ? 1 : -1;
    orientation_ = viewpoint == Viewpoint::Superior
                       ? QQuaternion()
                       : QQuaternion::fromAxes({0, side, 0}, {0, 0, 1}, {side, 0, 0});
    fit();
}

void OrbitCamera::fit() {
    shift_ = {};
    zoom_ = 1;
}

void OrbitCamera::rotate(const QPointF& distance) {
    constexpr float degrees_per_pixel = 0.4F;
    // The camera turns against the drag, so that the scene follows the pointer.
    const QVector3D axis(QPointF(-distance.y(), -distance.x()));
    orientation_ *= QQuaternion::fromAxisAndAngle(axis, axis.length() * degrees_per_pixel);
    orientation_.normalize();
}

void OrbitCamera::pan(const QPointF& distance, const QSizeF& size) {
    shift_ += QPointF(-distance.x(), distance.y()) / pixels_per_unit(size);
}

void OrbitCamera::zoom_at(const QPointF& position, double factor, const QSizeF& size) {
    const QPointF from_middle = position - QPointF(size.width(), size.height()) / 2;
    pan(-from_middle, size);
    zoom_ = std::clamp(zoom_ * factor, 0.3, 40.0);
    pan(from_middle, size);
}

QVector3D OrbitCamera::focus() const {
    return orientation_.rotatedVector(QVector3D(shift_));
}

double OrbitCamera::pixels_per_unit(const QSizeF& size) const {
    constexpr double filled = 0.95;
    return zoom_ * filled * std::min(size.width(), size.height()) / 2;
}

QPointF OrbitCamera::project(const QVector3D& point, const QSizeF& size) const {
    const QPointF seen = orientation_.conjugated().rotatedVector(point).toPointF() - shift_;
    return QPointF(size.width(), size.height()) / 2 +
           QPointF(seen.x(), -seen.y()) * pixels_per_unit(size);
}

}  // namespace blockhub
