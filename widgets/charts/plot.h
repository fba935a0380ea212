#pragma once

#include <optional>
#include <vector>

#include "widgets/charts/chart_view.h"

class QLineSeries;

namespace blockhub {

/// Lines and dots over two numeric axes. A dot can be clicked.
class Plot : public ChartView {
    Q_OBJECT
public:
    enum class Style { Line, Dashes, Stairs, Dots, LineWithDots, Cloud, Marks };

    struct Series {
        /// Empty for none in the legend.
        QString name;
        Style style = Style::Line;
        /// A category of the theme; negative for grey.
        int colour = -1;
        QList<QPointF> points;
        /// What `item_chosen` says for each point. Empty if they cannot be clicked.
        std::vector<int> items;
    };

    struct Content {
        QString x_title;
        QString y_title;
        std::vector<Series> series;
        /// A point to single out, and what to call it.
        std::optional<QPointF> best;
        QString best_name;
        /// If absent, the vertical axis fits the series.
        std::optional<std::pair<double, double>> range;
    };

    explicit Plot(const QString& name, QWidget* parent = nullptr);

    void set_content(Content content);
    [[nodiscard]] const Content& content() const { return content_; }
    /// Rings the points of an item. Negative for none.
    void set_current(int item);

signals:
    void item_chosen(int item);

protected:
    void restyle() override;
    void drawForeground(QPainter* painter, const QRectF& area) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    void fit_axes();
    void draw_dots(QPainter& painter, const Series& series) const;
    [[nodiscard]] std::vector<LegendEntry> legend() const;

    Content content_;
    std::vector<QLineSeries*> lines_;
    int current_ = -1;
};

}  // namespace blockhub
