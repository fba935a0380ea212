#include "app/window/help.h"

#include <QCoreApplication>
#include <QMessageBox>

namespace blockhub {
namespace {

void show_page(QWidget* window, const QString& title, const QString& html) {
    auto* box = new QMessageBox(QMessageBox::NoIcon, title, html, QMessageBox::Close, window);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->open();
}

}  // namespace

void show_controls(QWidget* window) {
    show_page(
        window, QObject::tr("Mouse and Keys"),
        QObject::tr("<table cellpadding='4'>"
                    "<tr><td><b>Wheel</b></td><td>Zoom</td></tr>"
                    "<tr><td><b>Drag, arrow keys</b></td><td>Pan; rotate the brain</td></tr>"
                    "<tr><td><b>Shift-drag, right-drag</b></td><td>Pan the brain</td></tr>"
                    "<tr><td><b>Double click</b></td><td>Show the whole picture</td></tr>"
                    "<tr><td><b>Hover</b></td><td>Describe a coefficient or node</td></tr>"
                    "<tr><td><b>Click</b></td><td>Select a block or node</td></tr>"
                    "<tr><td><b>Ctrl-click</b></td><td>Select more blocks; show a route</td></tr>"
                    "<tr><td><b>Drag the selected node</b></td><td>Move it to another hub</td></tr>"
                    "<tr><td><b>Click the chart</b></td><td>Go to that step</td></tr>"
                    "</table><p>The menus list the shortcuts.</p>"));
}

void show_about(QWidget* window) {
    show_page(window, QObject::tr("About Blockhub"),
              QObject::tr("<h3>Blockhub %1</h3><p>Finds and shows the structure hidden in "
                          "optimisation problems.</p><p>KEE and SPATIAL are from T. Khaniyev, "
                          "<i>Data-driven Structure Detection in Optimization</i>, University of "
                          "Waterloo, 2018.</p><p>Built with Qt, VTK, COIN-OR CBC and LEMON.</p>")
                  .arg(QCoreApplication::applicationVersion()));
}

}  // namespace blockhub
