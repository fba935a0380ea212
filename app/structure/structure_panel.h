#pragma once

#include <QWidget>

#include "core/structure/structure.h"

namespace blockhub {

class FactList;
class FigureTile;
class GroupTable;

/// A structure in numbers: its scores, a table of its blocks, and the selected block.
class StructurePanel : public QWidget {
    Q_OBJECT
public:
    explicit StructurePanel(QWidget* parent = nullptr);

    void show_blocks(const Structure& structure);
    void show_scores(const Quality& quality, double lambda);
    /// `label` is negative for none.
    void show_selection(const Structure& structure, int label);

signals:
    void block_chosen(int label);

private:
    FigureTile* blocks_;
    FigureTile* border_;
    FigureTile* largest_;
    FigureTile* q_;
    FigureTile* p_;
    FigureTile* goodness_;
    GroupTable* table_;
    FactList* selection_;
};

}  // namespace blockhub
