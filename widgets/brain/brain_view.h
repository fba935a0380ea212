#pragma once

#include <QImage>
#include <QTimer>
#include <memory>

#include "widgets/brain/orbit_camera.h"
#include "widgets/network/network_view.h"

namespace blockhub {

class BrainScene;
struct SceneContent;

/// A network in space, drawn by VTK. Dragging rotates it; with Shift or another button, it pans.
class BrainView : public NetworkView {
    Q_OBJECT
public:
    explicit BrainView(QWidget* parent = nullptr);
    ~BrainView() override;

    void look_from(Viewpoint viewpoint);
    void fit() override;
    [[nodiscard]] QPointF position_of(int node) const override;

    /// Why nothing can be drawn, once a network is set; empty if all is well.
    [[nodiscard]] const QString& graphics_problem() const { return graphics_problem_; }

protected:
    void paint(QPainter& painter) override;
    void zoom_at(const QPointF& position, double factor) override;
    void drag(const QPointF& distance, bool alternate) override;
    void network_changed() override;
    void content_changed() override;
    [[nodiscard]] double radius_of(int node) const override;
    [[nodiscard]] double frontness_of(int node) const override;

private:
    [[nodiscard]] double scene_radius(int node) const;
    void add_hulls(SceneContent& content) const;
    void add_lines(SceneContent& content) const;
    void paint_compass(QPainter& painter) const;

    std::unique_ptr<BrainScene> scene_;
    QString graphics_problem_;
    OrbitCamera camera_;
    /// The nodes, moved and scaled into the unit ball.
    std::vector<QVector3D> places_;
    /// Runs while the camera is in motion, when frames are drawn without smoothing.
    QTimer motion_;
    /// The last frame, which hovering reuses. Null when the content has changed.
    QImage frame_;
    OrbitCamera frame_camera_;
    QSize frame_pixels_;
};

}  // namespace blockhub
