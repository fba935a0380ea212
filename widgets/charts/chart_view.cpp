#include "widgets/charts/chart_view.h"

#include <QGraphicsLayout>
#include <QLocale>
#include <QValueAxis>
#include <cmath>

#include "core/support/amount_text.h"
#include "widgets/canvas/round_numbers.h"
#include "widgets/style/formats.h"
#include "widgets/style/theme.h"

namespace blockhub {
namespace {

QFont small_font(QFont font) {
    font.setPixelSize(11);
    font.setBold(false);
    return font;
}

}  // namespace

ChartView::ChartView(QValueAxis* x_axis, QWidget* parent)
    : QChartView(parent), x_axis_(x_axis), y_axis_(new QValueAxis) {
    setRenderHint(QPainter::Antialiasing);
    setFrameShape(NoFrame);
    setViewportUpdateMode(FullViewportUpdate);
    viewport()->setAutoFillBackground(false);
    setFocusPolicy(Qt::NoFocus);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    chart()->setBackgroundVisible(false);
    // For thousands separators on the axes.
    chart()->setLocale(QLocale::English);
    chart()->setLocalizeNumbers(true);
    // Qt's legend cannot show shading or marks.
    chart()->legend()->hide();
    chart()->layout()->setContentsMargins(0, 0, 0, 0);
    set_margins();
    chart()->addAxis(x_axis_, Qt::AlignBottom);
    chart()->addAxis(y_axis_, Qt::AlignLeft);
    x_axis_->setGridLineVisible(false);
    y_axis_->setLineVisible(false);
    colour_axes();
}

QPointF ChartView::position_of(const QPointF& point) const {
    const auto share = [](const QValueAxis* axis, double value) {
        return (value - axis->min()) / (axis->max() - axis->min());
    };
    const QRectF plot = chart()->plotArea();
    return {plot.left() + share(x_axis_, point.x()) * plot.width(),
            plot.bottom() - share(y_axis_, point.y()) * plot.height()};
}

Figure ChartView::as_figure(bool transparent) {
    const QSize figure_size(720, 340);
    return {figure_size, [=, this](QPainter& painter) {
                const auto lay_out = [this](const QSize& size) {
                    resize(size);
                    chart()->layout()->activate();
                };
                const QSize on_screen = size();
                lay_out(figure_size);
                figure_of(*this, transparent).paint(painter);
                lay_out(on_screen);
            }};
}

void ChartView::fit_axis(QValueAxis& axis, double low, double high, int ticks) {
    const double size = std::max(std::abs(low), std::abs(high));
    const double margin = size > 0 ? std::max(0.08 * (high - low), 0.002 * size) : 1;
    const double interval = round_up_nicely((high - low + 2 * margin) / ticks);
    // Qt draws a tick for every interval from the anchor on, so these must never be out of step.
    axis.setTickType(QValueAxis::TicksFixed);
    axis.setRange(low - margin, high + 2 * margin);
    axis.setTickAnchor(std::ceil((low - margin) / interval) * interval + 0.0);
    axis.setTickInterval(interval);
    axis.setTickType(QValueAxis::TicksDynamic);
    axis.setLabelFormat(size >= longest_plain ? "%.5g"
                                              : QString("%.%1f").arg(decimals_for(interval)));
    // It places the ticks anew only when the range changes, so that comes last.
    axis.setRange(low - margin, high + margin);
}

void ChartView::add_series(QAbstractSeries* series) {
    chart()->addSeries(series);
    series->attachAxis(x_axis_);
    series->attachAxis(y_axis_);
}

void ChartView::set_margins() {
    chart()->setMargins({4, 4, LegendCollector::is_active() ? 4 : legend_width_, 0});
}

void ChartView::fit_legend(const std::vector<LegendEntry>& entries) {
    constexpr int room_for_symbol = 40;
    legend_width_ = 4;
    for (const LegendEntry& entry : entries) {
        legend_width_ = std::max(
            legend_width_,
            room_for_symbol + QFontMetrics(small_font(font())).horizontalAdvance(entry.name));
    }
    set_margins();
}

void ChartView::draw_legend(QPainter& painter, const std::vector<LegendEntry>& entries) const {
    constexpr double line_height = 19;
    QRectF line(width() - legend_width_ + 16, chart()->plotArea().top(), legend_width_,
                line_height);
    painter.setFont(font());
    for (const LegendEntry& entry : entries) {
        paint_legend(painter, line, {entry});
        line.translate(0, line_height);
    }
}

void ChartView::draw_best_mark(QPainter& painter, const QPointF& centre) {
    painter.setPen(QPen(theme().panel, 1.5));
    painter.setBrush(theme().warning);
    painter.drawEllipse(centre, 5.5, 5.5);
}

void ChartView::colour_axes() {
    for (QValueAxis* axis : {x_axis_, y_axis_}) {
        axis->setTruncateLabels(false);
        axis->setLabelsFont(small_font(font()));
        axis->setTitleFont(small_font(font()));
        axis->setLabelsColor(theme().muted);
        axis->setTitleBrush(theme().muted);
        axis->setLinePenColor(theme().line);
        axis->setGridLineColor(with_alpha(theme().line, 0.7));
    }
}

void ChartView::drawBackground(QPainter* painter, const QRectF& area) {
    painter->fillRect(area, backdrop(theme().panel));
}

void ChartView::resizeEvent(QResizeEvent* event) {
    QChartView::resizeEvent(event);
    if (is_painting_figure()) {
        // Qt would wait for the event loop.
        chart()->layout()->activate();
    }
}

void ChartView::changeEvent(QEvent* event) {
    if (event->type() == QEvent::StyleChange) {
        colour_axes();
        restyle();
        set_margins();
        chart()->layout()->activate();
    }
    QChartView::changeEvent(event);
}

}  // namespace blockhub
