#include "widgets/charts/plot.h"

#include <QLineSeries>
#include <QValueAxis>

#include "core/support/indices.h"
#include "widgets/style/theme.h"

namespace blockhub {
namespace {

bool has_line(Plot::Style style) {
    return style != Plot::Style::Dots && style != Plot::Style::Cloud && style != Plot::Style::Marks;
}

bool has_dots(Plot::Style style) {
    return !has_line(style) || style == Plot::Style::LineWithDots;
}

QPen line_pen(const Plot::Series& series) {
    return {theme().category(series.colour), 1.8,
            series.style == Plot::Style::Dashes ? Qt::DashLine : Qt::SolidLine};
}

QList<QPointF> line_points(const Plot::Series& series) {
    QList<QPointF> line;
    for (const QPointF& point : has_line(series.style) ? series.points : QList<QPointF>()) {
        if (series.style == Plot::Style::Stairs && !line.isEmpty()) {
            line << QPointF(point.x(), line.back().y());
        }
        line << point;
    }
    return line;
}

}  // namespace

Plot::Plot(const QString& name, QWidget* parent) : ChartView(new QValueAxis, parent) {
    setAccessibleName(name);
}

void Plot::set_content(Content content) {
    content_ = std::move(content);
    x_axis().setTitleText(content_.x_title);
    y_axis().setTitleText(content_.y_title);
    fit_legend(legend());
    fit_axes();
    restyle();
}

void Plot::set_current(int item) {
    current_ = item;
    viewport()->update();
}

void Plot::fit_axes() {
    QPolygonF all;
    for (const Series& series : content_.series) {
        all << series.points;
    }
    const QRectF box = all.isEmpty() ? QRectF(0, 0, 1, 1) : all.boundingRect();
    const auto [low, high] = content_.range.value_or(std::pair(box.top(), box.bottom()));
    constexpr int width_of_y_labels = 70;
    constexpr int width_of_x_label = 50;
    const int room = (width() - legend_width() - width_of_y_labels) / width_of_x_label;
    fit_axis(x_axis(), box.left(), box.right(), std::clamp(room, 3, 7));
    fit_axis(y_axis(), low, high, 5);
}

void Plot::resizeEvent(QResizeEvent* event) {
    fit_axes();
    ChartView::resizeEvent(event);
}

void Plot::restyle() {
    while (lines_.size() < content_.series.size()) {
        add_series(lines_.emplace_back(new QLineSeries));
    }
    for (int index = 0; index < size_of(lines_); ++index) {
        const Series series = index < size_of(content_.series) ? content_.series[index] : Series();
        lines_[index]->setPen(line_pen(series));
        lines_[index]->replace(line_points(series));
    }
    viewport()->update();
}

// A QScatterSeries makes a graphics item for each point, which is too slow for thousands.
void Plot::draw_dots(QPainter& painter, const Series& series) const {
    const bool cloud = series.style == Style::Cloud;
    const QColor colour = with_alpha(theme().category(series.colour), cloud ? 0.25 : 0.85);
    for (int index = 0; index < series.points.size(); ++index) {
        const QPointF centre = position_of(series.points[index]);
        if (cloud) {
            painter.fillRect(QRect(centre.toPoint(), QSize(2, 2)), colour);
            continue;
        }
        painter.setPen(Qt::NoPen);
        painter.setBrush(colour);
        painter.drawEllipse(centre, 3, 3);
        if (series.style == Style::Marks) {
            draw_best_mark(painter, centre);
        }
        if (shows_marks() && !series.items.empty() && series.items[index] == current_) {
            painter.setPen(QPen(theme().accent, 1.8));
            painter.setBrush(Qt::NoBrush);
            painter.drawEllipse(centre, 8, 8);
        }
    }
}

void Plot::drawForeground(QPainter* painter, const QRectF& /*area*/) {
    for (const Series& series : content_.series) {
        if (has_dots(series.style) || series.points.size() == 1) {
            draw_dots(*painter, series);
        }
    }
    if (content_.best) {
        draw_best_mark(*painter, position_of(*content_.best));
    }
    draw_legend(*painter, legend());
}

std::vector<LegendEntry> Plot::legend() const {
    using Symbol = LegendEntry::Symbol;
    std::vector<LegendEntry> entries;
    for (const Series& series : content_.series) {
        if (series.name.isEmpty() || series.points.isEmpty()) {
            continue;
        }
        const Symbol line = series.style == Style::Dashes ? Symbol::Dashes : Symbol::Line;
        entries.push_back(
            {has_line(series.style) ? line : Symbol::Dot, series.name,
             series.style == Style::Marks ? theme().warning : theme().category(series.colour)});
    }
    if (content_.best) {
        entries.push_back({Symbol::Dot, content_.best_name, theme().warning});
    }
    return entries;
}

void Plot::mousePressEvent(QMouseEvent* event) {
    double nearest = 14;
    int chosen = -1;
    for (const Series& series : content_.series) {
        for (int index = 0; index < size_of(series.items); ++index) {
            const double gap =
                QLineF(event->position(), position_of(series.points[index])).length();
            if (gap < nearest) {
                nearest = gap;
                chosen = series.items[index];
            }
        }
    }
    if (chosen >= 0) {
        emit item_chosen(chosen);
    }
}

}  // namespace blockhub
