// The changes that the user makes to a hub problem or its solution, each of which can be undone.

#include <QUndoStack>

#include "app/hubs/network_workspace.h"
#include "app/hubs/stage_wording.h"
#include "app/hubs/sweep_page.h"
#include "core/support/indices.h"
#include "widgets/style/formats.h"

namespace blockhub {

void NetworkWorkspace::change(const QString& description, const std::function<void()>& apply) {
    // Undoing keeps the result, so that redoing need not solve again.
    const auto other = std::make_shared<State>(state_);
    const auto swap = [this, other] { restore(std::exchange(*other, state_)); };
    do_undoably(
        description,
        [swap, apply, first = true]() mutable { std::exchange(first, false) ? apply() : swap(); },
        swap);
}

void NetworkWorkspace::change_parameters(bool afresh) {
    HubSettings settings = parameters_->settings();
    settings.options.restrictions = state_.settings.options.restrictions;
    const HubRestrictions& restrictions = settings.options.restrictions;
    settings.hubs = std::clamp(settings.hubs, std::max(1, size_of(restrictions.pinned)),
                               instance_->network.size() - size_of(restrictions.forbidden));
    if (settings.options.method == HubMethod::Spatial && restrictions != HubRestrictions()) {
        emit failed(tr("SPATIAL cannot pin or forbid hubs. Release them first."));
        settings.options.method = state_.settings.options.method;
    }
    parameters_->reset(instance_->network.size(), settings);
    const auto apply = [=, this] {
        state_.settings = settings;
        solve(afresh);
    };
    // Solving again would lose the nodes that were moved by hand.
    state_.run.stages.back().kind == StageKind::Edit ? change(tr("Solve again"), apply) : apply();
}

void NetworkWorkspace::restrict_node(bool pin) {
    const int node = view_->selected_node();
    HubSettings settings = state_.settings;
    HubRestrictions& restrictions = settings.options.restrictions;
    std::vector<int>& list = pin ? restrictions.pinned : restrictions.forbidden;
    const bool releasing = std::erase(list, node) > 0;
    std::erase(pin ? restrictions.forbidden : restrictions.pinned, node);
    if (!releasing) {
        list.push_back(node);
    }
    try {
        restrictions.check(problem());
    } catch (const std::invalid_argument& error) {
        emit failed(to_qt(error.what()));
        select_nodes(node, -1);
        return;
    }
    settings.options.method =
        settings.options.method == HubMethod::Spatial ? HubMethod::Search : settings.options.method;
    const QString description = (releasing ? tr("Release %1")
                                 : pin     ? tr("Pin %1")
                                           : tr("Forbid %1"))
                                    .arg(to_qt(instance_->network.node_name(node)));
    change(description, [=, this] {
        state_.settings = settings;
        parameters_->reset(instance_->network.size(), settings);
        solve(false, description);
    });
}

void NetworkWorkspace::move_node(int node, int cluster) {
    if (!shown_ || node < 0 || cluster < 0 ||
        size_of(shown_->solution.hubs) != state_.settings.hubs ||
        shown_->solution.hub_of(node) == node || shown_->solution.cluster_of[node] == cluster) {
        return;
    }
    HubSolution solution = shown_->solution;
    solution.cluster_of[node] = cluster;
    const QString description =
        tr("Move %1 to hub %2")
            .arg(to_qt(instance_->network.node_name(node)),
                 to_qt(instance_->network.node_name(solution.hubs[cluster])));
    State edited = state_;
    const HubOutcome outcome = evaluate(problem(), solution);
    edited.run.stages.push_back({StageKind::Edit, outcome});
    edited.run.proven_optimal = false;
    edited.run.unrestricted_objective.reset();
    edited.remark = describe_change(description, shown_->objective, outcome.objective);
    change(description, [this, edited] { restore(edited); });
}

void NetworkWorkspace::open_cell(int cell) {
    const SweepCell& chosen = sweep_->sweep().cells[cell];
    State opened{{chosen.hubs, sweep_->options().factors, sweep_->options().solve},
                 {.stages = {HubStage(), {StageKind::Search, chosen.outcome}},
                  .proven_optimal = chosen.proven_optimal}};
    opened.settings.factors.alpha = chosen.alpha;
    undo_stack().count() > 0
        ? change(tr("Open a map of the sweep"), [this, opened] { restore(opened); })
        : restore(opened);
}

}  // namespace blockhub
