// What every workspace saves and exports.

#include <QAction>
#include <QComboBox>
#include <QJsonArray>
#include <QSlider>
#include <QSpinBox>
#include <QTabWidget>

#include "app/jobs/paths.h"
#include "app/window/workspace.h"
#include "widgets/canvas/canvas.h"
#include "widgets/charts/chart_view.h"
#include "widgets/controls/timeline.h"

namespace blockhub {
namespace {

/// The controls whose values are saved, by name, with the property that holds the value.
std::map<QString, std::pair<QObject*, const char*>> saved_controls(const Workspace& workspace) {
    std::map<QString, std::pair<QObject*, const char*>> controls;
    for (QWidget* widget : workspace.findChildren<QWidget*>()) {
        if (widget->property("saved").toBool()) {
            controls[widget->accessibleName()] = {
                widget, widget->inherits("QComboBox") ? "currentText" : "value"};
        }
    }
    for (QAction* action : workspace.actions()) {
        if (action->isCheckable() && action->isEnabled()) {
            controls[action->iconText()] = {action, "checked"};
        }
    }
    return controls;
}

}  // namespace

QString Workspace::file_stem() const {
    return from_path(file_.filename()).section('.', 0, 0).section(':', -1);
}

Figure Workspace::make_figure(FigureKind kind, bool transparent) {
    if (kind != FigureKind::Chart) {
        return figure_of(figure(), transparent);
    }
    QWidget* page = footer_pages_->currentWidget();
    auto* shown = qobject_cast<ChartView*>(page);
    shown = shown != nullptr ? shown : page->findChild<ChartView*>();
    return shown != nullptr ? shown->as_figure(transparent) : figure_of(*page, transparent);
}

SavedWork Workspace::work() const {
    SavedWork work{.file = file_, .job = job_, .step = timeline_->current()};
    add_to(work);
    for (const std::filesystem::path* path : input_paths(work.file, work.job)) {
        if (const auto input = std::ranges::find(inputs_, *path, &InputFile::path);
            input != inputs_.end()) {
            work.inputs.push_back(*input);
        }
    }
    QJsonArray viewpoint;
    std::ranges::copy(picture_->viewpoint(), std::back_inserter(viewpoint));
    QJsonObject controls;
    for (const auto& [name, control] : saved_controls(*this)) {
        controls[name] = QJsonValue::fromVariant(control.first->property(control.second));
    }
    work.view = {{"viewpoint", viewpoint},
                 {"controls", controls},
                 {"page", footer_pages_->tabText(footer_pages_->currentIndex())}};
    return work;
}

void Workspace::restore_view(const SavedWork& work) {
    timeline_->go_to(work.step);
    QList<double> viewpoint;
    for (const auto& number : work.view["viewpoint"].toArray()) {
        viewpoint << number.toDouble();
    }
    picture_->set_viewpoint(viewpoint);
    for (const auto& [name, control] : saved_controls(*this)) {
        if (const QJsonValue value = work.view["controls"][name]; !value.isUndefined()) {
            control.first->setProperty(control.second, value.toVariant());
        }
    }
    for (int page = 0; page < footer_pages_->count(); ++page) {
        if (footer_pages_->tabText(page) == work.view["page"].toString()) {
            footer_pages_->setCurrentIndex(page);
        }
    }
}

JobArguments& Workspace::add_input(const InputFile& input) {
    inputs_.insert(inputs_.begin(), input);
    return job_;
}

void Workspace::mark_saved(const std::filesystem::path& path, int revision) {
    saved_as_ = path;
    saved_revision_ = revision;
    emit edits_changed();
}

}  // namespace blockhub
