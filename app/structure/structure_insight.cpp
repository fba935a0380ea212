#include "app/structure/structure_insight.h"

#include <QHash>
#include <QObject>

#include "core/mip/row_classes.h"
#include "core/structure/identical_blocks.h"
#include "core/support/indices.h"
#include "widgets/style/formats.h"

namespace blockhub {
namespace {

/// A to Z, then AA.
QString letters_for(int number) {
    return (number >= 26 ? letters_for(number / 26 - 1) : QString()) + QChar('A' + number % 26);
}

}  // namespace

StructureInsight study_structure(const Model& model, const Structure& structure,
                                 const std::stop_token& stop) {
    StructureInsight insight;
    for (const std::string& line : describe_rows(model, rows_in(structure, no_block))) {
        insight.border << to_qt(line);
    }
    const auto mark_of = [&](int block) -> QString& {
        const std::size_t label = structure.blocks[block].label;
        insight.marks.resize(std::max(insight.marks.size(), label + 1));
        return insight.marks[label];
    };
    const auto groups = [&](Sameness sameness) {
        std::vector<BlockGroup> all = identical_blocks(model, structure, sameness, RunLimit(stop));
        std::erase_if(all, [](const BlockGroup& group) { return group.blocks.size() < 2; });
        return all;
    };
    int patterns = 0;
    int same_pattern = 0;
    for (const BlockGroup& group : groups(Sameness::Pattern)) {
        const QString letters = letters_for(patterns++);
        for (const int block : group.blocks) {
            mark_of(block) = letters;
            ++same_pattern;
        }
    }
    if (patterns == 0) {
        return insight;
    }
    QHash<QString, int> numbers;
    int same_coefficients = 0;
    for (const BlockGroup& group : groups(Sameness::Coefficients)) {
        const int number = ++numbers[mark_of(group.blocks.front())];
        for (const int block : group.blocks) {
            mark_of(block) += QString::number(number);
            ++same_coefficients;
        }
    }
    insight.identical =
        QObject::tr("%1 blocks share %2 (letters); %3 also share coefficients (numbers).")
            .arg(format_count(same_pattern), format_count(patterns, "pattern"),
                 same_coefficients > 0 ? format_count(same_coefficients) : QObject::tr("none"));
    return insight;
}

}  // namespace blockhub
