#pragma once

#include <QImage>
#include <QObject>
#include <filesystem>

#include "app/window/workspace.h"

namespace blockhub {

/// Throws FileError.
void save_png(const QImage& image, const std::filesystem::path& path);

/// Saves what a workspace shows at the moment of asking, to a file that the user then chooses.
class Exporter : public QObject {
    Q_OBJECT
public:
    explicit Exporter(QWidget* window);

    void export_data(Workspace& workspace, const Workspace::Export& choice);
    void export_picture(Workspace& workspace);

signals:
    void saved(const QString& message);
    void failed(const QString& message);

private:
    QWidget* window_;
    JobRunner runner_;
};

}  // namespace blockhub
