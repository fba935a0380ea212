#pragma once

#include <QObject>

namespace blockhub {

/// While it lives, no field takes input that was meant for what is around it. The wheel scrolls a
/// panel and does not change the number that passes under the pointer, and a shortcut such as
/// Ctrl+E reaches its menu and does not move the cursor.
class FieldGuard : public QObject {
public:
    FieldGuard();

protected:
    bool eventFilter(QObject* target, QEvent* event) override;
};

}  // namespace blockhub
