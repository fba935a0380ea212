#include "widgets/controls/notice_bar.h"

#include <QAction>
#include <QHBoxLayout>
#include <QLabel>
#include <QToolButton>

#include "widgets/style/parts.h"
#include "widgets/style/theme.h"

namespace blockhub {

NoticeBar::NoticeBar(QWidget* parent) : QWidget(parent), message_(make_paragraph({})) {
    setAccessibleName(tr("Message"));
    message_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto* dismiss = new QAction(themed_icon("close"), tr("Dismiss"), this);
    connect(dismiss, &QAction::triggered, this, &QWidget::hide);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(14, 5, 8, 5);
    row->addWidget(message_, 1);
    row->addWidget(make_button(dismiss, "transport"));
    hide();
}

void NoticeBar::show_error(const QString& message) {
    show_notice(message);
    set_role(this, "error");
}

void NoticeBar::show_notice(const QString& message) {
    message_->setText(message);
    set_role(this, "notice");
    show();
}

QString NoticeBar::message() const {
    return isHidden() ? QString() : message_->text();
}

}  // namespace blockhub
