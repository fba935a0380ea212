#pragma once

#include <QTableView>
#include <functional>
#include <vector>

namespace blockhub {

/// A sortable table of blocks, hubs, rows or candidates. It asks only for the cells in sight, so
/// it may be long.
class ItemTable : public QTableView {
    Q_OBJECT
public:
    /// All functions take an item, and must own or outlast what they read.
    struct Field {
        QString heading;
        std::function<QString(int)> text;
        /// If empty, the field is text: it sorts alphabetically and stands on the left.
        std::function<double(int)> order;
        QString explanation;
        /// It stands on the left although it has an order.
        bool is_name = false;
    };
    struct Content {
        /// Numbers that identify the items, in their unsorted order.
        std::vector<int> items;
        std::vector<Field> fields;
        /// For a swatch in the first field. May be empty.
        std::function<QColor(int)> colour;
    };

    /// A field that shows a number with `format`, or a dash for NaN.
    static Field number_field(const QString& heading, const std::function<double(int)>& value,
                              const std::function<QString(double)>& format,
                              const QString& explanation = {});
    static Field count_field(const QString& heading, const std::function<double(int)>& value);

    explicit ItemTable(const QString& name, QWidget* parent = nullptr);

    /// Keeps the sort order, and the selection of the items that are still there.
    void set_content(Content content);
    /// Ignores items that the table lacks. Emits nothing.
    void select_items(const std::vector<int>& items);
    /// Ascending.
    [[nodiscard]] std::vector<int> selected_items() const;
    /// The lowest, or -1.
    [[nodiscard]] int selected_item() const;

signals:
    /// The user changed the selection.
    void chosen();

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    class Model;
    void fit_fields();

    Model* model_;
    bool updating_ = false;
};

}  // namespace blockhub
