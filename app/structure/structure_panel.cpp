#include "app/structure/structure_panel.h"

#include <QGridLayout>
#include <QLabel>
#include <algorithm>

#include "core/support/indices.h"
#include "widgets/controls/fact_list.h"
#include "widgets/controls/figure_tile.h"
#include "widgets/controls/group_table.h"
#include "widgets/style/formats.h"
#include "widgets/style/parts.h"

namespace blockhub {

StructurePanel::StructurePanel(QWidget* parent)
    : QWidget(parent),
      blocks_(
          new FigureTile(tr("Blocks"), tr("Parts that share no column once the border is gone."))),
      border_(new FigureTile(tr("Border rows"), tr("Constraints that tie the blocks together."))),
      largest_(new FigureTile(tr("Largest block"),
                              tr("Rows × columns of the block with most nonzeros."))),
      q_(new FigureTile(tr("Q"),
                        tr("Near 1 for many blocks of equal size, 0 for a single block."))),
      p_(new FigureTile(tr("P"), tr("exp(−λ × the border's share of the rows): 1 for no border."))),
      goodness_(new FigureTile(tr("Goodness Γ"), tr("Q × P. The step with the highest wins."))),
      table_(new GroupTable({tr("Block"), tr("Rows"), tr("Columns"), tr("Nonzeros")})),
      selection_(new FactList) {
    table_->setAccessibleName(tr("Table of blocks"));
    selection_->setAccessibleName(tr("Selection"));
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(0, 0, 0, 0);
    grid->setSpacing(6);
    grid->addWidget(blocks_, 0, 0, 1, 3);
    grid->addWidget(border_, 0, 3, 1, 3);
    grid->addWidget(q_, 1, 0, 1, 2);
    grid->addWidget(p_, 1, 2, 1, 2);
    grid->addWidget(goodness_, 1, 4, 1, 2);
    grid->addWidget(largest_, 2, 0, 1, 6);
    grid->addWidget(table_, 3, 0, 1, 6);
    grid->addWidget(selection_, 4, 0, 1, 6);
    grid->setRowStretch(3, 1);
    for (int column = 0; column < 6; ++column) {
        grid->setColumnStretch(column, 1);
    }
    connect(table_, &GroupTable::group_chosen, this, &StructurePanel::block_chosen);
}

void StructurePanel::show_blocks(const Structure& structure) {
    const Block largest = structure.blocks.empty() ? Block() : structure.blocks.front();
    blocks_->set_value(format_count(structure.quality.blocks));
    border_->set_value(format_count(structure.quality.border_rows));
    largest_->set_value(format_count(largest.rows) + " × " + format_count(largest.columns));

    const auto cell = [](int count) {
        return GroupTable::Cell{format_count(count), static_cast<double>(count)};
    };
    std::vector<GroupTable::Group> groups;
    groups.reserve(structure.blocks.size());
    for (const Block& block : structure.blocks) {
        groups.push_back({block.label,
                          {cell(size_of(groups) + 1), cell(block.rows), cell(block.columns),
                           cell(block.nonzeros)}});
    }
    table_->set_groups(std::move(groups));
}

void StructurePanel::show_scores(const Quality& quality, double lambda) {
    q_->set_value(format_score(quality.q));
    p_->set_value(format_score(quality.p(lambda)));
    goodness_->set_value(format_score(quality.goodness(lambda)));
}

void StructurePanel::show_selection(const Structure& structure, int label) {
    table_->select_group(label);
    const auto block = std::ranges::find(structure.blocks, label, &Block::label);
    selection_->setVisible(block != structure.blocks.end());
    if (block == structure.blocks.end()) {
        selection_->set_facts({});
        return;
    }
    double all_nonzeros = 0;
    for (const Block& other : structure.blocks) {
        all_nonzeros += other.nonzeros;
    }
    const auto percent = [](double part, double whole) {
        return QString::number(whole > 0 ? 100 * part / whole : 0, 'f', 1) + "%";
    };
    selection_->set_facts(
        {{tr("Selected block"), format_count(block - structure.blocks.begin() + 1)},
         {tr("Share of block nonzeros"), percent(block->nonzeros, all_nonzeros)},
         {tr("Density"),
          percent(block->nonzeros, static_cast<double>(block->rows) * block->columns)}});
}

}  // namespace blockhub
