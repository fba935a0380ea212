#pragma once

#include <QMainWindow>
#include <QTimer>

#include "app/start/downloader.h"
#include "app/window/exporter.h"
#include "app/window/file_opener.h"
#include "app/window/window_actions.h"
#include "app/window/work_keeper.h"
#include "widgets/controls/field_guard.h"

class QLabel;
class QProgressBar;
class QSettings;
class QStackedWidget;

namespace blockhub {

class NoticeBar;
class StartPage;

/// The key under which the settings keep "light" or "dark".
inline constexpr const char* theme_setting = "theme";

/// The start page and the three workspaces. Each workspace keeps its file and its run while another
/// is shown.
class MainWindow : public QMainWindow {
    Q_OBJECT
public:
    /// Recent files, the layout and the theme are kept in `settings`, which must outlive the
    /// window, and copies for recovery beside its file. With null, nothing is remembered.
    explicit MainWindow(QSettings* settings = nullptr);

    /// Reads the files in the background, then shows each in its workspace and starts its run.
    /// If one cannot be read, a message says why and the open work stays.
    void open(const OpenRequest& request);
    /// If false, runs go straight to their results.
    void set_playing_runs(bool playing);
    /// False if the settings have none.
    bool restore_layout();

    /// Null while the start page shows.
    [[nodiscard]] Workspace* current_workspace() const;
    /// Whether anything is being fetched, read, computed or saved.
    [[nodiscard]] bool busy();

    [[nodiscard]] FileOpener& opener() { return opener_; }
    [[nodiscard]] Exporter& exporter() { return exporter_; }
    [[nodiscard]] Downloader& downloader() { return downloader_; }
    [[nodiscard]] WorkKeeper& keeper() { return keeper_; }
    [[nodiscard]] Workspace& structure() const { return *structure_; }
    [[nodiscard]] Workspace& hubs() const { return *hubs_; }
    [[nodiscard]] Workspace& brain() const { return *brain_; }

signals:
    /// An error has been shown to the user.
    void failed(const QString& message);

protected:
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    void closeEvent(QCloseEvent* event) override;

private:
    [[nodiscard]] QList<Workspace*> workspaces() const;
    [[nodiscard]] Workspace& workspace_for(const Work& work) const;
    void build_layout();
    void connect_actions();
    void connect_jobs();
    void show_reading(const Reading& reading);
    /// False if the work was refused.
    bool show_work(const Work& work, const Reading& reading);
    void import_structures(const Reading& reading);
    void remember(const std::filesystem::path& file, const Options& options);
    /// -1 is the start page, which also stands in for a workspace with nothing open.
    void show_workspace(int index);
    void list_exports();
    void show_recent_files();
    void show_error(const QString& message);
    void update_status();

    QSettings* settings_;
    FieldGuard field_guard_;
    WindowActions actions_;
    FileOpener opener_;
    Exporter exporter_;
    Downloader downloader_;
    NoticeBar* notice_;
    QStackedWidget* pages_;
    StartPage* start_;
    Workspace* structure_;
    Workspace* hubs_;
    Workspace* brain_;
    WorkKeeper keeper_;
    QLabel* status_;
    QLabel* elapsed_;
    QProgressBar* activity_;
    QTimer status_timer_;
    QList<QAction*> export_actions_;
};

}  // namespace blockhub
