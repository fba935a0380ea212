#include <QAbstractSpinBox>
#include <QAction>
#include <QMenu>
#include <QTabWidget>

#include "tests/support/catch_qt.h"
#include "tests/support/window_driver.h"

namespace blockhub {
namespace {

struct TypedWindow : test::WindowDriver {
    void open_sample(const char* name) {
        open({{name}});
        finish();
    }

    [[nodiscard]] QSet<const QWidget*> reached_by_tab() const {
        QSet<const QWidget*> reached;
        for (press_keys(Qt::Key_Tab); !reached.contains(window->focusWidget());
             press_keys(Qt::Key_Tab)) {
            reached << window->focusWidget();
        }
        return reached;
    }

    [[nodiscard]] QSet<const QAction*> menu_entries() const {
        QSet<const QAction*> entries;
        for (const QMenu* menu : window->findChildren<QMenu*>()) {
            for (const QAction* action : menu->actions()) {
                entries << action;
            }
        }
        return entries;
    }
};

TEST_CASE_METHOD(TypedWindow,
                 "Keyboard: no two commands share a key, and Tab reaches each control") {
    open_sample(GENERATE("sample:blocks", "sample:random-9-1", "sample:connectome"));
    QSet<QKeySequence> keys;
    for (const QAction* action : menu_entries()) {
        for (const QKeySequence& shortcut : action->shortcuts()) {
            CAPTURE(action->text(), shortcut.toString());
            CHECK_FALSE(keys.contains(shortcut));
            keys << shortcut;
        }
    }
    CHECK(keys.size() > 25);

    QTabWidget& tabs = window->current_workspace()->frame().tabs();
    for (int tab = 0; tab < tabs.count(); ++tab) {
        tabs.setCurrentIndex(tab);
        settle();
        const QSet<const QWidget*> reached = reached_by_tab();
        for (const QWidget* widget : window->findChildren<QWidget*>()) {
            const bool is_control =
                std::ranges::any_of(std::array{"QAbstractButton", "QSlider", "QAbstractSpinBox",
                                               "QComboBox", "QTableView", "QTabBar"},
                                    [&](const char* kind) { return widget->inherits(kind); });
            if (is_control && widget->isVisible() && widget->isEnabled()) {
                CAPTURE(tabs.tabText(tab), widget->accessibleName());
                CHECK(reached.contains(widget));
            }
        }
    }
}

TEST_CASE_METHOD(TypedWindow, "Keyboard: a shortcut works while the cursor is in a field") {
    open_sample("sample:random-9-1");
    find<QAbstractSpinBox>("Collection").setFocus();
    press_keys(Qt::CTRL | Qt::Key_E);
    const auto dialogs = window->findChildren<QWidget*>();
    CHECK(std::ranges::any_of(dialogs, [](const QWidget* widget) {
        return widget->inherits("QDialog") && widget->isVisible();
    }));
}

TEST_CASE_METHOD(TypedWindow, "Window: the wheel scrolls a panel, and changes no number in it") {
    open_sample("sample:random-9-1");
    const Options before = map_document().options();
    const auto& field = find<QAbstractSpinBox>("Collection");
    const int top = field.mapTo(window.get(), QPoint()).y();
    scroll(field, {field.width() - 6.0, 6}, -1);
    CHECK(map_document().options() == before);
    CHECK(field.mapTo(window.get(), QPoint()).y() < top);
}

}  // namespace
}  // namespace blockhub
