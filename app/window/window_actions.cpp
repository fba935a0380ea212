#include "app/window/window_actions.h"

#include <QActionGroup>
#include <QHBoxLayout>
#include <QMainWindow>
#include <QMenuBar>
#include <QToolButton>

#include "core/documents/common/undo_list.h"
#include "widgets/style/parts.h"
#include "widgets/style/theme.h"

namespace blockhub {
namespace {

QString tr(const char* text) {
    return QMainWindow::tr(text);
}

QAction* add_command(QMenu& menu, const QString& text, const QKeySequence& shortcut,
                     const QString& icon = {}) {
    QAction* action = menu.addAction(text, shortcut);
    if (!icon.isEmpty()) {
        action->setIcon(themed_icon(icon));
    }
    action->setToolTip(action->iconText() + " (" + shortcut.toString() + ")");
    return action;
}

}  // namespace

WindowActions::WindowActions(QMainWindow& window) {
    QMenuBar& bar = *window.menuBar();
    add_file_menu(*bar.addMenu(tr("&File")));
    edit_menu_ = bar.addMenu(tr("&Edit"));
    add_edit_menu(*edit_menu_);
    view_menu_ = bar.addMenu(tr("&View"));
    add_view_menu(*view_menu_);
    run_menu_ = bar.addMenu(tr("&Run"));
    run = add_command(*run_menu_, tr("&Run"), Qt::CTRL | Qt::Key_R, "play");
    stop = add_command(*run_menu_, tr("&Stop"), Qt::Key_Escape, "stop");
    before_playback = new QAction(run_menu_);
    before_playback->setSeparator(true);
    run_menu_->addSeparator();
    QMenu& help = *bar.addMenu(tr("&Help"));
    controls = add_command(help, tr("&Mouse and Keys"), Qt::Key_F1);
    about = help.addAction(tr("&About Blockhub"));
}

void WindowActions::add_file_menu(QMenu& menu) {
    open = add_command(menu, tr("&Open…"), Qt::CTRL | Qt::Key_O, "open");
    open->setIconText(tr("Open"));
    import_tables = add_command(menu, tr("&Import Tables…"), Qt::CTRL | Qt::Key_I);
    recent = menu.addMenu(tr("Open &Recent"));
    menu.addSeparator();
    save = add_command(menu, tr("&Save Work"), Qt::CTRL | Qt::Key_S);
    save_as = add_command(menu, tr("Save Work &As…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S);
    exports = menu.addMenu(themed_icon("export"), tr("&Export"));
    export_figure = add_command(*exports, tr("&Figure (.png, .svg, .pdf)…"), Qt::CTRL | Qt::Key_E);
    export_run = exports->addAction(tr("&Animation of the Run (.gif)…"));
    export_turn = exports->addAction(tr("&Turn of the Brain (.gif)…"));
    menu.addSeparator();
    quit = add_command(menu, tr("&Quit"), Qt::CTRL | Qt::Key_Q);
}

void WindowActions::add_edit_menu(QMenu& menu) {
    undo = new QAction(&menu);
    redo = new QAction(&menu);
    undo->setShortcut(QKeySequence::Undo);
    redo->setShortcuts({Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y});
    undo->setIcon(themed_icon("undo"));
    redo->setIcon(themed_icon("redo"));
    undo->setIconText(tr("Undo"));
    redo->setIconText(tr("Redo"));
    // Otherwise the tips would hold names from files, and Qt would take those for markup.
    undo->setToolTip(tr("Undo (Ctrl+Z)"));
    redo->setToolTip(tr("Redo (Ctrl+Shift+Z)"));
    menu.addActions({undo, redo});
    menu.addSeparator();
    copy_picture = add_command(menu, tr("&Copy Picture"), Qt::CTRL | Qt::SHIFT | Qt::Key_C);
    copy_chart = menu.addAction(tr("Copy C&hart"));
    menu.addSeparator();
}

void WindowActions::add_view_menu(QMenu& menu) {
    start_page = add_command(menu, tr("Start &Page"), Qt::ALT | Qt::Key_Home, "home");
    workspaces = {add_command(menu, tr("&Structure"), Qt::CTRL | Qt::Key_1, "structure"),
                  add_command(menu, tr("H&ubs"), Qt::CTRL | Qt::Key_2, "hubs"),
                  add_command(menu, tr("&Brain"), Qt::CTRL | Qt::Key_3, "brain")};
    auto* pages = new QActionGroup(&menu);
    for (QAction* page : workspaces + QList{start_page}) {
        page->setCheckable(true);
        pages->addAction(page);
    }
    menu.addSeparator();
    dark_theme = menu.addAction(tr("&Dark Theme"));
    dark_theme->setCheckable(true);
    menu.addSeparator();
    zoom_in = menu.addAction(tr("Zoom &In"));
    zoom_in->setShortcuts({Qt::CTRL | Qt::Key_Plus, Qt::CTRL | Qt::Key_Equal});
    zoom_out = add_command(menu, tr("&Zoom Out"), Qt::CTRL | Qt::Key_Minus);
    fit = add_command(menu, tr("&Fit"), Qt::CTRL | Qt::Key_0);
    menu.addSeparator();
}

QWidget* WindowActions::make_header() const {
    auto* header = new QWidget;
    set_role(header, "header");
    QToolButton* export_button = make_button(exports->menuAction(), "menu");
    export_button->setPopupMode(QToolButton::InstantPopup);

    auto* row = new QHBoxLayout(header);
    row->setContentsMargins(8, 2, 8, 6);
    row->setSpacing(4);
    row->addWidget(make_button(start_page, "transport"));
    for (QAction* workspace : workspaces) {
        row->addWidget(make_button(workspace, "tab"));
    }
    row->addSpacing(28);
    row->addWidget(make_button(run));
    row->addWidget(make_button(stop));
    row->addSpacing(28);
    row->addWidget(make_button(undo, "transport"));
    row->addWidget(make_button(redo, "transport"));
    row->addStretch();
    row->addWidget(make_button(open));
    row->addWidget(export_button);
    return header;
}

void WindowActions::show_undo_list(const UndoList& list) const {
    for (const auto& [action, name, entry] :
         {std::tuple(undo, tr("&Undo"), list.next_undo()), {redo, tr("&Redo"), list.next_redo()}}) {
        action->setEnabled(entry != nullptr);
        action->setText(entry == nullptr
                            ? name
                            : name + " " +
                                  QString::fromStdString(entry->description).replace("&", "&&"));
    }
}

void WindowActions::show_workspace_actions(const QList<QAction*>& edits,
                                           const QList<QAction*>& views,
                                           const QList<QAction*>& runs) {
    for (const auto& [menu, actions] :
         {std::pair(edit_menu_, edits), {view_menu_, views}, {run_menu_, runs}}) {
        for (QAction* action : borrowed_) {
            menu->removeAction(action);
        }
        menu->addActions(actions);
    }
    borrowed_ = edits + views + runs;
}

}  // namespace blockhub
