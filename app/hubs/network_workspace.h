#pragma once

#include <memory>

#include "app/hubs/hub_parameters.h"
#include "app/window/workspace.h"
#include "widgets/network/network_view.h"

namespace blockhub {

class HubPanel;
class Plot;
class SweepPage;

/// Locates hubs on a network and shows the stages. With a `MapView` it is the Hubs workspace.
/// Changing a parameter solves again.
class NetworkWorkspace : public Workspace {
    Q_OBJECT
public:
    /// Takes ownership of `view`.
    NetworkWorkspace(NetworkView* view, const QString& hint, QWidget* parent = nullptr);

    bool open(const Opening& opening) override;
    void run() override;
    void show_result() override;
    [[nodiscard]] std::vector<Export> exports() const override;
    Animation animation(bool turning) override;
    /// Adds the page of the separability study.
    void offer_study();

    [[nodiscard]] const HubRun& hub_run() const { return state_.run; }
    [[nodiscard]] NetworkView& view() const { return *view_; }

signals:
    /// A run has ended, or the user has changed its solution.
    void solved();

protected:
    void show_step(int step) override;
    void add_to(SavedWork& work) const override;

    [[nodiscard]] const std::shared_ptr<const NetworkInstance>& instance() const {
        return instance_;
    }
    /// With the settings of the run.
    [[nodiscard]] HubProblem problem() const;
    /// Null before the run has a solution.
    [[nodiscard]] const HubOutcome* best() const;
    [[nodiscard]] HubPanel& panel() const { return *panel_; }
    QAction* add_layer_switch(const QString& name, const QString& explanation,
                              bool NetworkView::Layers::*layer);
    /// Shows another solution in the picture, until the timeline moves.
    void show_instead(const HubOutcome& outcome, const QString& title, const QString& detail);
    /// Until the timeline moves or other nodes are ringed.
    void ring_nodes(std::vector<int> nodes, const QString& reason);
    /// Goes on with another reading of the same nodes.
    void replace_instance(std::shared_ptr<const NetworkInstance> instance);

private:
    struct State {
        HubSettings settings;
        HubRun run;
        /// What the user's last change did.
        QString remark;
    };

    void add_commands();
    void solve(bool afresh, const QString& change = {});
    void change_parameters(bool afresh);
    void prove();
    void restrict_node(bool pin);
    void move_node(int node, int cluster);
    void open_cell(int cell);
    /// Applies a change that the user can undo.
    void change(const QString& description, const std::function<void()>& apply);
    void restore(const State& state);
    void show_run(HubRun run);
    void select_nodes(int node, int second);

    NetworkView* view_;
    QAction* pin_;
    QAction* forbid_;
    QAction* prove_;
    HubParameters* parameters_;
    HubPanel* panel_;
    Plot* proof_;
    SweepPage* sweep_ = nullptr;
    std::shared_ptr<const NetworkInstance> instance_;
    State state_;
    /// The latest solution of any run, from which the next may go on.
    std::optional<HubSolution> latest_;
    /// The objective before a change whose effect is to be told, and its description.
    std::optional<std::pair<double, QString>> pending_;
    std::optional<HubOutcome> shown_;
    int second_node_ = -1;
    /// Whether the picture jumps to each new stage instead of playing.
    bool following_ = false;
};

}  // namespace blockhub
