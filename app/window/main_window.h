#pragma once

#include <QMainWindow>
#include <QTimer>

#include "app/jobs/file_opener.h"
#include "app/window/exporter.h"
#include "app/window/window_actions.h"

class QLabel;
class QProgressBar;
class QSettings;
class QStackedWidget;

namespace blockhub {

class BrainWorkspace;
class NetworkWorkspace;
class NoticeBar;
class StartPage;
class StructureWorkspace;
class Workspace;

/// The key under which the settings keep "light" or "dark".
inline constexpr const char* theme_setting = "theme";

/// The start page and the three workspaces. Each workspace keeps its file and its run while another
/// is shown.
class MainWindow : public QMainWindow {
    Q_OBJECT
public:
    /// Recent files and the theme are kept in `settings`, which must outlive the window. With null,
    /// nothing is remembered.
    explicit MainWindow(QSettings* settings = nullptr);

    /// Reads the files in the background, then shows each in its workspace and starts its run.
    /// If one cannot be read, a message says why and the open work stays.
    void open(const OpenRequest& request);

    /// Null while the start page shows.
    [[nodiscard]] Workspace* current_workspace() const;
    /// Whether a file is being read or any workspace is running.
    [[nodiscard]] bool busy();

    [[nodiscard]] FileOpener& opener() { return opener_; }
    [[nodiscard]] StructureWorkspace& structure() const { return *structure_; }
    [[nodiscard]] NetworkWorkspace& hubs() const { return *hubs_; }
    [[nodiscard]] BrainWorkspace& brain() const { return *brain_; }

signals:
    /// An error has been shown to the user.
    void failed(const QString& message);

protected:
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    [[nodiscard]] QList<Workspace*> workspaces() const;
    void build_layout();
    void connect_actions();
    void connect_jobs();
    void show_file(const std::shared_ptr<const OpenedFile>& file, const JobArguments& job);
    /// -1 is the start page, which also stands in for a workspace with nothing open.
    void show_workspace(int index);
    void list_exports();
    void show_recent_files();
    void show_error(const QString& message);
    void update_status();

    QSettings* settings_;
    WindowActions actions_;
    FileOpener opener_;
    Exporter exporter_;
    NoticeBar* notice_;
    QStackedWidget* pages_;
    StartPage* start_;
    StructureWorkspace* structure_;
    NetworkWorkspace* hubs_;
    BrainWorkspace* brain_;
    QLabel* status_;
    QLabel* elapsed_;
    QProgressBar* activity_;
    QTimer status_timer_;
    QList<QAction*> export_actions_;
};

}  // namespace blockhub
