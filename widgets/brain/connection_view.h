#pragma once

#include <memory>

#include "widgets/canvas/canvas.h"
#include "widgets/canvas/pan_zoom.h"
#include "widgets/network/network_drawing.h"

namespace blockhub {

/// A network's weights as a matrix, with the regions ordered by cluster.
class ConnectionView : public Canvas {
    Q_OBJECT
public:
    explicit ConnectionView(QWidget* parent = nullptr);

    void show_network(std::shared_ptr<const Network> network, const NetworkDrawing& drawing);
    void fit() override;

protected:
    void paint(QPainter& painter) override;
    void zoom_at(const QPointF& position, double factor) override;
    void drag(const QPointF& distance, bool alternate) override;
    void click(const QPointF& /*position*/) override {}
    [[nodiscard]] QStringList describe(const QPointF& position) const override;

private:
    [[nodiscard]] QRectF frame() const;
    void paint_clusters(QPainter& painter, const QRectF& picture) const;

    std::shared_ptr<const Network> network_;
    std::vector<int> cluster_of_;
    /// The regions from the top.
    std::vector<int> order_;
    PanZoom view_;
};

}  // namespace blockhub
