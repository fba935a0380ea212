#include "app/window/main_window.h"

#include <QBoxLayout>
#include <QDropEvent>
#include <QLabel>
#include <QMenu>
#include <QMimeData>
#include <QProgressBar>
#include <QSettings>
#include <QStackedWidget>
#include <QStatusBar>
#include <QUndoGroup>
#include <algorithm>

#include "app/brain/brain_workspace.h"
#include "app/jobs/file_dialogs.h"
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
      notice_(new NoticeBar),
      pages_(new QStackedWidget),
      start_(new StartPage),
      structure_(new StructureWorkspace),
      hubs_(new NetworkWorkspace(new MapView,
                                 tr("Scroll to zoom, drag to pan, click a node to select it."))),
      brain_(new BrainWorkspace),
      status_(make_label({}, "muted")),
      elapsed_(make_label({}, "muted")),
      activity_(new QProgressBar) {
    setWindowIcon(themed_icon("blockhub"));
    setAcceptDrops(true);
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
    on(actions_.export_picture, [this] { exporter_.export_picture(*current_workspace()); });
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
        if (opener_.runner().running()) {
            opener_.runner().stop();
        } else if (Workspace* workspace = current_workspace()) {
            workspace->stop();
        }
    });
    on(actions_.controls, [this] { show_controls(this); });
    on(actions_.about, [this] { show_about(this); });
    connect(start_, &StartPage::open_wanted, actions_.open, &QAction::trigger);
    connect(start_, &StartPage::request_chosen, this, &MainWindow::open);
}

void MainWindow::connect_jobs() {
    connect(&opener_, &FileOpener::opened, this, &MainWindow::show_file);
    connect(&opener_, &FileOpener::structure_read, this,
            [this](const Structure& structure, const QString& source) {
                structure_->import(structure, source);
                show_workspace(0);
            });
    connect(&opener_.runner(), &JobRunner::failed, this, &MainWindow::show_error);
    connect(&opener_.runner(), &JobRunner::running_changed, this, &MainWindow::update_status);
    connect(&exporter_, &Exporter::failed, this, &MainWindow::show_error);
    connect(&exporter_, &Exporter::saved, notice_, &NoticeBar::show_notice);
    for (Workspace* workspace : workspaces()) {
        connect(workspace, &Workspace::failed, this, &MainWindow::show_error);
        connect(workspace, &Workspace::activity_changed, this, &MainWindow::update_status);
        actions_.undo_stacks->addStack(&workspace->undo_stack());
    }
    status_timer_.setInterval(100);
    connect(&status_timer_, &QTimer::timeout, this, &MainWindow::update_status);
}

void MainWindow::open(const OpenRequest& request) {
    notice_->hide();
    opener_.open(request);
}

Workspace* MainWindow::current_workspace() const {
    return qobject_cast<Workspace*>(pages_->currentWidget());
}

bool MainWindow::busy() {
    return opener_.runner().running() || std::ranges::any_of(workspaces(), &Workspace::busy);
}

void MainWindow::show_file(const std::shared_ptr<const OpenedFile>& file, const JobArguments& job) {
    notice_->hide();
    Workspace* shown = structure_;
    if (const auto* model = std::get_if<Model>(&file->instance)) {
        structure_->open(file->path, {file, model}, job);
    } else {
        const auto& instance = std::get<NetworkInstance>(file->instance);
        NetworkWorkspace* workspace = instance.network.dimensions == 3 ? brain_ : hubs_;
        if (!workspace->open(file->path, {file, &instance}, job)) {
            return;
        }
        shown = workspace;
    }
    show_workspace(static_cast<int>(workspaces().indexOf(shown)));
    if (settings_ != nullptr) {
        NetworkOptions options = job.network;
        options.coordinates = file->coordinates;
        remember_file(*settings_, file->path, options);
        show_recent_files();
    }
}

void MainWindow::show_workspace(int index) {
    (index < 0 ? actions_.start_page : actions_.workspaces[index])->setChecked(true);
    Workspace* workspace = workspaces().value(index);
    if (workspace != nullptr && !workspace->file().empty()) {
        pages_->setCurrentWidget(workspace);
        workspace->picture().setFocus();
        actions_.show_workspace_actions(workspace->edit_actions(), workspace->actions(),
                                        workspace->run_actions());
        setWindowTitle(from_path(workspace->file().filename()) + tr(" – Blockhub"));
    } else {
        pages_->setCurrentWidget(start_);
        start_->setFocus();
        actions_.show_workspace_actions({}, {}, {});
        setWindowTitle(tr("Blockhub"));
    }
    for (QAction* action : {actions_.exports->menuAction(), actions_.export_picture,
                            actions_.zoom_in, actions_.zoom_out, actions_.fit, actions_.run}) {
        action->setEnabled(current_workspace() != nullptr);
    }
    actions_.undo_stacks->setActiveStack(current_workspace() != nullptr ? &workspace->undo_stack()
                                                                        : nullptr);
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
    Workspace* workspace = current_workspace();
    const bool reading = opener_.runner().running();
    const JobRunner& job = reading || workspace == nullptr || workspace->running_job() == nullptr
                               ? opener_.runner()
                               : *workspace->running_job();
    if (reading) {
        status_->setText(tr("Reading…"));
    } else {
        status_->setText(workspace != nullptr ? workspace->status()
                                              : tr("Choose a sample, or open or drop a file"));
    }
    actions_.stop->setEnabled(job.running());
    activity_->setVisible(job.running());
    elapsed_->setText(job.running() ? tr("%1 s").arg(job.seconds(), 0, 'f', 1) : QString());
    if (job.running()) {
        status_timer_.start();
    } else {
        status_timer_.stop();
    }
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    event->setAccepted(!local_files(*event->mimeData()).empty());
}

void MainWindow::dropEvent(QDropEvent* event) {
    open({local_files(*event->mimeData())});
    event->accept();
}

}  // namespace blockhub
