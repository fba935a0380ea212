#pragma once

#include <QObject>
#include <functional>

#include "core/structure/structure.h"

class QAction;

namespace blockhub {

class MatrixView;
class RowFinder;
class StructurePanel;

/// Keeps what is selected the same in matrix, table and list, and turns it into edits.
class StructureEditor : public QObject {
    Q_OBJECT
public:
    StructureEditor(MatrixView& matrix, QWidget* parent);

    /// For the caller to place.
    [[nodiscard]] StructurePanel& panel() const { return *panel_; }
    [[nodiscard]] RowFinder& finder() const { return *finder_; }
    /// For the Edit menu.
    [[nodiscard]] QList<QAction*> actions() const {
        return {find_, to_border_, from_border_, merge_};
    }

    /// Call when the matrix shows another structure.
    void follow_structure();
    /// Edits wait while detection runs.
    void set_enabled(bool enabled);

signals:
    void edited(const blockhub::Structure& structure, const QString& description);

private:
    void pick(int row, int label, bool extend);
    void show_selection();
    /// Those of the selected rows that are in the border, or those that are not.
    [[nodiscard]] std::vector<int> selected_rows(bool in_border) const;
    void merge();

    MatrixView& matrix_;
    QAction* find_;
    QAction* to_border_;
    QAction* from_border_;
    QAction* merge_;
    StructurePanel* panel_;
    RowFinder* finder_;
    bool enabled_ = false;
};

}  // namespace blockhub
