#include "widgets/brain/render_thread.h"

#include <QPointer>
#include <stdexcept>

namespace blockhub {

std::shared_ptr<RenderThread> RenderThread::shared() {
    static std::weak_ptr<RenderThread> existing;
    std::shared_ptr<RenderThread> thread =
        existing.expired() ? std::make_shared<RenderThread>() : existing.lock();
    existing = thread;
    return thread;
}

RenderThread::RenderThread() {
    QSurfaceFormat format;
    format.setRenderableType(QSurfaceFormat::OpenGL);
    format.setVersion(3, 2);
    format.setProfile(QSurfaceFormat::CoreProfile);
    surface_.setFormat(format);
    surface_.create();
    worker_.moveToThread(&thread_);
    thread_.start();
}

RenderThread::~RenderThread() {
    QMetaObject::invokeMethod(
        &worker_, [this] { scene_.reset(); }, Qt::BlockingQueuedConnection);
    thread_.quit();
    thread_.wait();
}

RenderThread::Result RenderThread::render(const Request& request) {
    try {
        if (!scene_) {
            scene_ = std::make_unique<BrainScene>(surface_);
        }
        return {scene_->render(request.content, request.camera, request.pixels, request.fine)};
    } catch (const std::runtime_error& error) {
        return {{}, error.what()};
    }
}

void RenderThread::render_later(const Request& request, QObject* receiver,
                                const std::function<void(const Result&)>& done) {
    QMetaObject::invokeMethod(&worker_, [=, this, alive = QPointer(receiver)] {
        QMetaObject::invokeMethod(&postman_, [=, result = render(request)] {
            if (!alive.isNull()) {
                done(result);
            }
        });
    });
}

RenderThread::Result RenderThread::render_now(const Request& request) {
    Result result;
    QMetaObject::invokeMethod(
        &worker_, [&] { result = render(request); }, Qt::BlockingQueuedConnection);
    return result;
}

}  // namespace blockhub
