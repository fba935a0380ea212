#include "app/hubs/hub_parameters.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QDoubleSpinBox>
#include <QSlider>
#include <QToolButton>

#include "widgets/style/parts.h"

namespace blockhub {
namespace {

/// Keeps the precision that files and options give, without showing trailing zeros.
class FactorBox : public QDoubleSpinBox {
public:
    FactorBox(const QString& name, const QString& explanation, double step) {
        setDecimals(10);
        setRange(0, 1e9);
        setSingleStep(step);
        setKeyboardTracking(false);
        setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        explain(this, name, explanation);
    }

    [[nodiscard]] QString textFromValue(double value) const override {
        QLocale plain = locale();
        plain.setNumberOptions(QLocale::OmitGroupSeparator);
        return plain.toString(value, 'f', QLocale::FloatingPointShortest);
    }
};

}  // namespace

HubParameters::HubParameters(QAction* prove, QWidget* parent)
    : QWidget(parent),
      method_(make_choice(tr("Method"),
                          tr("Search is quick and nearly always optimal. SPATIAL is the thesis's "
                             "method, with CBC. Exact searches and then proves."),
                          {tr("Search"), tr("SPATIAL"), tr("Exact")})),
      hubs_(make_count(tr("Hubs p"), tr("How many hubs to place."), 1, 1, 1)),
      hubs_slider_(make_slider(tr("Slider for p"),
                               tr("Drag to solve again from the present solution."), 1, 20)),
      alpha_(new FactorBox(tr("Transfer α"),
                           tr("The cost of a unit of flow over a unit of distance between two "
                              "hubs. The lower it is, the more it pays to bundle flows."),
                           0.05)),
      alpha_slider_(make_slider(tr("Slider for α"),
                                tr("Drag to solve again from the present solution."), 0, 100)),
      collection_(new FactorBox(tr("Collection"),
                                tr("The cost of a unit of flow over a unit of distance to a hub."),
                                0.25)),
      distribution_(new FactorBox(
          tr("Distribution"), tr("The cost of a unit of flow over a unit of distance from a hub."),
          0.25)),
      parcels_(make_count(tr("Parcels"),
                          tr("How many groups of nearby nodes the coarse first problem has. For "
                             "SPATIAL more are more accurate, and much slower."),
                          1, 1, 1)),
      stage_time_(new FactorBox(
          tr("Time per MIP"),
          tr("How long CBC may work on each stage. It then hands on its best solution, unproven."),
          5)),
      stage_time_field_(new QWidget),
      separable_(
          make_switch(tr("Disjoint hulls"),
                      tr("Allow only spatially separable solutions, and say what that costs."))) {
    stage_time_->setSuffix(tr(" s"));
    stage_time_field_->setLayout(make_field(stage_time_));
    stage_time_field_->layout()->setContentsMargins(0, 0, 0, 0);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(2);
    column->addLayout(make_field(method_));
    column->addLayout(make_field(hubs_));
    column->addWidget(hubs_slider_);
    column->addLayout(make_field(alpha_));
    column->addWidget(alpha_slider_);
    for (QWidget* control : std::initializer_list<QWidget*>{collection_, distribution_, parcels_}) {
        column->addLayout(make_field(control));
    }
    column->addWidget(stage_time_field_);
    column->addLayout(make_row({separable_, make_button(prove, "switch")}));

    const auto announce = [this](bool afresh) {
        return [this, afresh] {
            follow();
            emit changed(afresh);
        };
    };
    connect(hubs_slider_, &QSlider::valueChanged, hubs_, &QSpinBox::setValue);
    connect(alpha_slider_, &QSlider::valueChanged, this,
            [this](int percent) { alpha_->setValue(percent / 100.0); });
    connect(parcels_, &QSpinBox::valueChanged, this,
            [this](int count) { options_.parcels = count; });
    connect(hubs_, &QSpinBox::valueChanged, this, announce(false));
    for (const QDoubleSpinBox* box : {alpha_, collection_, distribution_}) {
        connect(box, &QDoubleSpinBox::valueChanged, this, announce(false));
    }
    connect(separable_, &QCheckBox::toggled, this, announce(false));
    connect(method_, &QComboBox::activated, this, announce(true));
    connect(parcels_, &QSpinBox::valueChanged, this, announce(true));
    connect(stage_time_, &QDoubleSpinBox::valueChanged, this, announce(true));
}

void HubParameters::reset(int nodes, const HubSettings& settings) {
    const QSignalBlocker quiet(this);
    hubs_->setRange(1, nodes);
    hubs_->setValue(settings.hubs);
    method_->setCurrentIndex(static_cast<int>(settings.options.method));
    alpha_->setValue(settings.factors.alpha);
    collection_->setValue(settings.factors.collection);
    distribution_->setValue(settings.factors.distribution);
    stage_time_->setValue(settings.options.stage_time_limit);
    separable_->setChecked(settings.options.separable);
    options_ = settings.options;
    follow();
}

void HubParameters::follow() {
    const std::array quiet{QSignalBlocker(parcels_), QSignalBlocker(hubs_slider_),
                           QSignalBlocker(alpha_slider_)};
    parcels_->setRange(hubs_->value(), hubs_->maximum());
    parcels_->setValue(
        options_.parcels.value_or(default_parcels(hubs_->maximum(), hubs_->value())));
    hubs_slider_->setMaximum(std::min(hubs_->maximum(), std::max(20, hubs_->value())));
    hubs_slider_->setValue(hubs_->value());
    alpha_slider_->setValue(qRound(100 * std::min(alpha_->value(), 1.0)));
    stage_time_field_->setVisible(method_->currentIndex() == static_cast<int>(HubMethod::Spatial));
}

HubSettings HubParameters::settings() const {
    HubSettings chosen{
        hubs_->value(), {collection_->value(), alpha_->value(), distribution_->value()}, options_};
    chosen.options.method = static_cast<HubMethod>(method_->currentIndex());
    chosen.options.parcels = options_.parcels ? std::optional(parcels_->value()) : std::nullopt;
    chosen.options.stage_time_limit = stage_time_->value();
    chosen.options.separable = separable_->isChecked();
    return chosen;
}

}  // namespace blockhub
