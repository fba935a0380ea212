#include "app/structure/structure_workspace.h"

#include <QAction>
#include <QBoxLayout>
#include <algorithm>

#include "app/jobs/file_dialogs.h"
#include "app/structure/structure_panel.h"
#include "core/samples/samples.h"
#include "core/structure/best_step.h"
#include "core/structure/kee.h"
#include "core/support/indices.h"
#include "widgets/controls/fact_list.h"
#include "widgets/controls/lambda_control.h"
#include "widgets/controls/step_chart.h"
#include "widgets/controls/timeline.h"
#include "widgets/matrix/matrix_view.h"
#include "widgets/style/formats.h"

namespace blockhub {
namespace {

QString describe_step(const History& history, int index) {
    const Step& step = history.step(index);
    const QString blocks = format_count(step.quality.blocks, "block");
    if (index == 0) {
        return QObject::tr("The matrix with no border: %1.").arg(blocks);
    }
    const Quality& before = history.step(index - 1).quality;
    const int moved = step.quality.border_rows - before.border_rows;
    const QString rows =
        (moved > 0 ? QObject::tr("▼ %1 to the border.") : QObject::tr("▲ %1 back from the border."))
            .arg(format_count(std::abs(moved), "row"));
    return rows + "\n" +
           (before.blocks == step.quality.blocks
                ? QObject::tr("Still %1.").arg(blocks)
                : QObject::tr("From %1 to %2.").arg(format_count(before.blocks), blocks));
}

QString describe_run(const Detection& detection) {
    const QString steps = format_count(detection.history.size() - 1, "step");
    const QString seconds = QString::number(detection.seconds, 'f', 3);
    if (detection.ending == Ending::Completed) {
        return QObject::tr("KEE finished: %1 in %2 s").arg(steps, seconds);
    }
    return (detection.ending == Ending::Stopped
                ? QObject::tr("Stopped after %1 and %2 s; the best so far is kept")
                : QObject::tr("Time limit reached after %1 and %2 s; the best so far is kept"))
        .arg(steps, seconds);
}

}  // namespace

StructureWorkspace::StructureWorkspace(QWidget* parent)
    : Workspace(new MatrixView, tr("Scroll to zoom, drag to pan, click a block to select it."),
                parent),
      matrix_(static_cast<MatrixView*>(&picture())),
      lambda_(new LambdaControl),
      panel_(new StructurePanel) {
    parameters().addWidget(lambda_);
    results().addWidget(panel_);
    timeline().set_slowest_pace(900);

    auto* original = new QAction(tr("&Original Order"), this);
    original->setCheckable(true);
    original->setShortcut(Qt::CTRL | Qt::Key_T);
    original->setToolTip(tr("Show rows and columns as the file lists them (Ctrl+T)"));
    add_picture_action(original);
    connect(original, &QAction::toggled, matrix_, [this](bool on) { matrix_->set_permuted(!on); });

    connect(matrix_, &MatrixView::block_chosen, this, &StructureWorkspace::select_block);
    connect(panel_, &StructurePanel::block_chosen, this, &StructureWorkspace::select_block);
    connect(lambda_, &LambdaControl::value_changed, this, [this] {
        if (!history_.empty()) {
            show_curves();
            show_result();
            show_step(timeline().current());
        }
    });
}

void StructureWorkspace::open(const std::filesystem::path& file, std::shared_ptr<const Model> model,
                              const JobArguments& job) {
    model_ = std::move(model);
    history_ = {};
    time_limit_ = job.spatial.time_limit;
    lambda_->set_value(job.lambda);
    set_instance(file, is_sample(file) ? to_qt(model_->name) : from_path(file.filename()),
                 {{tr("Rows"), format_count(model_->matrix.rows())},
                  {tr("Columns"), format_count(model_->matrix.columns())},
                  {tr("Integer columns"), format_count(integer_columns(*model_))},
                  {tr("Nonzeros"), format_count(model_->matrix.nonzeros())},
                  {tr("Sense"), to_qt(to_string(model_->sense))}},
                 model_->notes);
    matrix_->set_model(model_);
    run();
}

void StructureWorkspace::run() {
    history_ = {};
    shown_step_ = -1;
    select_block(-1);
    set_status(tr("KEE is starting"));
    start([this, model = model_, options = KeeOptions{.time_limit = time_limit_}](
              const std::stop_token& stop, const JobRunner::Publish& publish) {
        const Detection detection =
            detect_kee(model->matrix, options, stop, [&](const History& history) {
                publish([this, history] {
                    set_status(tr("KEE is running: %1 so far")
                                   .arg(format_count(history.size() - 1, "step")));
                    show_history(history);
                });
            });
        return [this, detection] {
            set_status(describe_run(detection));
            show_history(detection.history);
        };
    });
}

void StructureWorkspace::show_result() {
    if (!history_.empty()) {
        timeline().go_to(best_step(history_, lambda_->value()));
    }
}

const Structure& StructureWorkspace::structure() const {
    return matrix_->structure();
}

void StructureWorkspace::show_history(History history) {
    history_ = std::move(history);
    lambda_->set_ticks(winner_changes(history_));
    show_curves();
    set_steps(history_.size());
}

void StructureWorkspace::show_curves() {
    const double lambda = lambda_->value();
    StepChart::Content content{
        .steps = history_.size(),
        .curves = {{tr("Q, blocks"), 4}, {tr("P, border"), 1}, {tr("Γ = Q × P"), -1}},
        .range = std::pair(0.0, 1.0),
        .shading_name = tr("MERGE")};
    for (int index = 0; index < history_.size(); ++index) {
        const Step& step = history_.step(index);
        content.curves[0].points << QPointF(index, step.quality.q);
        content.curves[1].points << QPointF(index, step.quality.p(lambda));
        content.curves[2].points << QPointF(index, step.quality.goodness(lambda));
        if (step.kind == StepKind::Merge) {
            content.shaded_steps.push_back(index);
        }
    }
    content.best = content.curves[2].points[best_step(history_, lambda)];
    chart().set_content(std::move(content));
}

void StructureWorkspace::show_step(int step) {
    if (step != shown_step_) {
        // The move ends a little before the next begins, so that each structure can be seen.
        const int milliseconds = timeline().playing() ? timeline().pace() * 4 / 5 : 350;
        matrix_->show_structure(history_.structure_at(model_->matrix, step),
                                effect_of(history_.step(step)), shown_step_ < 0 ? 0 : milliseconds);
        shown_step_ = step;
        panel_->show_blocks(structure());
        select_block(selected_block_);
    }
    panel_->show_scores(structure().quality, lambda_->value());
    show_caption(step);
}

void StructureWorkspace::show_caption(int step) {
    const bool is_best = step == best_step(history_, lambda_->value());
    const bool found_nothing = is_best && structure().quality.q == 0 && !runner().running();
    QString title = tr("Step %1 / %2 · %3")
                        .arg(step)
                        .arg(history_.size() - 1)
                        .arg(to_qt(to_string(history_.step(step).kind)));
    if (is_best && structure().quality.q > 0) {
        title += tr(" · best");
    }
    timeline().set_caption(title, found_nothing
                                      ? tr("No step of this run splits the matrix into blocks.")
                                      : describe_step(history_, step));
}

void StructureWorkspace::select_block(int label) {
    const bool exists = std::ranges::count(structure().blocks, label, &Block::label) > 0;
    selected_block_ = exists ? label : -1;
    matrix_->select_block(selected_block_);
    panel_->show_selection(structure(), selected_block_);
}

}  // namespace blockhub
