#pragma once

#include <QTableView>
#include <vector>

namespace blockhub {

/// A sortable table of blocks or clusters, each with its colour.
class GroupTable : public QTableView {
    Q_OBJECT
public:
    struct Cell {
        QString text;
        double order = 0;
    };
    struct Group {
        /// Picks the colour, and identifies the group in selections.
        int label = 0;
        std::vector<Cell> cells;
    };

    explicit GroupTable(const QStringList& headings, QWidget* parent = nullptr);

    /// Keeps the sort order and, if its group is still there, the selection.
    void set_groups(std::vector<Group> groups);
    /// Negative for none. Emits nothing.
    void select_group(int label);
    [[nodiscard]] int selected_group() const;

signals:
    /// The user chose a group, or none (-1).
    void group_chosen(int label);

private:
    class Model;
    Model* groups_;
    bool updating_ = false;
};

}  // namespace blockhub
