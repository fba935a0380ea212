#include "app/structure/structure_editor.h"

#include <QAction>
#include <QTabWidget>
#include <algorithm>

#include "app/structure/row_finder.h"
#include "app/structure/structure_panel.h"
#include "core/structure/edits.h"
#include "core/support/indices.h"
#include "widgets/controls/item_table.h"
#include "widgets/matrix/matrix_view.h"
#include "widgets/style/formats.h"
#include "widgets/style/parts.h"

namespace blockhub {

StructureEditor::StructureEditor(MatrixView& matrix, QWidget* parent)
    : QObject(parent),
      matrix_(matrix),
      find_(make_action(this, tr("&Find Rows and Columns"), tr("Search by name"),
                        QKeySequence::Find)),
      to_border_(make_action(this, tr("To &Border"), tr("Move the selected rows to the border"),
                             Qt::CTRL | Qt::Key_Down)),
      from_border_(make_action(this, tr("Back to Bloc&ks"),
                               tr("Return the selected rows from the border"),
                               Qt::CTRL | Qt::Key_Up)),
      merge_(make_action(this, tr("&Merge Blocks"), tr("Join the blocks selected with Ctrl-click"),
                         Qt::CTRL | Qt::Key_M)),
      panel_(new StructurePanel(merge_)),
      finder_(new RowFinder({to_border_, from_border_})) {
    panel_->tabs().addTab(finder_, tr("Rows and columns"));
    connect(&matrix_, &MatrixView::picked, this, &StructureEditor::pick);
    connect(&panel_->table(), &ItemTable::chosen, this, &StructureEditor::show_selection);
    connect(finder_, &RowFinder::selection_changed, this, &StructureEditor::show_selection);
    connect(find_, &QAction::triggered, this, [this] {
        panel_->tabs().setCurrentWidget(finder_);
        finder_->focus_search();
    });
    connect(to_border_, &QAction::triggered, this, [this] {
        const std::vector<int> rows = selected_rows(false);
        emit edited(move_to_border(matrix_.model().matrix, matrix_.structure(), rows),
                    tr("Move %1 to the border").arg(format_count(size_of(rows), "row")));
    });
    connect(from_border_, &QAction::triggered, this, [this] {
        const std::vector<int> rows = selected_rows(true);
        emit edited(return_from_border(matrix_.model().matrix, matrix_.structure(), rows),
                    tr("Return %1 from the border").arg(format_count(size_of(rows), "row")));
    });
    connect(merge_, &QAction::triggered, this, &StructureEditor::merge);
}

void StructureEditor::follow_structure() {
    panel_->show_blocks(matrix_.structure(), {});
    finder_->set_structure(matrix_.structure());
    show_selection();
}

void StructureEditor::set_enabled(bool enabled) {
    enabled_ = enabled;
    show_selection();
}

void StructureEditor::pick(int row, int label, bool extend) {
    std::vector<int> labels = extend ? panel_->table().selected_items() : std::vector<int>();
    if (std::erase(labels, label) == 0) {
        labels.push_back(label);
    }
    panel_->table().select_items(labels);
    finder_->pick_row(row, extend);
}

std::vector<int> StructureEditor::selected_rows(bool in_border) const {
    std::vector<int> rows = finder_->selection().rows;
    std::erase_if(rows, [&](int row) {
        return (matrix_.structure().row_block[row] == no_block) != in_border;
    });
    return rows;
}

void StructureEditor::show_selection() {
    const std::vector<int> labels = panel_->table().selected_items();
    NameMatches lines = finder_->selection();
    matrix_.select({labels, std::move(lines.rows), std::move(lines.columns)});
    to_border_->setEnabled(enabled_ && !selected_rows(false).empty());
    from_border_->setEnabled(enabled_ && !selected_rows(true).empty());
    merge_->setEnabled(enabled_ && labels.size() > 1);
}

void StructureEditor::merge() {
    const Structure& structure = matrix_.structure();
    const std::vector<int> labels = panel_->table().selected_items();
    std::vector<int> blocks = first_indices(size_of(structure.blocks));
    std::erase_if(blocks, [&](int block) {
        return !std::ranges::binary_search(labels, structure.blocks[block].label);
    });
    emit edited(merge_blocks(matrix_.model().matrix, structure, blocks),
                tr("Merge %1 blocks").arg(blocks.size()));
}

}  // namespace blockhub
