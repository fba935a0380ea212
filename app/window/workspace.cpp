#include "app/window/workspace.h"

#include <QAction>
#include <QBoxLayout>
#include <QLabel>
#include <QScrollArea>
#include <QSplitter>
#include <QToolButton>

#include "widgets/canvas/canvas.h"
#include "widgets/controls/fact_list.h"
#include "widgets/controls/step_chart.h"
#include "widgets/controls/timeline.h"
#include "widgets/style/formats.h"
#include "widgets/style/parts.h"
#include "widgets/style/theme.h"

namespace blockhub {
namespace {

constexpr int panel_margin = 14;
constexpr int left_width = 256;
constexpr int right_width = 300;

QWidget* scrolling(QWidget* panel, int width) {
    auto* area = new QScrollArea;
    area->setWidget(panel);
    area->setWidgetResizable(true);
    area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    area->setFocusPolicy(Qt::NoFocus);
    area->setMinimumWidth(width);
    return area;
}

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
      picture_actions_(new QHBoxLayout) {
    auto* panels = new QSplitter;
    panels->setHandleWidth(1);
    panels->setChildrenCollapsible(false);
    panels->addWidget(scrolling(make_left_panel(), left_width));
    panels->addWidget(make_middle(hint));
    panels->addWidget(scrolling(results_->parentWidget(), right_width));
    panels->setStretchFactor(1, 1);
    panels->setSizes({left_width, 400, right_width});
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(0);
    column->addWidget(panels, 1);
    column->addWidget(make_footer());

    connect(timeline_, &Timeline::step_changed, this, &Workspace::go_to_step);
    connect(timeline_, &Timeline::result_wanted, this, &Workspace::show_result);
    connect(chart_, &StepChart::step_chosen, timeline_, &Timeline::go_to);
    connect(&runner_, &JobRunner::failed, this, [this](const QString& message) {
        set_status(tr("The run failed"));
        timeline_->set_steps(timeline_->steps(), false);
        emit failed(message);
    });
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
    column->addWidget(picture_, 1);
    return column->parentWidget();
}

QWidget* Workspace::make_footer() {
    auto* footer = new QWidget;
    set_role(footer, "footer");
    footer->setFixedHeight(150);
    timeline_->setFixedWidth(left_width + 28);
    chart_->setAccessibleName(tr("Chart of the run"));
    auto* row = new QHBoxLayout(footer);
    row->setContentsMargins(panel_margin, 9, 0, 5);
    row->setSpacing(12);
    row->addWidget(timeline_);
    row->addWidget(chart_, 1);
    return footer;
}

void Workspace::stop() {
    stopping_ = runner_.running();
    runner_.stop();
}

void Workspace::set_instance(const std::filesystem::path& file, const QString& name,
                             std::vector<Fact> facts, const std::vector<std::string>& notes) {
    file_ = file;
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
    runner_.start(std::move(work));
}

void Workspace::set_steps(int count) {
    timeline_->set_steps(count, runner_.running());
    go_to_step(timeline_->current());
    if (stopping_ && !runner_.running()) {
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
    picture_actions_->addSpacing(20);
}

void Workspace::go_to_step(int step) {
    chart_->set_playhead(step);
    if (step < timeline_->steps()) {
        show_step(step);
    }
}

}  // namespace blockhub
