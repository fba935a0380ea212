#include "widgets/controls/step_chart.h"

#include <QCategoryAxis>
#include <QGraphicsLayout>
#include <QLineSeries>
#include <QValueAxis>
#include <algorithm>
#include <cmath>

#include "core/support/indices.h"
#include "widgets/canvas/round_numbers.h"
#include "widgets/style/theme.h"

namespace blockhub {
namespace {

constexpr int legend_width = 128;
/// Room before the first step and after the last, in steps.
constexpr double axis_padding = 0.5;

QFont small_font(QFont font) {
    font.setPixelSize(11);
    return font;
}

QPen pen_of(const StepChart::Curve& curve) {
    return curve.colour < 0 ? QPen(theme().text, 2.2) : QPen(theme().category(curve.colour), 1.5);
}

QColor shading() {
    return with_alpha(theme().muted, 0.16);
}

void draw_best_mark(QPainter& painter, const QPointF& centre) {
    painter.setPen(QPen(theme().panel, 1.5));
    painter.setBrush(theme().warning);
    painter.drawEllipse(centre, 5.5, 5.5);
}

}  // namespace

StepChart::StepChart(QWidget* parent)
    : QChartView(parent), step_axis_(new QCategoryAxis), value_axis_(new QValueAxis) {
    setRenderHint(QPainter::Antialiasing);
    setFrameShape(NoFrame);
    setViewportUpdateMode(FullViewportUpdate);
    setFocusPolicy(Qt::NoFocus);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    viewport()->setCursor(Qt::PointingHandCursor);
    chart()->setBackgroundVisible(false);
    // Qt's legend cannot show the shading or the best mark.
    chart()->legend()->hide();
    chart()->layout()->setContentsMargins(0, 0, 0, 0);
    chart()->setMargins({0, 4, legend_width, 0});
    chart()->addAxis(step_axis_, Qt::AlignBottom);
    chart()->addAxis(value_axis_, Qt::AlignLeft);
    step_axis_->setLabelsPosition(QCategoryAxis::AxisLabelsPositionOnValue);
    step_axis_->setGridLineVisible(false);
    step_axis_->setTruncateLabels(false);
    value_axis_->setLineVisible(false);
    value_axis_->setTruncateLabels(false);
    value_axis_->setTickType(QValueAxis::TicksDynamic);
    apply_colours();
}

void StepChart::set_content(Content content) {
    const bool same_steps =
        content.steps == content_.steps && content.step_names == content_.step_names;
    content_ = std::move(content);
    if (!same_steps) {
        update_step_axis();
    }
    update_value_axis();
    update_curves();
    viewport()->update();
}

void StepChart::set_playhead(int step) {
    playhead_ = step;
    viewport()->update();
}

QPointF StepChart::position_of(const QPointF& point) const {
    const QRectF plot = chart()->plotArea();
    const double share =
        (point.y() - value_axis_->min()) / (value_axis_->max() - value_axis_->min());
    return {x_of(point.x()), plot.bottom() - share * plot.height()};
}

double StepChart::x_of(double step) const {
    const QRectF plot = chart()->plotArea();
    return plot.left() +
           plot.width() * (step - step_axis_->min()) / (step_axis_->max() - step_axis_->min());
}

void StepChart::update_curves() {
    while (series_.size() < content_.curves.size()) {
        QLineSeries* line = series_.emplace_back(new QLineSeries);
        chart()->addSeries(line);
        line->attachAxis(step_axis_);
        line->attachAxis(value_axis_);
    }
    for (int index = 0; index < size_of(series_); ++index) {
        const Curve curve = index < size_of(content_.curves) ? content_.curves[index] : Curve();
        series_[index]->setName(curve.name);
        series_[index]->setPen(pen_of(curve));
        series_[index]->setMarkerSize(3);
        series_[index]->setPointsVisible(!content_.step_names.isEmpty());
        series_[index]->replace(curve.points);
    }
}

void StepChart::update_step_axis() {
    for (const QString& label : step_axis_->categoriesLabels()) {
        step_axis_->remove(label);
    }
    const int last = std::max(1, content_.steps - 1);
    step_axis_->setRange(-axis_padding, last + axis_padding);
    step_axis_->setStartValue(-axis_padding);
    const bool named = !content_.step_names.isEmpty() && content_.steps <= 14;
    const int interval = named ? 1 : std::max(1, qRound(round_up_nicely(last / 14.0)));
    for (int step = 0; step < content_.steps; step += interval) {
        step_axis_->append(named ? content_.step_names[step] : QString::number(step), step);
    }
}

void StepChart::update_value_axis() {
    std::vector<double> values;
    for (const Curve& curve : content_.curves) {
        for (const QPointF& point : curve.points) {
            values.push_back(point.y());
        }
    }
    auto [low, high] = content_.range.value_or(std::pair(0.0, 1.0));
    if (!content_.range && !values.empty()) {
        low = std::ranges::min(values);
        high = std::ranges::max(values);
    }
    const double margin = high > 0 ? std::max(0.08 * (high - low), 0.002 * high) : 1;
    const double interval = round_up_nicely((high - low + 2 * margin) / 5);
    // Qt draws a tick for every interval in the range, so the two must never be out of step.
    value_axis_->setTickInterval(std::max(interval, value_axis_->tickInterval()));
    value_axis_->setRange(low - margin, high + margin);
    value_axis_->setTickAnchor(std::ceil((low - margin) / interval) * interval + 0.0);
    value_axis_->setTickInterval(interval);
    value_axis_->setLabelFormat(high >= 1e7 ? "%.5g" : "%.7g");
}

void StepChart::apply_colours() {
    for (QAbstractAxis* axis : std::initializer_list<QAbstractAxis*>{step_axis_, value_axis_}) {
        axis->setLabelsFont(small_font(font()));
        axis->setLabelsColor(theme().muted);
        axis->setLinePenColor(theme().line);
        axis->setGridLineColor(with_alpha(theme().line, 0.7));
    }
    update_curves();
}

void StepChart::drawBackground(QPainter* painter, const QRectF& area) {
    painter->fillRect(area, theme().panel);
    const QRectF plot = chart()->plotArea();
    for (const int step : content_.shaded_steps) {
        // Whole pixels, so that neighbours join without a seam.
        const double left = std::round(x_of(step - 0.5));
        const double right = std::round(x_of(step + 0.5));
        painter->fillRect(QRectF(left, plot.top(), right - left, plot.height()), shading());
    }
}

void StepChart::drawForeground(QPainter* painter, const QRectF& /*area*/) {
    if (content_.steps == 0) {
        return;
    }
    const QRectF plot = chart()->plotArea();
    const double x = x_of(playhead_);
    painter->setPen(QPen(theme().accent, 1.5));
    painter->setBrush(theme().accent);
    painter->drawLine(QPointF(x, plot.top()), QPointF(x, plot.bottom()));
    painter->drawPolygon(
        QPolygonF{{x - 4, plot.top() - 3}, {x + 4, plot.top() - 3}, {x, plot.top() + 2}});
    if (content_.best) {
        draw_best_mark(*painter, position_of(*content_.best));
    }
    draw_legend(*painter);
}

void StepChart::draw_legend(QPainter& painter) const {
    constexpr double line_height = 19;
    painter.setFont(small_font(font()));
    QPointF key(width() - legend_width + 22, chart()->plotArea().top() + 10);
    const auto name_key = [&](const QString& name) {
        painter.setPen(theme().muted);
        painter.drawText(key + QPointF(15, 4), name);
        key.ry() += line_height;
    };
    for (const Curve& curve : content_.curves) {
        painter.setPen(pen_of(curve));
        painter.drawLine(key - QPointF(7, 0), key + QPointF(7, 0));
        name_key(curve.name);
    }
    if (!content_.shading_name.isEmpty()) {
        painter.fillRect(QRectF(key - QPointF(8, 6), QSizeF(16, 12)), shading());
        name_key(content_.shading_name);
    }
    if (content_.best) {
        draw_best_mark(painter, key);
        name_key(tr("Best"));
    }
}

void StepChart::mousePressEvent(QMouseEvent* event) {
    if (event->position().x() < width() - legend_width + 8) {
        mouseMoveEvent(event);
    }
}

void StepChart::mouseMoveEvent(QMouseEvent* event) {
    if (event->buttons().testFlag(Qt::LeftButton) && content_.steps > 0) {
        const double step = (event->position().x() - x_of(0)) / (x_of(1) - x_of(0));
        emit step_chosen(std::clamp(qRound(step), 0, content_.steps - 1));
    }
}

void StepChart::changeEvent(QEvent* event) {
    if (event->type() == QEvent::StyleChange) {
        apply_colours();
    }
    QChartView::changeEvent(event);
}

}  // namespace blockhub
