#include "widgets/controls/fact_list.h"

#include <QGridLayout>
#include <QLabel>
#include <algorithm>

#include "core/support/indices.h"
#include "widgets/style/formats.h"
#include "widgets/style/parts.h"

namespace blockhub {

FactList::FactList(QWidget* parent) : QWidget(parent), grid_(new QGridLayout(this)) {
    grid_->setContentsMargins(0, 0, 0, 0);
    grid_->setVerticalSpacing(3);
    grid_->setHorizontalSpacing(10);
    grid_->setColumnStretch(1, 1);
}

void FactList::set_facts(std::vector<Fact> facts) {
    facts_ = std::move(facts);
    while (lines_.size() < facts_.size()) {
        QLabel* name = make_label({}, "muted");
        QLabel* text = make_paragraph({});
        name->setAlignment(Qt::AlignLeft | Qt::AlignTop);
        text->setAlignment(Qt::AlignRight | Qt::AlignTop);
        grid_->addWidget(name, size_of(lines_), 0);
        grid_->addWidget(text, size_of(lines_), 1);
        lines_.emplace_back(name, text);
    }
    for (int line = 0; line < size_of(lines_); ++line) {
        const auto [name, text] = lines_[line];
        const bool used = line < size_of(facts_);
        name->setText(used ? facts_[line].name : QString());
        text->setText(used ? breakable(facts_[line].value) : QString());
        name->setVisible(used);
        text->setVisible(used);
    }
}

QString FactList::value(const QString& name) const {
    const auto found = std::ranges::find(facts_, name, &Fact::name);
    return found != facts_.end() ? found->value : QString();
}

}  // namespace blockhub
