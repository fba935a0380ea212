#pragma once

#include <QChartView>
#include <functional>

#include "widgets/canvas/legend.h"
#include "widgets/figures/figure.h"

class QAbstractAxis;
class QValueAxis;

namespace blockhub {

/// What the charts share: the theme, round ticks, and a legend on the right.
class ChartView : public QChartView {
    Q_OBJECT
public:
    /// Where a point of the data is drawn, in the viewport.
    [[nodiscard]] QPointF position_of(const QPointF& point) const;
    /// Taller than on screen, where it is only a strip.
    [[nodiscard]] Figure as_figure(bool transparent);

protected:
    /// Takes ownership of `x_axis`.
    ChartView(QValueAxis* x_axis, QWidget* parent);

    [[nodiscard]] QValueAxis& x_axis() const { return *x_axis_; }
    [[nodiscard]] QValueAxis& y_axis() const { return *y_axis_; }
    /// Adds a margin, and puts about `ticks` ticks at round numbers.
    static void fit_axis(QValueAxis& axis, double low, double high, int ticks);
    /// Takes ownership.
    void add_series(QAbstractSeries* series);
    /// Called when the theme has changed.
    virtual void restyle() = 0;

    /// Leaves only the room that these need.
    void fit_legend(const std::vector<LegendEntry>& entries);
    [[nodiscard]] int legend_width() const { return legend_width_; }
    /// One entry to a line on the right, or in a composed figure into the key of that.
    void draw_legend(QPainter& painter, const std::vector<LegendEntry>& entries) const;
    static void draw_best_mark(QPainter& painter, const QPointF& centre);

    void drawBackground(QPainter* painter, const QRectF& area) override;
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    void colour_axes();
    void set_margins();

    QValueAxis* x_axis_;
    QValueAxis* y_axis_;
    int legend_width_ = 128;
};

}  // namespace blockhub
