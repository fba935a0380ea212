#pragma once

#include <QList>
#include <QObject>

class QAction;
class QMainWindow;
class QMenu;

namespace blockhub {

class UndoList;

/// The window's commands, with their menus and the bar of buttons under those. It only creates
/// them; the window gives them their effects.
struct WindowActions {
    explicit WindowActions(QMainWindow& window);

    /// The tabs, Open, Run, Stop and Export. The caller takes ownership.
    [[nodiscard]] QWidget* make_header() const;
    /// Lists a workspace's own actions in the Edit, View and Run menus, in place of the last one's.
    void show_workspace_actions(const QList<QAction*>& edits, const QList<QAction*>& views,
                                const QList<QAction*>& runs);
    /// Says what Undo and Redo would do.
    void show_undo_list(const UndoList& list) const;

    QAction* open = nullptr;
    QAction* import_tables = nullptr;
    QMenu* recent = nullptr;
    /// The window lists the workspace's data after the figures.
    QMenu* exports = nullptr;
    QAction* export_figure = nullptr;
    QAction* export_run = nullptr;
    QAction* export_turn = nullptr;
    QAction* copy_picture = nullptr;
    QAction* copy_chart = nullptr;
    QAction* save = nullptr;
    QAction* save_as = nullptr;
    QAction* quit = nullptr;
    QAction* undo = nullptr;
    QAction* redo = nullptr;
    QAction* start_page = nullptr;
    /// Structure, Hubs and Brain.
    QList<QAction*> workspaces;
    QAction* zoom_in = nullptr;
    QAction* zoom_out = nullptr;
    QAction* fit = nullptr;
    QAction* dark_theme = nullptr;
    QAction* run = nullptr;
    QAction* stop = nullptr;
    /// A separator for the Run menu.
    QAction* before_playback = nullptr;
    QAction* controls = nullptr;
    QAction* about = nullptr;

private:
    void add_file_menu(QMenu& menu);
    void add_edit_menu(QMenu& menu);
    void add_view_menu(QMenu& menu);

    QMenu* edit_menu_ = nullptr;
    QMenu* view_menu_ = nullptr;
    QMenu* run_menu_ = nullptr;
    QList<QAction*> borrowed_;
};

}  // namespace blockhub
