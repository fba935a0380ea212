#include "widgets/controls/group_table.h"

#include <QHeaderView>
#include <QScopedValueRollback>
#include <algorithm>

#include "core/support/indices.h"
#include "widgets/style/theme.h"

namespace blockhub {

class GroupTable::Model : public QAbstractTableModel {
public:
    Model(QStringList headings, QObject* parent)
        : QAbstractTableModel(parent), headings_(std::move(headings)) {}

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : size_of(groups_);
    }
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : size_of(headings_);
    }

    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override {
        const Group& group = groups_[index.row()];
        if (role == Qt::DisplayRole) {
            return group.cells[index.column()].text;
        }
        if (role == Qt::DecorationRole && index.column() == 0) {
            return theme().category(group.label);
        }
        return role == Qt::TextAlignmentRole ? alignment(index.column()) : QVariant();
    }

    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation,
                                      int role) const override {
        if (orientation == Qt::Horizontal && role == Qt::DisplayRole) {
            return headings_[section];
        }
        return role == Qt::TextAlignmentRole ? alignment(section) : QVariant();
    }

    void set_groups(std::vector<Group> groups) {
        beginResetModel();
        groups_ = std::move(groups);
        if (sort_column_ >= 0) {
            std::ranges::stable_sort(groups_, {}, [this](const Group& group) {
                return group.cells[sort_column_].order * (descending_ ? -1 : 1);
            });
        }
        endResetModel();
    }

    /// Largest first; a second time, smallest first.
    void sort_by(int column) {
        descending_ = column == sort_column_ ? !descending_ : column > 0;
        sort_column_ = column;
        set_groups(groups_);
    }

    [[nodiscard]] int label_at(int row) const { return groups_[row].label; }

    /// -1 if no group has that label.
    [[nodiscard]] int row_of(int label) const {
        const auto found = std::ranges::find(groups_, label, &Group::label);
        return found == groups_.end() ? -1 : static_cast<int>(found - groups_.begin());
    }

private:
    static QVariant alignment(int column) {
        return (Qt::AlignVCenter | (column == 0 ? Qt::AlignLeft : Qt::AlignRight)).toInt();
    }

    QStringList headings_;
    std::vector<Group> groups_;
    int sort_column_ = -1;
    bool descending_ = false;
};

GroupTable::GroupTable(const QStringList& headings, QWidget* parent)
    : QTableView(parent), groups_(new Model(headings, this)) {
    QTableView::setModel(groups_);
    setSelectionBehavior(SelectRows);
    setSelectionMode(SingleSelection);
    setShowGrid(false);
    setWordWrap(false);
    setTabKeyNavigation(false);
    setIconSize({11, 11});
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    setMinimumHeight(96);
    verticalHeader()->hide();
    verticalHeader()->setMinimumSectionSize(20);
    verticalHeader()->setDefaultSectionSize(22);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setResizeContentsPrecision(50);
    horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    horizontalHeader()->setSectionResizeMode(0, QHeaderView::Stretch);

    connect(horizontalHeader(), &QHeaderView::sectionClicked, this, [this](int column) {
        const int label = selected_group();
        groups_->sort_by(column);
        select_group(label);
    });
    connect(selectionModel(), &QItemSelectionModel::selectionChanged, this, [this] {
        if (!updating_) {
            emit group_chosen(selected_group());
        }
    });
}

void GroupTable::set_groups(std::vector<Group> groups) {
    const int label = selected_group();
    groups_->set_groups(std::move(groups));
    select_group(label);
}

void GroupTable::select_group(int label) {
    const QScopedValueRollback updating(updating_, true);
    if (const int row = groups_->row_of(label); row >= 0) {
        setCurrentIndex(groups_->index(row, 0));
    } else {
        clearSelection();
    }
}

int GroupTable::selected_group() const {
    const QModelIndexList rows = selectionModel()->selectedRows();
    return rows.isEmpty() ? -1 : groups_->label_at(rows.front().row());
}

}  // namespace blockhub
