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
#include <algorithm>

#include "app/brain/brain_workspace.h"
#include "app/hubs/hubs_workspace.h"
#include "app/jobs/paths.h"
#include "app/start/recent_files.h"
#include "app/start/start_page.h"
#include "app/structure/structure_workspace.h"
#include "app/window/help.h"
#include "app/workspace/window_wording.h"
#include "core/documents/options/brain_options.h"
#include "core/documents/structure/structure_document.h"
#include "widgets/canvas/canvas.h"
#include "widgets/controls/notice_bar.h"
#include "widgets/controls/timeline.h"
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
      structure_(make_structure_workspace()),
      hubs_(make_hubs_workspace()),
      brain_(make_brain_workspace()),
      keeper_(
          this, workspaces(),
          settings != nullptr ? QFileInfo(settings->fileName()).path() + "/recovery" : QString()),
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
    on(actions_.import_tables, [this] {
        const Workspace* workspace = current_workspace();
        opener_.import_tables(workspace != nullptr ? workspace->document().input().get() : nullptr);
    });
    on(actions_.save, [this] { keeper_.save(*current_workspace(), false); });
    on(actions_.save_as, [this] { keeper_.save(*current_workspace(), true); });
    on(actions_.export_figure, [this] { exporter_.export_figure(*current_workspace()); });
    on(actions_.export_run, [this] { exporter_.export_animation(*current_workspace(), false); });
    on(actions_.export_turn, [this] { exporter_.export_animation(*current_workspace(), true); });
    on(actions_.copy_picture,
       [this] { exporter_.copy_figure(*current_workspace(), FigureKind::Picture); });
    on(actions_.copy_chart,
       [this] { exporter_.copy_figure(*current_workspace(), FigureKind::Chart); });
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
    on(actions_.run, [this] { current_workspace()->document().run(); });
    on(actions_.undo, [this] { current_workspace()->document().undo(); });
    on(actions_.redo, [this] { current_workspace()->document().redo(); });
    on(actions_.stop, [this] {
        if (downloader_.running()) {
            downloader_.cancel();
        } else if (opener_.runner().running()) {
            opener_.runner().stop();
        } else if (Workspace* workspace = current_workspace()) {
            workspace->document().stop();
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
        connect(workspace, &Workspace::changed, this, &MainWindow::update_status);
        connect(workspace, &Workspace::open_wanted, this, &MainWindow::open);
    }
    status_timer_.setInterval(100);
    connect(&status_timer_, &QTimer::timeout, this, &MainWindow::update_status);
}

void MainWindow::open(const OpenRequest& request) {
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
        workspace->frame().panels().restoreState(
            settings_->value(QString("layout/panels%1").arg(index++)).toByteArray());
    }
    return restoreGeometry(settings_->value("layout/geometry").toByteArray());
}

void MainWindow::closeEvent(QCloseEvent* event) {
    for (Workspace* workspace : workspaces()) {
        if (workspace->document().has_unsaved_work()) {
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
                                workspace->frame().panels().saveState());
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

Workspace& MainWindow::workspace_for(const Work& work) const {
    const Input& input = *work.decisions.input;
    return input.is_model() ? *structure_ : input.network().dimensions == 3 ? *brain_ : *hubs_;
}

void MainWindow::show_reading(const Reading& reading) {
    for (const Work& work : reading.works) {
        if (Workspace& workspace = workspace_for(work); workspace.document().has_unsaved_work()) {
            keeper_.before_discarding(workspace, [this, reading] { show_reading(reading); });
            return;
        }
    }
    if (!reading.works.empty() || !reading.structures.empty() || !reading.surfaces.empty()) {
        notice_->hide();
    }
    for (const Work& work : reading.works) {
        if (!show_work(work, reading)) {
            return;
        }
    }
    if (std::ranges::none_of(reading.works,
                             [](const Work& work) { return work.decisions.input->is_model(); })) {
        import_structures(reading);
    }
    if (!reading.surfaces.empty() && !brain_->is_open()) {
        show_error(tr("%1: a surface needs its connectome; open that first, or both together")
                       .arg(from_path(reading.surfaces.front())));
    } else if (!reading.surfaces.empty()) {
        Document& document = brain_->document();
        // A later file replaces an earlier one of the same hemisphere, and else adds to it.
        std::vector<std::filesystem::path> surfaces = document.options()[option::surfaces];
        for (const std::filesystem::path& file : reading.surfaces) {
            std::erase(surfaces, file);
            surfaces.push_back(file);
        }
        document.change({"Open a surface", document.options().with(option::surfaces, surfaces)});
        show_workspace(2);
    }
}

bool MainWindow::show_work(const Work& work, const Reading& reading) {
    Workspace& workspace = workspace_for(work);
    const bool opened = workspace.open(work, [&] {
        // The structures were read for the last model.
        if (work.decisions.input->is_model() && &work.decisions.input->model() == reading.model) {
            import_structures(reading);
        }
    });
    if (opened) {
        opener_.set_model(structure_->is_open() ? structure_->document().input()->shared_model()
                                                : nullptr);
        show_workspace(static_cast<int>(workspaces().indexOf(&workspace)));
        if (work.origin != Work::Origin::Recovery) {
            remember(work.saved_as.empty() ? workspace.file() : work.saved_as,
                     work.decisions.options);
        }
    }
    return opened;
}

void MainWindow::import_structures(const Reading& reading) {
    for (const auto& [structure, source] : reading.structures) {
        structure_->document<StructureDocument>().import(structure, source);
        show_workspace(0);
    }
}

void MainWindow::remember(const std::filesystem::path& file, const Options& options) {
    if (settings_ != nullptr) {
        remember_file(*settings_, file, options);
        show_recent_files();
    }
}

void MainWindow::show_workspace(int index) {
    (index < 0 ? actions_.start_page : actions_.workspaces[index])->setChecked(true);
    Workspace* workspace = workspaces().value(index);
    const bool open = workspace != nullptr && workspace->is_open();
    if (open) {
        pages_->setCurrentWidget(workspace);
        workspace->picture().setFocus();
        actions_.show_workspace_actions(workspace->frame().edit_actions, workspace->actions(),
                                        workspace->frame().run_actions +
                                            QList{actions_.before_playback} +
                                            workspace->timeline().actions());
        setWindowTitle(from_path(workspace->file().filename()) + tr("[*] – Blockhub"));
    } else {
        pages_->setCurrentWidget(start_);
        start_->setFocus();
        actions_.show_workspace_actions({}, {}, {});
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
    for (const Export& choice : workspace->exports()) {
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
    notice_->show_error(in_window_words(message));
    emit failed(message);
}

void MainWindow::update_status() {
    const Workspace* workspace = current_workspace();
    const JobBoard::Running* job = workspace != nullptr ? workspace->running_job() : nullptr;
    std::optional<double> seconds =
        job != nullptr ? std::optional(job->clock.seconds()) : std::nullopt;
    QString status =
        workspace != nullptr ? workspace->status() : tr("Choose a sample, or open or drop a file");
    if (opener_.runner().running()) {
        seconds = opener_.runner().seconds();
        status = tr("Reading…");
    }
    static const UndoList nothing;
    actions_.show_undo_list(workspace != nullptr ? workspace->document().undo_list() : nothing);
    const bool fetching = downloader_.running();
    status_->setText(fetching ? downloader_.status() : status);
    actions_.stop->setEnabled(seconds || fetching);
    activity_->setVisible(seconds || fetching);
    const double share = fetching ? downloader_.progress() : opener_.progress();
    activity_->setMaximum(share >= 0 ? 100 : 0);
    activity_->setValue(qRound(100 * share));
    elapsed_->setText(seconds ? tr("%1 s").arg(*seconds, 0, 'f', 1) : QString());
    setWindowModified(workspace != nullptr && workspace->document().has_unsaved_work());
    seconds ? status_timer_.start() : status_timer_.stop();
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    event->setAccepted(!local_files(*event->mimeData()).empty());
}

void MainWindow::dropEvent(QDropEvent* event) {
    open({local_files(*event->mimeData())});
    event->accept();
}

}  // namespace blockhub
