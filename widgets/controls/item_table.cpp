#include "widgets/controls/item_table.h"

#include <QHeaderView>
#include <QScopedValueRollback>
#include <algorithm>
#include <cmath>

#include "core/support/indices.h"
#include "widgets/style/formats.h"

namespace blockhub {

class ItemTable::Model : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : size_of(content_.items);
    }
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : size_of(content_.fields);
    }

    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override {
        const int item = content_.items[index.row()];
        if (role == Qt::DisplayRole) {
            return content_.fields[index.column()].text(item);
        }
        if (role == Qt::DecorationRole && index.column() == 0 && content_.colour) {
            return content_.colour(item);
        }
        return role == Qt::TextAlignmentRole ? alignment(index.column()) : QVariant();
    }

    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation,
                                      int role) const override {
        if (orientation != Qt::Horizontal || section >= size_of(content_.fields)) {
            return {};
        }
        const Field& field = content_.fields[section];
        if (role == Qt::DisplayRole) {
            return field.heading + (section != sort_field_ ? "" : descending_ ? " ▾" : " ▴");
        }
        if (role == Qt::ToolTipRole) {
            return field.explanation;
        }
        return role == Qt::TextAlignmentRole ? alignment(section) : QVariant();
    }

    void set_content(Content content) {
        beginResetModel();
        content_ = std::move(content);
        if (sort_field_ >= 0 && sort_field_ < size_of(content_.fields)) {
            if (const Field& field = content_.fields[sort_field_]; field.order) {
                sort_items(field.order);
            } else {
                sort_items(field.text);
            }
        }
        endResetModel();
    }

    /// Numbers come largest first; a second time, the order turns round.
    void sort_by(int field) {
        descending_ =
            field == sort_field_ ? !descending_ : field > 0 && content_.fields[field].order;
        sort_field_ = field;
        set_content(content_);
    }

    [[nodiscard]] const Content& content() const { return content_; }

private:
    template <class Key>
    void sort_items(const std::function<Key(int)>& key_of) {
        std::vector<std::pair<Key, int>> keyed;
        keyed.reserve(content_.items.size());
        for (const int item : content_.items) {
            keyed.emplace_back(key_of(item), item);
        }
        std::ranges::stable_sort(keyed, [this](const auto& a, const auto& b) {
            return descending_ ? b.first < a.first : a.first < b.first;
        });
        std::ranges::transform(keyed, content_.items.begin(), &std::pair<Key, int>::second);
    }

    [[nodiscard]] QVariant alignment(int field) const {
        const bool left =
            field == 0 || content_.fields[field].is_name || !content_.fields[field].order;
        return (Qt::AlignVCenter | (left ? Qt::AlignLeft : Qt::AlignRight)).toInt();
    }

    Content content_;
    int sort_field_ = -1;
    bool descending_ = false;
};

ItemTable::Field ItemTable::number_field(const QString& heading,
                                         const std::function<double(int)>& value,
                                         const std::function<QString(double)>& format,
                                         const QString& explanation) {
    return {heading, [=](int item) { return std::isnan(value(item)) ? "–" : format(value(item)); },
            [=](int item) { return std::isnan(value(item)) ? -HUGE_VAL : value(item); },
            explanation};
}

ItemTable::Field ItemTable::count_field(const QString& heading,
                                        const std::function<double(int)>& value) {
    return number_field(heading, value, [](double count) { return format_count(qRound64(count)); });
}

ItemTable::ItemTable(const QString& name, QWidget* parent)
    : QTableView(parent), model_(new Model(this)) {
    QTableView::setModel(model_);
    setAccessibleName(name);
    setSelectionBehavior(SelectRows);
    setSelectionMode(SingleSelection);
    setShowGrid(false);
    setWordWrap(false);
    setTextElideMode(Qt::ElideMiddle);
    setTabKeyNavigation(false);
    setIconSize({11, 11});
    setHorizontalScrollMode(ScrollPerPixel);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    setMinimumHeight(96);
    verticalHeader()->hide();
    verticalHeader()->setMinimumSectionSize(20);
    verticalHeader()->setDefaultSectionSize(22);
    horizontalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setSectionsClickable(true);

    connect(horizontalHeader(), &QHeaderView::sectionClicked, this, [this](int field) {
        const std::vector<int> selected = selected_items();
        model_->sort_by(field);
        fit_fields();
        select_items(selected);
        scrollToTop();
    });
    connect(selectionModel(), &QItemSelectionModel::selectionChanged, this, [this] {
        if (!updating_) {
            emit chosen();
        }
    });
}

// Qt's own fitting asks the style about every cell, which is too slow to do each frame.
void ItemTable::fit_fields() {
    const Content& content = model_->content();
    const int count = size_of(content.items);
    std::vector<int> widths;
    for (int field = 0; field < size_of(content.fields); ++field) {
        int widest = horizontalHeader()->sectionSizeHint(field);
        for (int row = 0; row < count; row += row < 8 ? 1 : std::max(1, count / 16)) {
            const QString text = content.fields[field].text(content.items[row]);
            widest = std::max(widest, fontMetrics().horizontalAdvance(text) + 12);
        }
        widths.push_back(
            std::min(widest + (field == 0 && content.colour ? 20 : 0), field == 0 ? 170 : 2000));
    }
    // The first field takes the room that is left, and the table scrolls if there is none.
    const int spare = viewport()->width() - std::reduce(widths.begin(), widths.end());
    for (int field = 0; field < size_of(widths); ++field) {
        setColumnWidth(field, widths[field] + (field == 0 && spare >= -widths[0] / 4 ? spare : 0));
    }
}

void ItemTable::resizeEvent(QResizeEvent* event) {
    fit_fields();
    QTableView::resizeEvent(event);
}

void ItemTable::set_content(Content content) {
    const std::vector<int> selected = selected_items();
    model_->set_content(std::move(content));
    fit_fields();
    select_items(selected);
}

void ItemTable::select_items(const std::vector<int>& items) {
    std::vector<int> wanted = items;
    std::ranges::sort(wanted);
    std::erase(wanted, -1);
    if (wanted == selected_items()) {
        return;
    }
    const QScopedValueRollback updating(updating_, true);
    const std::vector<int>& shown = model_->content().items;
    const int last_field = size_of(model_->content().fields) - 1;
    QItemSelection selection;
    for (int row = 0; row < size_of(shown); ++row) {
        const int first = row;
        while (row < size_of(shown) && std::ranges::binary_search(wanted, shown[row])) {
            ++row;
        }
        if (row > first) {
            selection.select(model_->index(first, 0), model_->index(row - 1, last_field));
        }
    }
    if (!selection.isEmpty()) {
        selectionModel()->setCurrentIndex(selection.front().topLeft(),
                                          QItemSelectionModel::NoUpdate);
    }
    selectionModel()->select(selection, QItemSelectionModel::ClearAndSelect);
}

std::vector<int> ItemTable::selected_items() const {
    std::vector<int> items;
    for (const QItemSelectionRange& range : selectionModel()->selection()) {
        const auto shown = model_->content().items.begin();
        items.insert(items.end(), shown + range.top(), shown + range.bottom() + 1);
    }
    std::ranges::sort(items);
    items.erase(std::unique(items.begin(), items.end()), items.end());
    return items;
}

int ItemTable::selected_item() const {
    const std::vector<int> items = selected_items();
    return items.empty() ? -1 : items.front();
}

}  // namespace blockhub
