#include "widgets/controls/field_guard.h"

#include <QCoreApplication>
#include <QKeyEvent>
#include <QScrollArea>
#include <QScrollBar>

namespace blockhub {
namespace {

bool is_turned_by_wheel(const QObject& target) {
    return target.inherits("QAbstractSpinBox") || target.inherits("QComboBox") ||
           target.inherits("QSlider");
}

/// Null unless `field` is in a panel that can scroll.
QScrollBar* scroll_bar_around(const QObject& field) {
    for (QObject* parent = field.parent(); parent != nullptr; parent = parent->parent()) {
        if (const auto* area = qobject_cast<QScrollArea*>(parent)) {
            return area->verticalScrollBar()->maximum() > 0 ? area->verticalScrollBar() : nullptr;
        }
    }
    return nullptr;
}

bool is_command(const QKeyEvent& event) {
    constexpr QStringView for_editing = u"ACVXYZ";
    return event.modifiers() == Qt::ControlModifier && event.key() >= Qt::Key_A &&
           event.key() <= Qt::Key_Z && !for_editing.contains(QChar(event.key()));
}

}  // namespace

FieldGuard::FieldGuard() {
    QCoreApplication::instance()->installEventFilter(this);
}

bool FieldGuard::eventFilter(QObject* target, QEvent* event) {
    if (event->type() == QEvent::Wheel && is_turned_by_wheel(*target)) {
        if (QScrollBar* bar = scroll_bar_around(*target)) {
            static_cast<QObject*>(bar)->event(event);
            event->accept();
            return true;
        }
    }
    return event->type() == QEvent::ShortcutOverride && target->isWidgetType() &&
           is_command(*static_cast<QKeyEvent*>(event));
}

}  // namespace blockhub
