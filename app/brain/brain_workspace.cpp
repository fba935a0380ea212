#include "app/brain/brain_workspace.h"

#include <QAction>

#include "widgets/brain/brain_view.h"

namespace blockhub {

BrainWorkspace::BrainWorkspace(QWidget* parent)
    : NetworkWorkspace(new BrainView,
                       tr("Drag to rotate, Shift-drag or right-drag to pan, scroll to zoom, click "
                          "a region to select it."),
                       parent) {
    const auto add_viewpoint = [this](const QString& name, const QString& explanation,
                                      Viewpoint viewpoint, Qt::Key key) {
        auto* action = new QAction(name, this);
        action->setShortcut(Qt::CTRL | Qt::SHIFT | key);
        action->setToolTip(explanation + " (" + action->shortcut().toString() + ")");
        connect(action, &QAction::triggered, this,
                [this, viewpoint] { brain().look_from(viewpoint); });
        add_picture_action(action);
    };
    add_picture_separator();
    add_viewpoint(tr("Sup&erior"), tr("Look from above"), Viewpoint::Superior, Qt::Key_U);
    add_viewpoint(tr("&Left"), tr("Look from the left"), Viewpoint::Left, Qt::Key_L);
    add_viewpoint(tr("&Right"), tr("Look from the right"), Viewpoint::Right, Qt::Key_R);
}

BrainView& BrainWorkspace::brain() const {
    return static_cast<BrainView&>(view());
}

}  // namespace blockhub
