#include "app/window/main_window.h"

#include <QBoxLayout>
#include <QDropEvent>
#include <QFileInfo>
#include <QLabel>
#include <QMenu>
#include <QMimeData>
#include <QProgressBar>
#include <QSettings>
#include <QSplitter>
#include <QStackedWidget>
#include <QStandardPaths>
#include <QStatusBar>
#include <QUndoGroup>
#include <algorithm>

#include "app/brain/brain_workspace.h"
#include "app/jobs/paths.h"
#include "app/start/recent_files.h"
#include "app/start/start_page.h"
#include "app/structure/structure_workspace.h"
#include "app/window/help.h"
#include "widgets/controls/notice_bar.h"
#include "widgets/controls/timeline.h"
#include "widgets/network/map_view.h"
#include "widgets/style/parts.h"
#include "widgets/style/theme.h"

namespace blockhub {
namespace {

std::vector<std::filesystem::path> local_files(const QMimeData& dropped) {
    std::vector<std::filesystem::path> files;
    for (const QUrl& url : dropped.urls()) {
        if (url.isLocalFile()) {
            files.push_back(to_path(url.toLocalFile()));
        }
    }
    return files;
}

}  // namespace

MainWindow::MainWindow(QSettings* settings)
    : settings_(settings),
      actions_(*this),
      opener_(this),
      exporter_(this),
      downloader_(QStandardPaths::writableLocation(QStandardPaths::CacheLocation)),
      notice_(new NoticeBar),
      pages_(new QStackedWidget),
      start_(new StartPage),
      structure_(new StructureWorkspace),
      hubs_(new NetworkWorkspace(new MapView,
                                 tr("Scroll to zoom, drag to pan, click a node to select it."))),
      brain_(new BrainWorkspace),
      keeper_(
          this, workspaces(),
          settings != nullptr ? QFileInfo(settings->fileName()).path() + "/recovery" : QString()),
      status_(make_label({}, "muted")),
      elapsed_(make_label({}, "muted")),
      activity_(new QProgressBar) {
    setWindowIcon(themed_icon("blockhub"));
    setAcceptDrops(true);
    hubs_->offer_study();
    build_layout();
    connect_actions();
    connect_jobs();
    show_recent_files();
    show_workspace(-1);
}

QList<Workspace*> MainWindow::workspaces() const {
    return {structure_, hubs_, brain_};
}

void MainWindow::build_layout() {
    pages_->addWidget(start_);
    for (Workspace* workspace : workspaces()) {
        pages_->addWidget(workspace);
    }
    QVBoxLayout* column = make_column("", 0, 0);
    column->addWidget(actions_.make_header());
    column->addWidget(notice_);
    column->addWidget(pages_, 1);
    setCentralWidget(column->parentWidget());

    activity_->setRange(0, 0);
    activity_->setTextVisible(false);
    activity_->setFixedWidth(120);
    activity_->setAccessibleName(tr("Working"));
    status_->setAccessibleName(tr("Status"));
    status_->setMinimumWidth(1);
    statusBar()->setSizeGripEnabled(false);
    statusBar()->setContentsMargins(12, 0, 12, 0);
    statusBar()->addWidget(status_, 1);
    statusBar()->addPermanentWidget(activity_);
    statusBar()->addPermanentWidget(elapsed_);
}

void MainWindow::connect_actions() {
    const auto on = [this](QAction* action, auto response) {
        connect(action, &QAction::triggered, this, response);
    };
    on(actions_.open, [this] { opener_.choose_and_open(); });
    on(actions_.save, [this] { keeper_.save(*current_workspace(), false); });
    on(actions_.save_as, [this] { keeper_.save(*current_workspace(), true); });
    on(actions_.export_figure, [this] { exporter_.export_figure(*current_workspace()); });
    on(actions_.export_run, [this] { exporter_.export_animation(*current_workspace(), false); });
    on(actions_.export_turn, [this] { exporter_.export_animation(*current_workspace(), true); });
    on(actions_.copy_picture,
       [this] { exporter_.copy_figure(*current_workspace(), Workspace::FigureKind::Picture); });
    on(actions_.copy_chart,
       [this] { exporter_.copy_figure(*current_workspace(), Workspace::FigureKind::Chart); });
    on(actions_.quit, [this] { close(); });
    on(actions_.start_page, [this] { show_workspace(-1); });
    for (int index = 0; index < actions_.workspaces.size(); ++index) {
        on(actions_.workspaces[index], [this, index] { show_workspace(index); });
    }
    on(actions_.zoom_in, [this] { current_workspace()->picture().zoom(1.5); });
    on(actions_.zoom_out, [this] { current_workspace()->picture().zoom(1 / 1.5); });
    on(actions_.fit, [this] { current_workspace()->picture().fit(); });
    actions_.dark_theme->setChecked(theme().dark);
    on(actions_.dark_theme, [this](bool dark) {
        apply_theme(dark);
        if (settings_ != nullptr) {
            settings_->setValue(theme_setting, dark ? "dark" : "light");
        }
    });
    on(actions_.run, [this] { current_workspace()->run(); });
    on(actions_.stop, [this] {
        if (downloader_.running()) {
            downloader_.cancel();
        } else if (opener_.runner().running()) {
            opener_.runner().stop();
        } else if (Workspace* workspace = current_workspace()) {
            workspace->stop();
        }
    });
    on(actions_.controls, [this] { show_controls(this); });
    on(actions_.about, [this] { show_about(this); });
    connect(start_, &StartPage::open_wanted, actions_.open, &QAction::trigger);
    connect(start_, &StartPage::benchmark_chosen, &downloader_, &Downloader::fetch);
    connect(start_, &StartPage::request_chosen, this, &MainWindow::open);
}

void MainWindow::connect_jobs() {
    connect(&opener_, &FileOpener::read, this, &MainWindow::show_reading);
    connect(&opener_.runner(), &JobRunner::failed, this, &MainWindow::show_error);
    connect(&opener_.runner(), &JobRunner::running_changed, this, &MainWindow::update_status);
    connect(&exporter_, &Exporter::failed, this, &MainWindow::show_error);
    connect(&exporter_, &Exporter::saved, notice_, &NoticeBar::show_notice);
    connect(&downloader_, &Downloader::failed, this, &MainWindow::show_error);
    connect(&downloader_, &Downloader::changed, this, &MainWindow::update_status);
    connect(&downloader_, &Downloader::ready, this, &MainWindow::open);
    connect(&keeper_, &WorkKeeper::failed, this, &MainWindow::show_error);
    connect(&keeper_, &WorkKeeper::recovery_wanted, this, &MainWindow::open);
    connect(&keeper_, &WorkKeeper::saved, this, [this](const std::filesystem::path& path) {
        notice_->show_notice(tr("Saved %1.").arg(from_path(path)));
        remember(path, {});
    });
    for (Workspace* workspace : workspaces()) {
        connect(workspace, &Workspace::failed, this, &MainWindow::show_error);
        connect(workspace, &Workspace::noticed, notice_, &NoticeBar::show_notice);
        connect(workspace, &Workspace::activity_changed, this, &MainWindow::update_status);
        connect(workspace, &Workspace::edits_changed, this, &MainWindow::update_status);
        connect(workspace, &Workspace::open_wanted, this, &MainWindow::open);
        actions_.undo_stacks->addStack(&workspace->undo_stack());
    }
    status_timer_.setInterval(100);
    connect(&status_timer_, &QTimer::timeout, this, &MainWindow::update_status);
}

void MainWindow::open(const OpenRequest& request) {
    notice_->hide();
    opener_.open(request);
}

void MainWindow::set_playing_runs(bool playing) {
    for (Workspace* workspace : workspaces()) {
        workspace->set_playing_runs(playing);
    }
}

bool MainWindow::restore_layout() {
    if (settings_ == nullptr) {
        return false;
    }
    for (int index = 0; const Workspace* workspace : workspaces()) {
        workspace->panels().restoreState(
            settings_->value(QString("layout/panels%1").arg(index++)).toByteArray());
    }
    return restoreGeometry(settings_->value("layout/geometry").toByteArray());
}

void MainWindow::closeEvent(QCloseEvent* event) {
    for (Workspace* workspace : workspaces()) {
        if (workspace->has_unsaved_edits()) {
            event->ignore();
            show_workspace(static_cast<int>(workspaces().indexOf(workspace)));
            keeper_.before_discarding(*workspace,
                                      [this] { QTimer::singleShot(0, this, &QWidget::close); });
            return;
        }
    }
    if (settings_ != nullptr) {
        settings_->setValue("layout/geometry", saveGeometry());
        for (int index = 0; const Workspace* workspace : workspaces()) {
            settings_->setValue(QString("layout/panels%1").arg(index++),
                                workspace->panels().saveState());
        }
    }
}

Workspace* MainWindow::current_workspace() const {
    return qobject_cast<Workspace*>(pages_->currentWidget());
}

bool MainWindow::busy() {
    return opener_.runner().running() || downloader_.running() || exporter_.busy() ||
           keeper_.busy() || std::ranges::any_of(workspaces(), &Workspace::busy);
}

Workspace& MainWindow::workspace_for(const Opening& opening) const {
    const auto* instance = std::get_if<NetworkInstance>(&opening.file->instance);
    return *workspaces()[instance == nullptr ? 0 : instance->network.dimensions == 3 ? 2 : 1];
}

void MainWindow::show_reading(const Reading& reading) {
    for (const Opening& opening : reading.openings) {
        if (Workspace& workspace = workspace_for(opening); workspace.has_unsaved_edits()) {
            keeper_.before_discarding(workspace, [this, reading] { show_reading(reading); });
            return;
        }
    }
    for (const Opening& opening : reading.openings) {
        Workspace& workspace = workspace_for(opening);
        if (!workspace.open(opening)) {
            return;
        }
        show_workspace(static_cast<int>(workspaces().indexOf(&workspace)));
        remember(opening.saved_as.empty() ? workspace.file() : opening.saved_as,
                 opening.job.network);
    }
    opener_.set_model(structure_->model());
    for (const auto& [structure, source] : reading.structures) {
        structure_->import(structure, source);
        show_workspace(0);
    }
    if (!reading.surfaces.empty() && brain_->file().empty()) {
        show_error(tr("%1: a surface needs its connectome; open that first, or both together")
                       .arg(from_path(reading.surfaces.front())));
    } else if (!reading.surfaces.empty()) {
        brain_->open_surfaces(reading.surfaces);
        show_workspace(2);
    }
}

void MainWindow::remember(const std::filesystem::path& file, const NetworkOptions& options) {
    if (settings_ != nullptr) {
        remember_file(*settings_, file, options);
        show_recent_files();
    }
}

void MainWindow::show_workspace(int index) {
    (index < 0 ? actions_.start_page : actions_.workspaces[index])->setChecked(true);
    Workspace* workspace = workspaces().value(index);
    const bool open = workspace != nullptr && !workspace->file().empty();
    if (open) {
        pages_->setCurrentWidget(workspace);
        workspace->picture().setFocus();
        actions_.show_workspace_actions(workspace->edit_actions(), workspace->actions(),
                                        workspace->run_actions());
        actions_.undo_stacks->setActiveStack(&workspace->undo_stack());
        setWindowTitle(from_path(workspace->file().filename()) + tr("[*] – Blockhub"));
    } else {
        pages_->setCurrentWidget(start_);
        start_->setFocus();
        actions_.show_workspace_actions({}, {}, {});
        actions_.undo_stacks->setActiveStack(nullptr);
        setWindowTitle(tr("Blockhub[*]"));
    }
    for (QAction* action :
         {actions_.exports->menuAction(), actions_.export_figure, actions_.export_run,
          actions_.copy_picture, actions_.copy_chart, actions_.save, actions_.save_as,
          actions_.zoom_in, actions_.zoom_out, actions_.fit, actions_.run}) {
        action->setEnabled(open);
    }
    actions_.export_turn->setVisible(open && workspace->is_spatial());
    list_exports();
    update_status();
}

void MainWindow::list_exports() {
    qDeleteAll(std::exchange(export_actions_, {}));
    Workspace* workspace = current_workspace();
    if (workspace == nullptr) {
        return;
    }
    export_actions_ << actions_.exports->addSeparator();
    for (const Workspace::Export& choice : workspace->exports()) {
        export_actions_ << actions_.exports->addAction(
            tr("%1 (.%2)…").arg(choice.name, choice.suffix.section('.', -1)), this,
            [=, this] { exporter_.export_data(*workspace, choice); });
    }
}

void MainWindow::show_recent_files() {
    const auto requests =
        settings_ != nullptr ? recent_files(*settings_) : std::vector<OpenRequest>();
    start_->set_recent_files(requests);
    actions_.recent->clear();
    for (const OpenRequest& request : requests) {
        actions_.recent->addAction(from_path(request.files.front()).replace("&", "&&"), this,
                                   [this, request] { open(request); });
    }
    actions_.recent->setEnabled(!requests.empty());
}

void MainWindow::show_error(const QString& message) {
    notice_->show_error(message);
    emit failed(message);
}

void MainWindow::update_status() {
    const Workspace* workspace = current_workspace();
    const JobRunner* job = workspace != nullptr ? workspace->running_job() : nullptr;
    QString status =
        workspace != nullptr ? workspace->status() : tr("Choose a sample, or open or drop a file");
    if (opener_.runner().running()) {
        job = &opener_.runner();
        status = tr("Reading…");
    }
    const bool fetching = downloader_.running();
    status_->setText(fetching ? downloader_.status() : status);
    actions_.stop->setEnabled(job != nullptr || fetching);
    activity_->setVisible(job != nullptr || fetching);
    activity_->setMaximum(fetching && downloader_.progress() >= 0 ? 100 : 0);
    activity_->setValue(qRound(100 * downloader_.progress()));
    elapsed_->setText(job != nullptr ? tr("%1 s").arg(job->seconds(), 0, 'f', 1) : QString());
    setWindowModified(workspace != nullptr && workspace->has_unsaved_edits());
    job != nullptr ? status_timer_.start() : status_timer_.stop();
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    event->setAccepted(!local_files(*event->mimeData()).empty());
}

void MainWindow::dropEvent(QDropEvent* event) {
    open({local_files(*event->mimeData())});
    event->accept();
}

}  // namespace blockhub
