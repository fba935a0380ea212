#pragma once

#include <QColor>
#include <QImage>
#include <QVector3D>
#include <array>
#include <memory>
#include <vector>

#include "core/geometry/surface.h"
#include "widgets/brain/orbit_camera.h"

class QOffscreenSurface;

namespace blockhub {

/// A surface, and a simpler one to draw while things move.
struct Cortex {
    Surface fine;
    Surface coarse;
};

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
    std::vector<Segment> lines;
    std::vector<Triangle> triangles;
    /// In the network's coordinates, which `centre` and `radius` turn into the scene's. May be
    /// null.
    std::shared_ptr<const Cortex> cortex;
    QColor cortex_colour;
    Point centre{};
    double radius = 1;
    /// A point and a normal each. They cut the triangles and the cortex.
    std::vector<std::array<QVector3D, 2>> cuts;
};

QVector3D into_unit_ball(const Point& point, const Point& centre, double radius);

/// As VTK's XML poly data, in the network's coordinates.
std::string format_vtp(const SceneContent& content);

/// Renders a `SceneContent` with VTK.
class BrainScene {
public:
    /// Throws std::runtime_error if OpenGL 3.2 is not available.
    explicit BrainScene(QOffscreenSurface& target);
    ~BrainScene();
    BrainScene(const BrainScene&) = delete;
    BrainScene& operator=(const BrainScene&) = delete;

    QImage render(const std::shared_ptr<const SceneContent>& content, const OrbitCamera& camera,
                  const QSize& pixels, bool fine);

private:
    struct Pipeline;
    std::unique_ptr<Pipeline> pipeline_;
};

}  // namespace blockhub
