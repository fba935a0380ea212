#pragma once

#include <QWidget>
#include <optional>

#include "core/bound/lagrangian_bound.h"

class QLabel;
class QLineEdit;
class QSpinBox;

namespace blockhub {

class FactList;
class ItemTable;
class Plot;

/// A Lagrangian bound as it rises: numbers, a chart and the time by block.
class BoundPage : public QWidget {
    Q_OBJECT
public:
    BoundPage(QAction* compute, QAction* compare, QWidget* parent = nullptr);

    /// `run` may be null.
    void show_bound(const BoundRun* run, const Structure& structure);
    [[nodiscard]] std::optional<double> optimum() const;
    void set_optimum(std::optional<double> optimum);
    /// For comparing candidates, in seconds.
    [[nodiscard]] int budget() const;

signals:
    void optimum_changed();

private:
    void show_facts(const BoundRun& run);
    void show_plot(const BoundRun& run);

    QLineEdit* optimum_;
    QSpinBox* budget_;
    FactList* facts_;
    QLabel* notes_;
    Plot* plot_;
    ItemTable* times_;
};

}  // namespace blockhub
