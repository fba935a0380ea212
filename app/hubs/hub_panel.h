#pragma once

#include <QWidget>

#include "core/hubs/hub_run.h"

class QLabel;

namespace blockhub {

class FactList;
class FigureTile;
class ItemTable;

/// A stage of a hub location run in numbers: objective, separability, hubs, and the selected node.
class HubPanel : public QWidget {
    Q_OBJECT
public:
    explicit HubPanel(QWidget* parent = nullptr);

    void show_stage(const Network& network, const HubRun& run, int stage);
    /// `node` is negative for none.
    void show_selection(const Network& network, const HubStage& stage, int node);

signals:
    /// The user chose a cluster in the table, or none (-1).
    void cluster_chosen(int cluster);

private:
    FigureTile* objective_;
    FigureTile* proofs_;
    QLabel* separability_;
    ItemTable* table_;
    FactList* selection_;
};

}  // namespace blockhub
