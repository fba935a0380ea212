#pragma once

#include <memory>
#include <vector>

#include "core/hubs/network.h"
#include "widgets/canvas/canvas.h"
#include "widgets/network/node_style.h"

namespace blockhub {

/// What the map and the brain share: a network, the drawing of a stage, the selection and the
/// labels.
class NetworkView : public Canvas {
    Q_OBJECT
public:
    struct Layers {
        bool hulls = true;
        bool spokes = true;
        bool links = true;
        bool labels = true;
        /// Of all nodes, as far as there is room.
        bool names = false;
    };

    using Canvas::Canvas;

    /// The network must have coordinates. Shows its bare nodes, unzoomed, with nothing selected.
    void set_network(std::shared_ptr<const Network> network);
    void show_drawing(NetworkDrawing drawing);
    [[nodiscard]] const NetworkDrawing& drawing() const { return drawing_; }
    void set_layers(const Layers& layers);
    [[nodiscard]] const Layers& layers() const { return layers_; }
    void set_node_style(NodeStyle style);
    [[nodiscard]] const NodeStyle& node_style() const { return style_; }
    void set_marks(NodeMarks marks);
    [[nodiscard]] const NodeMarks& marks() const { return marks_; }
    [[nodiscard]] virtual bool is_shown(int node) const;

    /// Rings a node and fades the clusters other than its own. Negative for none.
    void select_node(int node);
    [[nodiscard]] int selected_node() const { return selected_; }

    /// In the widget.
    [[nodiscard]] virtual QPointF position_of(int node) const = 0;
    /// The node whose mark is at `position`, else one within a few pixels, else -1.
    [[nodiscard]] int node_at(const QPointF& position) const;

signals:
    /// The user clicked a node, or elsewhere (-1). `second` is true with Ctrl.
    void node_chosen(int node, bool second);
    /// The drawing or the selection.
    void drawing_changed();
    /// The user dragged the selected node onto another.
    void node_dropped(int node, int target);

protected:
    /// The network has been replaced.
    virtual void network_changed() = 0;
    /// The drawing, the layers, the selection or the theme have changed.
    virtual void content_changed() = 0;
    /// Of a node's mark, in pixels.
    [[nodiscard]] virtual double radius_of(int node) const = 0;
    /// Of two marks at one place, the one with the higher value is seen.
    [[nodiscard]] virtual double frontness_of(int node) const = 0;

    /// Null until one is set.
    [[nodiscard]] const Network* network() const { return network_.get(); }
    /// About 1, by the node's flow and role.
    [[nodiscard]] double relative_size(int node) const;
    [[nodiscard]] bool is_faded(int colour) const;
    [[nodiscard]] QColor colour_of(int node) const;
    /// Rings, the route, and names placed within `bounds` so that they do not overlap.
    void paint_annotations(QPainter& painter, const QRectF& bounds) const;
    [[nodiscard]] std::vector<LegendEntry> legend() const;

    void put_down(const QPointF& position) override;
    void click(const QPointF& position) override;
    [[nodiscard]] QStringList describe(const QPointF& position) const override;
    void changeEvent(QEvent* event) override;

private:
    void paint_labels(QPainter& painter, const QRectF& bounds) const;
    /// Only if there is room for it, which it adds to `taken`.
    void paint_label(QPainter& painter, int node, const QRectF& bounds,
                     std::vector<QRectF>& taken) const;
    void refresh();

    std::shared_ptr<const Network> network_;
    NetworkDrawing drawing_;
    Layers layers_;
    NodeStyle style_;
    NodeMarks marks_;
    std::vector<double> flow_size_;
    int selected_ = -1;
};

}  // namespace blockhub
