#include "app/hubs/hub_parameters.h"

#include <QDoubleSpinBox>
#include <QGridLayout>
#include <QLabel>

#include "widgets/style/parts.h"

namespace blockhub {
namespace {

/// Keeps the precision that files and options give, without showing trailing zeros.
class FactorBox : public QDoubleSpinBox {
public:
    FactorBox() {
        setDecimals(10);
        setRange(0, 1e9);
    }

    [[nodiscard]] QString textFromValue(double value) const override {
        QLocale plain = locale();
        plain.setNumberOptions(QLocale::OmitGroupSeparator);
        return plain.toString(value, 'f', QLocale::FloatingPointShortest);
    }
};

}  // namespace

template <class Box>
Box* HubParameters::add_field(const QString& name, const QString& explanation) {
    auto* box = new Box;
    box->setKeyboardTracking(false);
    box->setFixedWidth(88);
    QLabel* label = make_label(name);
    explain(box, name, explanation);
    label->setToolTip(box->toolTip());
    label->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    const int row = grid_->rowCount();
    grid_->addWidget(label, row, 0);
    grid_->addWidget(box, row, 1);
    connect(box, &Box::valueChanged, this, &HubParameters::changed);
    return box;
}

HubParameters::HubParameters(QWidget* parent)
    : QWidget(parent),
      grid_(new QGridLayout(this)),
      hubs_(add_field<QSpinBox>(tr("Hubs p"), tr("How many hubs to place."))),
      alpha_(add_field<FactorBox>(
          tr("Transfer α"),
          tr("The cost of a unit of flow over a unit of distance between two hubs. The lower it "
             "is, the more it pays to bundle flows."))),
      collection_(add_field<FactorBox>(
          tr("Collection"), tr("The cost of a unit of flow over a unit of distance to a hub."))),
      distribution_(add_field<FactorBox>(
          tr("Distribution"),
          tr("The cost of a unit of flow over a unit of distance from a hub."))),
      parcels_(add_field<QSpinBox>(
          tr("Parcels"), tr("How many groups of nearby nodes the coarse first problem has. More "
                            "are more accurate, and much slower."))),
      stage_time_(add_field<FactorBox>(tr("Time per MIP"),
                                       tr("How long CBC may work on each stage. It then hands on "
                                          "its best solution, unproven."))) {
    grid_->setContentsMargins(0, 0, 0, 0);
    grid_->setVerticalSpacing(4);
    alpha_->setSingleStep(0.05);
    collection_->setSingleStep(0.25);
    distribution_->setSingleStep(0.25);
    stage_time_->setSingleStep(5);
    stage_time_->setSuffix(tr(" s"));
    connect(hubs_, &QSpinBox::valueChanged, this, &HubParameters::adjust_parcels);
    connect(parcels_, &QSpinBox::valueChanged, this,
            [this](int count) { options_.parcels = count; });
}

void HubParameters::reset(int nodes, int hubs, const CostFactors& factors,
                          const SpatialOptions& options) {
    const QSignalBlocker quiet(this);
    options_ = options;
    hubs_->setRange(1, nodes);
    hubs_->setValue(hubs);
    alpha_->setValue(factors.alpha);
    collection_->setValue(factors.collection);
    distribution_->setValue(factors.distribution);
    stage_time_->setValue(options.stage_time_limit);
    adjust_parcels();
}

void HubParameters::adjust_parcels() {
    const QSignalBlocker quiet(parcels_);
    parcels_->setRange(hubs(), hubs_->maximum());
    parcels_->setValue(options_.parcels.value_or(default_parcels(hubs_->maximum(), hubs())));
}

int HubParameters::hubs() const {
    return hubs_->value();
}

CostFactors HubParameters::factors() const {
    return {collection_->value(), alpha_->value(), distribution_->value()};
}

SpatialOptions HubParameters::options() const {
    SpatialOptions chosen = options_;
    chosen.parcels = parcels_->value();
    chosen.stage_time_limit = stage_time_->value();
    return chosen;
}

}  // namespace blockhub
