#include "widgets/controls/figure_tile.h"

#include <QLabel>
#include <QVBoxLayout>

#include "widgets/style/parts.h"

namespace blockhub {

FigureTile::FigureTile(const QString& name, const QString& explanation, QWidget* parent)
    : QWidget(parent), value_(make_label("–", "figure")) {
    set_role(this, "tile");
    explain(this, name, explanation);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(9, 5, 4, 5);
    column->setSpacing(0);
    column->addWidget(make_label(name, "caption"));
    column->addWidget(value_);
    // Tiles share their row by stretch, and do not jitter as the digits change.
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
}

void FigureTile::set_value(const QString& value) {
    value_->setText(value);
}

QString FigureTile::value() const {
    return value_->text();
}

}  // namespace blockhub
