#include "app/window/workspace.h"

#include <QAction>
#include <QBoxLayout>
#include <QLabel>
#include <QSplitter>
#include <QStackedWidget>
#include <QTabWidget>
#include <QToolButton>
#include <QUndoStack>
#include <algorithm>

#include "widgets/canvas/canvas.h"
#include "widgets/charts/step_chart.h"
#include "widgets/controls/fact_list.h"
#include "widgets/controls/timeline.h"
#include "widgets/style/formats.h"
#include "widgets/style/parts.h"
#include "widgets/style/theme.h"

namespace blockhub {
namespace {

constexpr int panel_margin = 14;
constexpr int left_width = 256;
constexpr int right_width = 300;

class Undoable : public QUndoCommand {
public:
    Undoable(const QString& description, std::function<void()> redo, std::function<void()> undo)
        : QUndoCommand(description), redo_(std::move(redo)), undo_(std::move(undo)) {}
    void redo() override { redo_(); }
    void undo() override { undo_(); }

private:
    std::function<void()> redo_;
    std::function<void()> undo_;
};

}  // namespace

Workspace::Workspace(Canvas* picture, const QString& hint, QWidget* parent)
    : QWidget(parent),
      picture_(picture),
      timeline_(new Timeline),
      chart_(new StepChart),
      name_(make_paragraph({}, "title")),
      facts_(new FactList),
      notes_(make_paragraph({}, "caption")),
      parameters_(new QVBoxLayout),
      results_(make_column("panel", panel_margin, 6)),
      picture_actions_(new QHBoxLayout),
      panels_(new QSplitter),
      pictures_(new QStackedWidget),
      footer_pages_(make_tabs(tr("Charts"))),
      undo_stack_(new QUndoStack(this)),
      runner_(&add_runner(true)) {
    panels_->setHandleWidth(1);
    panels_->setChildrenCollapsible(false);
    panels_->addWidget(make_scrolling(make_left_panel(), left_width));
    panels_->addWidget(make_middle(hint));
    panels_->addWidget(make_scrolling(results_->parentWidget(), right_width));
    panels_->setStretchFactor(1, 1);
    panels_->setSizes({left_width, 400, right_width});
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(0);
    column->addWidget(panels_, 1);
    column->addWidget(make_footer());

    connect(timeline_, &Timeline::step_changed, this, &Workspace::go_to_step);
    connect(timeline_, &Timeline::result_wanted, this, &Workspace::show_result);
    connect(chart_, &StepChart::step_chosen, timeline_, &Timeline::go_to);
    connect(runner_, &JobRunner::failed, this,
            [this] { timeline_->set_steps(timeline_->steps(), false); });
}

QWidget* Workspace::make_left_panel() {
    QVBoxLayout* column = make_column("panel", panel_margin, 6);
    facts_->setAccessibleName(tr("Facts"));
    column->addWidget(name_);
    column->addWidget(facts_);
    column->addWidget(make_label(tr("PARAMETERS"), "section"));
    column->addLayout(parameters_);
    column->addSpacing(4);
    column->addWidget(notes_);
    column->addStretch();
    return column->parentWidget();
}

QWidget* Workspace::make_middle(const QString& hint) {
    auto* fit = new QAction(themed_icon("fit"), tr("Fit"), this);
    fit->setToolTip(tr("Show the whole picture (Ctrl+0)") + "\n" + hint);
    connect(fit, &QAction::triggered, picture_, &Canvas::fit);
    picture_->setAccessibleDescription(hint);
    auto* bar = new QHBoxLayout;
    bar->setContentsMargins(8, 5, 8, 0);
    picture_actions_->setSpacing(3);
    bar->addLayout(picture_actions_);
    bar->addStretch();
    bar->addWidget(make_button(fit, "switch"));
    QVBoxLayout* column = make_column("canvas", 0, 0);
    column->addLayout(bar);
    pictures_->addWidget(picture_);
    column->addWidget(pictures_, 1);
    return column->parentWidget();
}

QWidget* Workspace::make_footer() {
    auto* footer = new QWidget;
    set_role(footer, "footer");
    // The other pages hold tables and axis titles, so they need more room.
    connect(footer_pages_, &QTabWidget::currentChanged, footer,
            [footer](int page) { footer->setFixedHeight(page == 0 ? 164 : 216); });
    footer_pages_->addTab(chart_, tr("Run"));
    timeline_->setMaximumHeight(150);
    timeline_->setFixedWidth(left_width + 28);
    chart_->setAccessibleName(tr("Chart of the run"));
    auto* row = new QHBoxLayout(footer);
    row->setContentsMargins(panel_margin, 6, 0, 4);
    row->setSpacing(12);
    row->addWidget(timeline_);
    row->addWidget(footer_pages_, 1);
    return footer;
}

void Workspace::stop() {
    stopping_ = runner_->running();
    for (JobRunner* runner : noticed_runners_) {
        runner->stop();
    }
}

const JobRunner* Workspace::running_job() const {
    const auto found = std::ranges::find_if(noticed_runners_, &JobRunner::running);
    return found == noticed_runners_.end() ? nullptr : *found;
}

bool Workspace::busy() const {
    return std::ranges::any_of(findChildren<JobRunner*>(), &JobRunner::running) ||
           running_job() != nullptr;
}

QList<QAction*> Workspace::run_actions() const {
    return run_actions_ + timeline_->actions();
}

QWidget& Workspace::figure() const {
    return *pictures_->currentWidget();
}

void Workspace::set_status(const QString& status) {
    status_ = status;
    emit activity_changed();
}

JobRunner& Workspace::add_runner(bool noticed) {
    auto* runner = new JobRunner(this);
    if (noticed) {
        notice_runner(*runner);
    }
    connect(runner, &JobRunner::failed, this, [this](const QString& message) {
        set_status(tr("The run failed"));
        emit failed(message);
    });
    return *runner;
}

void Workspace::notice_runner(JobRunner& runner) {
    noticed_runners_.push_back(&runner);
    connect(&runner, &JobRunner::running_changed, this, &Workspace::activity_changed);
}

void Workspace::do_undoably(const QString& description, std::function<void()> redo,
                            std::function<void()> undo) {
    const auto counted = [this](std::function<void()> action) {
        return [this, action = std::move(action)] {
            action();
            ++revision_;
            emit edits_changed();
        };
    };
    undo_stack_->push(
        new Undoable(description, counted(std::move(redo)), counted(std::move(undo))));
}

void Workspace::set_facts(std::vector<Fact> facts) {
    facts_->set_facts(std::move(facts));
}

void Workspace::set_instance(const Opening& opening, const QString& name, std::vector<Fact> facts,
                             const std::vector<std::string>& notes) {
    file_ = opening.file->path;
    job_ = opening.job;
    inputs_ = opening.inputs;
    for (JobRunner* runner : findChildren<JobRunner*>(Qt::FindDirectChildrenOnly)) {
        runner->abandon();
    }
    undo_stack_->clear();
    // Recovered work is not saved anywhere that the user knows of.
    mark_saved(opening.saved_as,
               opening.work && opening.saved_as.empty() ? revision_++ : revision_);
    for (QAction* toggle : page_toggles_) {
        toggle->setChecked(false);
    }
    name_->setText(breakable(name));
    facts_->set_facts(std::move(facts));
    QStringList lines;
    for (const std::string& note : notes) {
        lines << to_qt(note);
    }
    notes_->setText(lines.join('\n'));
}

void Workspace::start(JobRunner::Work work) {
    stopping_ = false;
    timeline_->begin_run();
    runner_->start(std::move(work));
}

void Workspace::set_steps(int count, bool to_last) {
    timeline_->set_steps(count, runner_->running());
    if (to_last) {
        const QSignalBlocker once(timeline_);
        timeline_->go_to(count - 1);
    }
    go_to_step(timeline_->current());
    if ((stopping_ || (!playing_runs_ && timeline_->playing())) && !runner_->running()) {
        stopping_ = false;
        show_result();
    }
}

void Workspace::add_picture_action(QAction* action) {
    addAction(action);
    picture_actions_->addWidget(make_button(action, "switch"));
}

void Workspace::add_picture_separator() {
    addAction(QString())->setSeparator(true);
    picture_actions_->addSpacing(10);
}

void Workspace::add_picture_page(QWidget* page, QAction* toggle, bool with_button) {
    pictures_->addWidget(page);
    page_toggles_ << toggle;
    toggle->setCheckable(true);
    with_button ? add_picture_action(toggle) : addAction(toggle);
    connect(toggle, &QAction::toggled, this, [=, this](bool shown) {
        for (QAction* other : page_toggles_) {
            if (shown && other != toggle) {
                other->setChecked(false);
            }
        }
        pictures_->setCurrentWidget(shown ? page : picture_);
    });
}

void Workspace::add_footer_page(QWidget* page, const QString& name) {
    footer_pages_->addTab(page, name);
}

void Workspace::show_footer_page(QWidget* page, bool politely) {
    if (!politely || footer_pages_->currentIndex() == 0) {
        footer_pages_->setCurrentWidget(page);
    }
}

void Workspace::go_to_step(int step) {
    chart_->set_playhead(step);
    if (step < timeline_->steps()) {
        show_step(step);
    }
}

}  // namespace blockhub
