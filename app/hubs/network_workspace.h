#pragma once

#include <memory>

#include "app/cli/arguments.h"
#include "app/window/workspace.h"
#include "core/hubs/hub_run.h"
#include "widgets/network/network_view.h"

namespace blockhub {

class HubPanel;
class HubParameters;

/// Runs SPATIAL on a network and shows its stages. With a `MapView` it is the Hubs workspace.
/// Changing a parameter starts a new run.
class NetworkWorkspace : public Workspace {
    Q_OBJECT
public:
    /// Takes ownership of `view`.
    NetworkWorkspace(NetworkView* view, const QString& hint, QWidget* parent = nullptr);

    /// Replaces the open network, which must have coordinates, and starts a run. If `job` asks for
    /// an impossible number of hubs or parcels, it emits `failed` and changes nothing.
    bool open(const std::filesystem::path& file,
              const std::shared_ptr<const NetworkInstance>& instance, const JobArguments& job);
    void run() override;
    void show_result() override;
    [[nodiscard]] std::vector<Export> exports() const override { return {}; }

    [[nodiscard]] const HubRun& hub_run() const { return run_; }
    [[nodiscard]] NetworkView& view() const { return *view_; }

protected:
    void show_step(int step) override;

private:
    void add_layer_switch(const QString& name, const QString& explanation,
                          bool NetworkView::Layers::*layer);
    void show_run(HubRun run);
    void select_node(int node);

    NetworkView* view_;
    HubParameters* parameters_;
    HubPanel* panel_;
    /// Waits for a pause in the user's changes.
    QTimer rerun_;
    std::shared_ptr<const Network> network_;
    HubRun run_;
};

}  // namespace blockhub
