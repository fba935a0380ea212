#include "widgets/controls/lambda_control.h"

#include <QBoxLayout>
#include <QDoubleSpinBox>
#include <QLabel>
#include <QPainter>
#include <QPushButton>
#include <QSlider>

#include "core/structure/goodness.h"
#include "widgets/style/parts.h"
#include "widgets/style/theme.h"

namespace blockhub {
namespace {

/// The number box goes further.
constexpr int slider_reach = 40;
constexpr int notches_per_unit = 10;
/// As in style.qss.
constexpr double handle_width = 14;

}  // namespace

LambdaControl::LambdaControl(QWidget* parent)
    : QWidget(parent), slider_(new QSlider(Qt::Horizontal)), box_(new QDoubleSpinBox) {
    const QString meaning =
        tr("What a border row costs. A low λ favours many even blocks, a high λ a thin border. "
           "It picks among the steps of the run, so nothing is detected again.");
    explain(slider_, tr("Lambda slider"), meaning);
    explain(box_, tr("Lambda"), meaning);
    slider_->setRange(0, slider_reach * notches_per_unit);
    slider_->setPageStep(notches_per_unit);
    box_->setRange(0, 1000);
    box_->setSingleStep(0.5);
    box_->setKeyboardTracking(false);

    auto* top = new QHBoxLayout;
    top->addWidget(make_label(tr("Border price λ")), 1);
    top->addWidget(box_);
    auto* presets = new QHBoxLayout;
    presets->addWidget(make_preset(auto_lambda, tr("auto"), tr("Balances blocks and border.")));
    presets->addWidget(make_preset(
        best_lambda, tr("best"), tr("Favours a thin border, which tends to give a better bound.")));
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->addLayout(top);
    column->addWidget(slider_);
    column->addSpacing(22);
    column->addLayout(presets);
    column->addWidget(
        make_paragraph(tr("Ticks show where the best structure changes."), "caption"));

    connect(slider_, &QSlider::valueChanged, this,
            [this](int notch) { set_value(static_cast<double>(notch) / notches_per_unit); });
    connect(box_, &QDoubleSpinBox::valueChanged, this, [this](double lambda) {
        const QSignalBlocker quiet(slider_);
        slider_->setValue(qRound(lambda * notches_per_unit));
        emit value_changed(lambda);
    });
    set_value(auto_lambda);
}

double LambdaControl::value() const {
    return box_->value();
}

void LambdaControl::set_value(double lambda) {
    box_->setValue(lambda);
}

void LambdaControl::set_ticks(std::vector<double> ticks) {
    ticks_ = std::move(ticks);
    update();
}

void LambdaControl::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    const double top = slider_->geometry().bottom() + 1;
    painter.setPen(QPen(theme().warning, 2));
    for (const double lambda : ticks_) {
        if (lambda <= slider_reach) {
            painter.drawLine(QPointF(x_of(lambda), top), QPointF(x_of(lambda), top + 6));
        }
    }
    QFont small = font();
    small.setPixelSize(10);
    painter.setFont(small);
    painter.setPen(theme().muted);
    for (int lambda = 0; lambda <= slider_reach; lambda += 10) {
        painter.drawText(QRectF(x_of(lambda) - 15, top + 9, 30, 13), Qt::AlignCenter,
                         QString::number(lambda));
    }
}

QWidget* LambdaControl::make_preset(double lambda, const QString& name,
                                    const QString& explanation) {
    auto* button = new QPushButton(QString("%1 · %2").arg(lambda).arg(name));
    explain(button, tr("Preset %1").arg(name), explanation);
    button->setCheckable(true);
    connect(button, &QPushButton::clicked, this, [this, button, lambda] {
        set_value(lambda);
        button->setChecked(true);
    });
    connect(this, &LambdaControl::value_changed, button,
            [button, lambda](double now) { button->setChecked(now == lambda); });
    return button;
}

double LambdaControl::x_of(double lambda) const {
    return slider_->x() + handle_width / 2 +
           (slider_->width() - handle_width) * lambda / slider_reach;
}

}  // namespace blockhub
