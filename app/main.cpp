#include <QApplication>
#include <QScreen>
#include <QSettings>
#include <cstdio>

#include "app/cli/arguments.h"
#include "app/window/main_window.h"
#include "app/window/screenshot.h"
#include "widgets/style/theme.h"

namespace blockhub {
namespace {

bool has_display() {
    return !qEnvironmentVariableIsEmpty("DISPLAY") ||
           !qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") ||
           !qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM");
}

bool wants_dark(const WindowArguments& arguments, const QSettings* settings) {
    if (!arguments.theme.empty()) {
        return arguments.theme == "dark";
    }
    if (settings != nullptr && settings->contains(theme_setting)) {
        return settings->value(theme_setting) == "dark";
    }
    // Before a theme is applied, the palette is the desktop's.
    return settings != nullptr && theme().dark;
}

int run(const WindowArguments& arguments, char** program) {
    const bool interactive = arguments.screenshot.empty() && arguments.exports.empty();
    if (!has_display()) {
        if (interactive) {
            std::fputs("blockhub: there is no display; blockhub-cli works without one\n", stderr);
            return BadInput;
        }
        qputenv("QT_QPA_PLATFORM", "offscreen");
    }
    const ThreadCap cap(arguments.job.threads);
    int count = 1;
    const QApplication application(count, program);
    QApplication::setApplicationName("Blockhub");
    QApplication::setDesktopFileName("blockhub");
    QApplication::setApplicationVersion(BLOCKHUB_VERSION);
    QSettings stored("Blockhub", "Blockhub");
    QSettings* settings = interactive ? &stored : nullptr;
    apply_theme(wants_dark(arguments, settings));

    MainWindow window(settings);
    const auto [width, height] = arguments.size.value_or(std::pair(1440, 900));
    const QSize size(width, height);
    window.resize(interactive && !arguments.size ? size.boundedTo(window.screen()->availableSize())
                                                 : size);
    if (!arguments.size) {
        window.restore_layout();
    }
    if (!interactive) {
        window.setAttribute(Qt::WA_DontShowOnScreen);
        window.show();
        return save_pictures(window, arguments);
    }
    window.show();
    window.open({arguments.files, arguments.job});
    window.keeper().offer_recovery();
    return QApplication::exec();
}

}  // namespace
}  // namespace blockhub

int main(int argc, char** argv) {
    const auto parsed = blockhub::parse_window_arguments(argc, argv);
    if (const auto* arguments = std::get_if<blockhub::WindowArguments>(&parsed)) {
        return blockhub::run(*arguments, argv);
    }
    return *std::get_if<blockhub::ExitStatus>(&parsed);
}
