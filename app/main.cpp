#include <QApplication>
#include <QScreen>
#include <QSettings>
#include <cstdio>

#include "app/arguments/arguments.h"
#include "app/window/main_window.h"
#include "app/window/screenshot.h"
#include "core/documents/options/run_options.h"
#include "core/support/parallel.h"
#include "widgets/style/theme.h"

namespace blockhub {
namespace {

bool has_display() {
    return !qEnvironmentVariableIsEmpty("DISPLAY") ||
           !qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY") ||
           !qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM");
}

/// Without a display, Qt says for each window what it cannot tell a window manager.
void print_unless_about_platform(QtMsgType /*type*/, const QMessageLogContext& /*context*/,
                                 const QString& message) {
    if (!message.startsWith("This plugin does not support")) {
        std::fprintf(stderr, "%s\n", qPrintable(message));
    }
}

/// Invalid unless the text is like "1280x720".
QSize size_from(const QString& text) {
    const QStringList sides = text.split('x');
    const QSize size(sides.value(0).toInt(), sides.value(1).toInt());
    const bool sensible =
        sides.size() == 2 && size == size.expandedTo({100, 100}).boundedTo({16'000, 16'000});
    return sensible ? size : QSize();
}

bool wants_dark(const Options& options, const QSettings* settings) {
    if (options.has(option::colours)) {
        return options[option::colours] == option::Colours::Dark;
    }
    if (settings != nullptr && settings->contains(theme_setting)) {
        return settings->value(theme_setting) == "dark";
    }
    // Before a theme is applied, the palette is the desktop's.
    return settings != nullptr && theme().dark;
}

int run(const Arguments& arguments, char** program) {
    const Options& options = arguments.options;
    const bool interactive = !options.has(option::screenshot) && !options.has(option::exports);
    const bool sized = options.has(option::window_size);
    const QSize size = sized ? size_from(options[option::window_size].c_str()) : QSize(1440, 900);
    if (!size.isValid()) {
        std::fputs("blockhub: --size must be like 1280x720, with both from 100 to 16000\n", stderr);
        return BadUsage;
    }
    if (!has_display()) {
        if (interactive) {
            std::fputs("blockhub: there is no display; blockhub-cli works without one\n", stderr);
            return BadInput;
        }
        qputenv("QT_QPA_PLATFORM", "offscreen");
        qInstallMessageHandler(print_unless_about_platform);
    }
    const ThreadCap cap(options[option::threads]);
    int count = 1;
    const QApplication application(count, program);
    QApplication::setApplicationName("Blockhub");
    QApplication::setDesktopFileName("blockhub");
    QApplication::setApplicationVersion(BLOCKHUB_VERSION);
    QSettings stored("Blockhub", "Blockhub");
    QSettings* settings = interactive ? &stored : nullptr;
    apply_theme(wants_dark(options, settings));

    MainWindow window(settings);
    window.resize(interactive && !sized ? size.boundedTo(window.screen()->availableSize()) : size);
    if (!sized && !window.restore_layout() && interactive && window.size() != size) {
        // That leaves room for the title bar too.
        window.setWindowState(Qt::WindowMaximized);
    }
    if (!interactive) {
        window.setAttribute(Qt::WA_DontShowOnScreen);
        window.show();
        return save_pictures(window, arguments);
    }
    window.show();
    window.open({arguments.files, options});
    window.keeper().offer_recovery();
    return QApplication::exec();
}

}  // namespace
}  // namespace blockhub

int main(int argc, char** argv) {
    const auto parsed = blockhub::parse_window_arguments(argc, argv);
    if (const auto* arguments = std::get_if<blockhub::Arguments>(&parsed)) {
        return blockhub::run(*arguments, argv);
    }
    return *std::get_if<blockhub::ExitStatus>(&parsed);
}
