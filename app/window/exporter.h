#pragma once

#include <QImage>
#include <QObject>
#include <filesystem>

#include "app/jobs/job_runner.h"

namespace blockhub {

class StructureWorkspace;
class Workspace;

/// Throws FileError.
void save_png(const QImage& image, const std::filesystem::path& path);

/// Saves what a workspace shows at the moment of asking, to a file that the user then chooses.
class Exporter : public QObject {
    Q_OBJECT
public:
    explicit Exporter(QWidget* window);

    void export_structure(StructureWorkspace& workspace);
    void export_picture(Workspace& workspace);

signals:
    void saved(const QString& message);
    void failed(const QString& message);

private:
    /// `write` runs in the background, and returns what to tell the user.
    void ask_and_save(Workspace& workspace, const QString& title, const QString& suffix,
                      const std::function<QString(const std::filesystem::path&)>& write);

    QWidget* window_;
    JobRunner runner_;
};

}  // namespace blockhub
