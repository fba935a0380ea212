#include "widgets/brain/vtk_surface.h"

#include <vtkGenericOpenGLRenderWindow.h>
#include <vtkRenderer.h>
#include <vtkUnsignedCharArray.h>

#include <stdexcept>

namespace blockhub {

VtkSurface::VtkSurface(vtkRenderer* renderer, QOffscreenSurface& surface) : surface_(surface) {
    context_.setFormat(surface.requestedFormat());
    if (!context_.create() || context_.format().version() < surface.requestedFormat().version() ||
        !context_.makeCurrent(&surface_)) {
        throw std::runtime_error("this display offers no OpenGL 3.2");
    }
    window_ = vtkSmartPointer<vtkGenericOpenGLRenderWindow>::New();
    // We make the context current before each call into VTK, so it need never ask.
    window_->SetIsCurrent(true);
    window_->SetSupportsOpenGL(1);
    window_->SetOwnContext(0);
    window_->SetFrameBlitModeToNoBlit();
    window_->SetMultiSamples(0);
    window_->SetReadyForRendering(true);
    window_->OpenGLInit();
    window_->AddRenderer(renderer);
}

VtkSurface::~VtkSurface() {
    context_.makeCurrent(&surface_);
    window_->Finalize();
    window_ = nullptr;
    context_.doneCurrent();
}

QImage VtkSurface::render(const QSize& pixels) {
    context_.makeCurrent(&surface_);
    window_->SetSize(pixels.width(), pixels.height());
    window_->Render();

    QImage image(pixels, QImage::Format_RGBX8888);
    const vtkNew<vtkUnsignedCharArray> bytes;
    bytes->SetNumberOfComponents(4);
    bytes->SetArray(image.bits(), image.sizeInBytes(), /*save=*/1);
    window_->GetRGBACharPixelData(0, 0, pixels.width() - 1, pixels.height() - 1, /*front=*/1,
                                  bytes);
    // OpenGL's first row is the bottom one.
    return std::move(image).mirrored().convertToFormat(QImage::Format_RGB32);
}

}  // namespace blockhub
