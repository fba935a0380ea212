#pragma once

#include <QOffscreenSurface>
#include <QThread>
#include <functional>
#include <memory>

#include "widgets/brain/brain_scene.h"

namespace blockhub {

/// The one thread on which VTK draws, so that no frame holds up the window.
class RenderThread {
public:
    struct Request {
        std::shared_ptr<const SceneContent> content;
        OrbitCamera camera;
        QSize pixels;
        /// With the whole surface, sorted transparency and smooth edges.
        bool fine = false;
        bool operator==(const Request&) const = default;
    };
    struct Result {
        QImage image;
        /// Why there is no image.
        QString problem;
    };

    /// Views share it, and it ends with the last of them.
    static std::shared_ptr<RenderThread> shared();

    RenderThread();
    ~RenderThread();
    RenderThread(const RenderThread&) = delete;
    RenderThread& operator=(const RenderThread&) = delete;

    /// Calls `done` on the window's thread, unless `receiver` is gone by then.
    void render_later(const Request& request, QObject* receiver,
                      const std::function<void(const Result&)>& done);
    Result render_now(const Request& request);

private:
    Result render(const Request& request);

    QOffscreenSurface surface_;
    QThread thread_;
    /// They live on the thread, and on the window's.
    QObject worker_;
    QObject postman_;
    std::unique_ptr<BrainScene> scene_;
};

}  // namespace blockhub
