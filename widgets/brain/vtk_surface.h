#pragma once

#include <vtkSmartPointer.h>

#include <QImage>
#include <QOffscreenSurface>
#include <QOpenGLContext>

class vtkGenericOpenGLRenderWindow;
class vtkRenderer;

namespace blockhub {

/// Lets VTK draw with an OpenGL context of Qt 6, off screen. Debian's own VTK widget is built on
/// Qt 5, and a QOpenGLWidget would make the whole window depend on OpenGL.
class VtkSurface {
public:
    /// Throws std::runtime_error if OpenGL 3.2 is not available.
    VtkSurface(vtkRenderer* renderer, QOffscreenSurface& surface);
    ~VtkSurface();
    VtkSurface(const VtkSurface&) = delete;
    VtkSurface& operator=(const VtkSurface&) = delete;

    QImage render(const QSize& pixels);

private:
    QOffscreenSurface& surface_;
    QOpenGLContext context_;
    vtkSmartPointer<vtkGenericOpenGLRenderWindow> window_;
};

}  // namespace blockhub
