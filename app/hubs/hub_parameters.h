#pragma once

#include <QWidget>

#include "core/hubs/solve_hubs.h"

class QCheckBox;
class QComboBox;
class QDoubleSpinBox;
class QSlider;
class QSpinBox;

namespace blockhub {

struct HubSettings {
    int hubs = 1;
    CostFactors factors;
    HubOptions options;
};

/// The user's settings for a hub location run.
class HubParameters : public QWidget {
    Q_OBJECT
public:
    /// `prove` gets a button.
    explicit HubParameters(QAction* prove, QWidget* parent = nullptr);

    /// Sets every field for a network of `nodes`, and emits nothing.
    void reset(int nodes, const HubSettings& settings);
    [[nodiscard]] HubSettings settings() const;

signals:
    /// `afresh` is false if the present solution is a good place to go on from.
    void changed(bool afresh);

private:
    /// The sliders follow the boxes. The parcels never fall below p, and follow it until they are
    /// set.
    void follow();

    QComboBox* method_;
    QSpinBox* hubs_;
    QSlider* hubs_slider_;
    QDoubleSpinBox* alpha_;
    QSlider* alpha_slider_;
    QDoubleSpinBox* collection_;
    QDoubleSpinBox* distribution_;
    QSpinBox* parcels_;
    QDoubleSpinBox* stage_time_;
    QWidget* stage_time_field_;
    QCheckBox* separable_;
    HubOptions options_;
};

}  // namespace blockhub
