#include "app/window/screenshot.h"

#include <QEventLoop>
#include <cstdio>

#include "app/brain/brain_workspace.h"
#include "app/window/main_window.h"
#include "core/io/file_error.h"
#include "widgets/brain/brain_view.h"

namespace blockhub {
namespace {

void process_events_for(int milliseconds) {
    QEventLoop loop;
    QTimer::singleShot(milliseconds, &loop, &QEventLoop::quit);
    loop.exec();
}

ExitStatus complain(const QString& message) {
    std::fprintf(stderr, "blockhub: %s\n", qUtf8Printable(message));
    return BadInput;
}

}  // namespace

ExitStatus take_screenshot(MainWindow& window, const OpenRequest& request,
                           const std::filesystem::path& path) {
    QString failure;
    const QObject listener;
    QObject::connect(&window, &MainWindow::failed, &listener,
                     [&](const QString& message) { failure = message; });
    window.opener().set_interactive(false);
    window.open(request);
    while (window.busy() && failure.isEmpty()) {
        process_events_for(20);
    }
    if (failure.isEmpty()) {
        failure = window.brain().brain().graphics_problem();
    }
    if (!failure.isEmpty()) {
        return complain(failure);
    }
    if (Workspace* workspace = window.current_workspace()) {
        workspace->show_result();
        do {
            process_events_for(20);
        } while (workspace->picture().animating() || window.busy());
    }
    try {
        save_png(window.grab().toImage(), path);
    } catch (const FileError& error) {
        return complain(error.what());
    }
    return Done;
}

}  // namespace blockhub
