#pragma once

#include <vector>

#include "widgets/canvas/pan_zoom.h"
#include "widgets/network/network_view.h"

namespace blockhub {

/// A network in the plane, with equal axes and y upwards.
class MapView : public NetworkView {
    Q_OBJECT
public:
    explicit MapView(QWidget* parent = nullptr);

    void fit() override;
    [[nodiscard]] QList<double> viewpoint() const override { return view_.numbers(); }
    void set_viewpoint(const QList<double>& numbers) override {
        view_ = PanZoom::from_numbers(numbers);
    }
    [[nodiscard]] QPointF position_of(int node) const override;

protected:
    void paint(QPainter& painter) override;
    void zoom_at(const QPointF& position, double factor) override;
    void drag(const QPointF& distance, bool alternate) override;
    [[nodiscard]] bool can_carry(const QPointF& position) const override;
    void network_changed() override;
    void content_changed() override;
    [[nodiscard]] double radius_of(int node) const override;
    [[nodiscard]] double frontness_of(int node) const override;

private:
    [[nodiscard]] QRectF frame() const;
    /// From the network's coordinates to the widget's.
    [[nodiscard]] QTransform projection() const;
    void paint_grid(QPainter& painter) const;
    void paint_graticule(QPainter& painter) const;
    void paint_hulls(QPainter& painter) const;
    void paint_lines(QPainter& painter) const;
    void paint_nodes(QPainter& painter) const;

    Box bounds_;
    PanZoom view_;
    /// The corner nodes of each hull of the drawing.
    std::vector<std::vector<int>> outlines_;
    /// The nodes from back to front.
    std::vector<int> paint_order_;
};

}  // namespace blockhub
