#pragma once

#include <QWidget>

#include "core/hubs/spatial.h"

class QDoubleSpinBox;
class QGridLayout;
class QSpinBox;

namespace blockhub {

/// The user's settings for a hub location run.
class HubParameters : public QWidget {
    Q_OBJECT
public:
    explicit HubParameters(QWidget* parent = nullptr);

    /// Sets every field for a network of `nodes`, and emits nothing.
    void reset(int nodes, int hubs, const CostFactors& factors, const SpatialOptions& options);

    [[nodiscard]] int hubs() const;
    [[nodiscard]] CostFactors factors() const;
    [[nodiscard]] SpatialOptions options() const;

signals:
    void changed();

private:
    template <class Box>
    Box* add_field(const QString& name, const QString& explanation);
    /// The parcels never fall below p, and follow it until the user sets them.
    void adjust_parcels();

    QGridLayout* grid_;
    QSpinBox* hubs_;
    QDoubleSpinBox* alpha_;
    QDoubleSpinBox* collection_;
    QDoubleSpinBox* distribution_;
    QSpinBox* parcels_;
    QDoubleSpinBox* stage_time_;
    SpatialOptions options_;
};

}  // namespace blockhub
