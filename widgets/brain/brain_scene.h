#pragma once

#include <QColor>
#include <QImage>
#include <QVector3D>
#include <array>
#include <memory>
#include <vector>

#include "widgets/brain/orbit_camera.h"

namespace blockhub {

/// Shapes within about 1 of the origin.
struct SceneContent {
    struct Sphere {
        QVector3D centre;
        double radius = 0;
        QColor colour;
    };
    struct Segment {
        std::array<QVector3D, 2> ends;
        QColor colour;
        /// Of a tube. Lines are a pixel wide.
        double radius = 0;
    };
    struct Triangle {
        std::array<QVector3D, 3> corners;
        QColor colour;
    };

    QColor background;
    std::vector<Sphere> spheres;
    std::vector<Segment> tubes;
    /// Only these two may be translucent.
    std::vector<Segment> lines;
    std::vector<Triangle> triangles;
};

/// Renders a `SceneContent` with VTK.
class BrainScene {
public:
    /// Throws std::runtime_error if OpenGL 3.2 is not available.
    BrainScene();
    ~BrainScene();
    BrainScene(const BrainScene&) = delete;
    BrainScene& operator=(const BrainScene&) = delete;

    void set_content(const SceneContent& content);
    QImage render(const OrbitCamera& camera, const QSize& pixels);

private:
    struct Pipeline;
    std::unique_ptr<Pipeline> pipeline_;
};

}  // namespace blockhub
