#include "widgets/charts/step_chart.h"

#include <QCategoryAxis>
#include <QLineSeries>
#include <algorithm>
#include <cmath>

#include "core/support/indices.h"
#include "widgets/canvas/round_numbers.h"
#include "widgets/style/theme.h"

namespace blockhub {
namespace {

/// Room before the first step and after the last, in steps.
constexpr double axis_padding = 0.5;

QPen pen_of(const StepChart::Curve& curve) {
    return curve.colour < 0 ? QPen(theme().text, 2.2) : QPen(theme().category(curve.colour), 1.5);
}

QColor shading() {
    return with_alpha(theme().muted, 0.16);
}

}  // namespace

StepChart::StepChart(QWidget* parent)
    : ChartView(new QCategoryAxis, parent), step_axis_(static_cast<QCategoryAxis*>(&x_axis())) {
    viewport()->setCursor(Qt::PointingHandCursor);
    step_axis_->setLabelsPosition(QCategoryAxis::AxisLabelsPositionOnValue);
}

void StepChart::set_content(Content content) {
    const bool same_steps =
        content.steps == content_.steps && content.step_names == content_.step_names;
    content_ = std::move(content);
    if (!same_steps) {
        update_step_axis();
    }
    update_value_axis();
    restyle();
    viewport()->update();
}

void StepChart::set_playhead(int step) {
    playhead_ = step;
    viewport()->update();
}

double StepChart::x_of(double step) const {
    return position_of({step, 0}).x();
}

void StepChart::restyle() {
    // In the window the word stands beside the axis, where it takes no height.
    // A panel that is too narrow for the steps' names numbers them.
    constexpr int axis_room = 90;
    const QFontMetrics metrics(x_axis().labelsFont());
    const bool crowded = std::ranges::any_of(content_.step_names, [&](const QString& name) {
        return metrics.horizontalAdvance(name) * content_.steps > width() - axis_room;
    });
    const bool titled = LegendCollector::is_active() && (content_.step_names.isEmpty() || crowded);
    x_axis().setTitleText(titled ? tr("Step") : QString());
    if (titled != std::exchange(titled_, titled)) {
        update_step_axis();
    }
    while (series_.size() < content_.curves.size()) {
        add_series(series_.emplace_back(new QLineSeries));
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
    const bool named = !titled_ && !content_.step_names.isEmpty() && content_.steps <= 14;
    // A figure's panel may be narrow.
    const double most_ticks = titled_ ? 6 : 14;
    const int interval = named ? 1 : std::max(1, qRound(round_up_nicely(last / most_ticks)));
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
    fit_axis(y_axis(), low, high, 5);
}

void StepChart::drawBackground(QPainter* painter, const QRectF& area) {
    ChartView::drawBackground(painter, area);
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
    if (shows_marks()) {
        const QRectF plot = chart()->plotArea();
        const double x = x_of(playhead_);
        painter->setPen(QPen(theme().accent, 1.5));
        painter->setBrush(theme().accent);
        painter->drawLine(QPointF(x, plot.top()), QPointF(x, plot.bottom()));
        painter->drawPolygon(
            QPolygonF{{x - 4, plot.top() - 3}, {x + 4, plot.top() - 3}, {x, plot.top() + 2}});
    }
    if (content_.best) {
        draw_best_mark(*painter, position_of(*content_.best));
    }
    if (content_.step_names.isEmpty() && !LegendCollector::is_active()) {
        painter->setFont(x_axis().labelsFont());
        painter->setPen(theme().muted);
        painter->drawText(chart()->plotArea().bottomRight() + QPointF(14, 17), tr("Step"));
    }
    draw_legend(*painter, legend());
}

std::vector<LegendEntry> StepChart::legend() const {
    using Symbol = LegendEntry::Symbol;
    std::vector<LegendEntry> entries;
    for (const Curve& curve : content_.curves) {
        entries.push_back({Symbol::Line, curve.name, pen_of(curve).color()});
    }
    if (!content_.shading_name.isEmpty()) {
        entries.push_back({Symbol::Square, content_.shading_name, shading()});
    }
    if (content_.best) {
        entries.push_back({Symbol::Dot, tr("Best"), theme().warning});
    }
    return entries;
}

void StepChart::mousePressEvent(QMouseEvent* event) {
    if (event->position().x() < width() - legend_width() + 8) {
        mouseMoveEvent(event);
    }
}

void StepChart::mouseMoveEvent(QMouseEvent* event) {
    if (event->buttons().testFlag(Qt::LeftButton) && content_.steps > 0) {
        const double step = (event->position().x() - x_of(0)) / (x_of(1) - x_of(0));
        emit step_chosen(std::clamp(qRound(step), 0, content_.steps - 1));
    }
}

}  // namespace blockhub
