#include "widgets/canvas/pan_zoom.h"

#include <algorithm>

namespace blockhub {

QRectF PanZoom::picture(const QRectF& frame) const {
    return {frame.left() + offset_.x() * frame.width(), frame.top() + offset_.y() * frame.height(),
            scale_.width() * frame.width(), scale_.height() * frame.height()};
}

void PanZoom::zoom_at(const QRectF& frame, const QPointF& position, double factor,
                      const QSizeF& most) {
    const QSizeF limit = most.expandedTo({1, 1});
    const QSizeF before = scale_;
    const QPointF reach = position - picture(frame).topLeft();
    zoom_ = std::clamp(zoom_ * factor, 1.0, std::max(limit.width(), limit.height()));
    scale_ = limit.boundedTo({zoom_, zoom_});
    pan(frame, {reach.x() * (1 - scale_.width() / before.width()),
                reach.y() * (1 - scale_.height() / before.height())});
}

void PanZoom::pan(const QRectF& frame, const QPointF& distance) {
    offset_ = {std::clamp(offset_.x() + distance.x() / frame.width(), 1 - scale_.width(), 0.0),
               std::clamp(offset_.y() + distance.y() / frame.height(), 1 - scale_.height(), 0.0)};
}

QList<double> PanZoom::numbers() const {
    return {zoom_, scale_.width(), scale_.height(), offset_.x(), offset_.y()};
}

PanZoom PanZoom::from_numbers(const QList<double>& numbers) {
    PanZoom view;
    if (numbers.size() == 5 &&
        std::ranges::all_of(numbers, [](double number) { return std::abs(number) < 1e9; })) {
        view.zoom_ = std::max(1.0, numbers[0]);
        view.scale_ = QSizeF(numbers[1], numbers[2]).expandedTo({1, 1});
        view.pan({0, 0, 1, 1}, {numbers[3], numbers[4]});
    }
    return view;
}

}  // namespace blockhub
