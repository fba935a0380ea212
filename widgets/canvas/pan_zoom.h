#pragma once

#include <QList>
#include <QRectF>

namespace blockhub {

/// Which part of a flat picture shows in its frame. The picture always covers the frame.
class PanZoom {
public:
    /// Where the whole picture lies, when `frame` is where it lies unzoomed.
    [[nodiscard]] QRectF picture(const QRectF& frame) const;

    /// Keeps the point at `position` in place. Each axis stops at its factor in `most`, so that a
    /// long, thin picture can be magnified further along one.
    void zoom_at(const QRectF& frame, const QPointF& position, double factor, const QSizeF& most);
    void pan(const QRectF& frame, const QPointF& distance);

    [[nodiscard]] QList<double> numbers() const;
    /// Unzoomed, if they are not from `numbers`.
    static PanZoom from_numbers(const QList<double>& numbers);

private:
    double zoom_ = 1;
    QSizeF scale_{1, 1};
    /// The picture's corner from the frame's, in frame sizes.
    QPointF offset_;
};

}  // namespace blockhub
