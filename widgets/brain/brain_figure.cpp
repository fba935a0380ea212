#include <QPainter>
#include <QScopedValueRollback>

#include "widgets/brain/brain_view.h"
#include "widgets/style/theme.h"

namespace blockhub {
namespace {

/// A pixel differs between the two backgrounds by as much as it lets them through.
QImage without_background(const QImage& on_white, const QImage& on_black) {
    QImage image(on_black.size(), QImage::Format_ARGB32_Premultiplied);
    for (int y = 0; y < image.height(); ++y) {
        const auto* white = reinterpret_cast<const QRgb*>(on_white.constScanLine(y));
        const auto* black = reinterpret_cast<const QRgb*>(on_black.constScanLine(y));
        std::transform(white, white + image.width(), black,
                       reinterpret_cast<QRgb*>(image.scanLine(y)), [](QRgb light, QRgb dark) {
                           return qRgba(
                               qRed(dark), qGreen(dark), qBlue(dark),
                               std::clamp(255 - qGreen(light) + qGreen(dark),
                                          std::max({qRed(dark), qGreen(dark), qBlue(dark)}), 255));
                       });
    }
    return image;
}

}  // namespace

void BrainView::paint_for_figure(QPainter& painter) {
    const QSize pixels = (stage() * std::min(painter.deviceTransform().m11(),
                                             4096 / std::max(stage().width(), stage().height())))
                             .toSize();
    SceneContent content = scene_content();
    const auto render_on = [&](const QColor& background) {
        content.background = background;
        const RenderThread::Result result = renderer_->render_now(
            {std::make_shared<const SceneContent>(content), camera_, pixels, true});
        graphics_problem_ = result.problem;
        return result.image;
    };
    const bool transparent = backdrop(theme().canvas).alpha() == 0;
    painter.drawImage(QRectF({}, stage()),
                      transparent ? without_background(render_on(Qt::white), render_on(Qt::black))
                                  : render_on(theme().canvas));
    paint_overlay(painter);
}

Figure BrainView::views_figure(bool transparent) {
    constexpr QSizeF panel(480, 370);
    constexpr QSizeF size(2 * panel.width(), 2 * panel.height() + 44);
    return {size, [=, this](QPainter& painter) {
                const FigureTheme look(false, transparent);
                painter.fillRect(QRectF({}, size), backdrop(Qt::white));
                const QScopedValueRollback staged(stage_, panel);
                const QScopedValueRollback camera(camera_);
                const QScopedValueRollback cuts(scenery_.cuts);
                const std::array<std::pair<Viewpoint, QString>, 4> views{
                    {{Viewpoint::Left, tr("Left")},
                     {Viewpoint::Right, tr("Right")},
                     {Viewpoint::Superior, tr("Superior")},
                     {Viewpoint::Right, tr("Medial, left hemisphere")}}};
                for (int index = 0; const auto& [viewpoint, name] : views) {
                    if (index == 3) {
                        scenery_.cuts.push_back({centre_, {-1, 0, 0}});
                    }
                    camera_.look_from(viewpoint);
                    painter.save();
                    painter.translate(index % 2 * panel.width(), index < 2 ? 0 : panel.height());
                    paint_for_figure(painter);
                    painter.setFont(font_of_size(13, QFont::DemiBold));
                    painter.setPen(theme().text);
                    painter.drawText(QPointF(12, 20), name);
                    painter.restore();
                    ++index;
                }
                paint_legend(painter, {12, size.height() - 42, size.width() - 24, 34}, legend());
            }};
}

std::function<std::string()> BrainView::vtp_writer() const {
    return [content = scene_content()] { return format_vtp(content); };
}

}  // namespace blockhub
