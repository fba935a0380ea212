#pragma once

#include <QImage>
#include <functional>

class QPainter;
class QWidget;

namespace blockhub {

/// Something to paint on any device.
struct Figure {
    QSizeF size;
    std::function<void(QPainter&)> paint;
};

struct FigureOptions {
    double width_mm = 180;
    int dpi = 300;
    bool transparent = false;
};

/// The widget as it looks now. It must outlive the figure.
Figure figure_of(QWidget& widget, bool transparent = false);

QImage to_image(const Figure& figure, const FigureOptions& options);
/// Text and shapes stay vectors. The resolution is that of any 3D picture within.
QByteArray to_svg(const Figure& figure, const FigureOptions& options);
QByteArray to_pdf(const Figure& figure, const FigureOptions& options);

}  // namespace blockhub
