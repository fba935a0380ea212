#pragma once

#include <QWidget>
#include <memory>

#include "app/hubs/hub_parameters.h"
#include "app/jobs/job_runner.h"
#include "core/hubs/sweep.h"

class QLineEdit;

namespace blockhub {

class ItemTable;
class MapGrid;
class Plot;

/// Runs a sweep over p and α, and shows it as cost curves, a table and a grid of maps.
class SweepPage : public QWidget {
    Q_OBJECT
public:
    /// `start` gets a button, and so does `maps`, which shows the grid.
    SweepPage(JobRunner& runner, QAction* start, QAction* maps, QWidget* parent = nullptr);

    /// For the caller to place.
    [[nodiscard]] MapGrid* grid() const { return grid_; }
    /// Shows an earlier sweep of the network, or none.
    void reset(std::shared_ptr<const Network> network, const SweepOptions& options = {},
               const Sweep& sweep = {});
    void run(const HubSettings& settings);

    [[nodiscard]] const SweepOptions& options() const { return options_; }
    [[nodiscard]] const Sweep& sweep() const { return sweep_; }

signals:
    void cell_chosen(int cell);
    void status_changed(const QString& status);

private:
    void show_sweep(const Sweep& sweep);

    JobRunner& runner_;
    QSpinBox* most_hubs_;
    QLineEdit* alphas_;
    Plot* plot_;
    ItemTable* table_;
    MapGrid* grid_;
    std::shared_ptr<const Network> network_;
    SweepOptions options_;
    Sweep sweep_;
};

}  // namespace blockhub
