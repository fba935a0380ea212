#pragma once

#include <memory>

#include "core/hubs/sweep.h"
#include "widgets/canvas/canvas.h"

namespace blockhub {

/// A sweep as small maps, p across and α down (the thesis's Figure 3.8).
class MapGrid : public Canvas {
    Q_OBJECT
public:
    explicit MapGrid(QWidget* parent = nullptr);

    void show_sweep(std::shared_ptr<const Network> network, const SweepOptions& options,
                    Sweep sweep);
    void fit() override {}
    [[nodiscard]] QRectF area_of(int cell) const;

signals:
    void cell_chosen(int cell);

protected:
    void paint(QPainter& painter) override;
    void zoom_at(const QPointF& /*position*/, double /*factor*/) override {}
    void drag(const QPointF& /*distance*/, bool /*alternate*/) override {}
    void click(const QPointF& position) override;
    [[nodiscard]] QStringList describe(const QPointF& position) const override;

private:
    [[nodiscard]] int cell_at(const QPointF& position) const;
    void paint_map(QPainter& painter, int cell) const;

    std::shared_ptr<const Network> network_;
    Sweep sweep_;
    int columns_ = 1;
    int rows_ = 1;
    /// By cell and cluster, the corner nodes of its hull.
    std::vector<std::vector<std::vector<int>>> outlines_;
};

}  // namespace blockhub
