#define CATCH_CONFIG_RUNNER
#include <QApplication>
#include <QStandardPaths>
#include <catch2/catch.hpp>

int main(int argc, char** argv) try {
    Catch::Session session;
    if (const int status = session.applyCommandLine(argc, argv)) {
        return status;
    }
    // The build lists the tests, and may have no display.
    if (session.config().listTestNamesOnly() || session.config().listReporters()) {
        return session.run();
    }
    QStandardPaths::setTestModeEnabled(true);
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    const QApplication application(argc, argv);
    QLocale::setDefault(QLocale::c());
    return session.run();
} catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
}
