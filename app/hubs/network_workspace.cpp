#include "app/hubs/network_workspace.h"

#include <QAction>
#include <QBoxLayout>

#include "app/hubs/hub_panel.h"
#include "app/hubs/hub_parameters.h"
#include "app/hubs/stage_wording.h"
#include "core/support/indices.h"
#include "widgets/charts/step_chart.h"
#include "widgets/controls/fact_list.h"
#include "widgets/controls/timeline.h"
#include "widgets/style/formats.h"

namespace blockhub {
namespace {

/// For a file that suggests none: the number of modules that Hagmann et al. found in the cortex.
constexpr int usual_hubs = 6;

std::vector<Fact> facts_of(const NetworkInstance& instance) {
    const Network& network = instance.network;
    QString distances =
        instance.distances_from.empty() ? QObject::tr("Euclidean") : to_qt(instance.distances_from);
    if (instance.distance_scale != 1) {
        distances += " × " + QString::number(instance.distance_scale);
    }
    std::vector<Fact> facts{
        {network.dimensions == 3 ? QObject::tr("Regions") : QObject::tr("Nodes"),
         format_count(network.size())},
        {QObject::tr("Flows"), format_count(network.flows.nonzeros())},
        {QObject::tr("Total flow"), instance.normalized_flows ? QObject::tr("scaled to 1")
                                                              : format_amount(network.flows.sum())},
        {QObject::tr("Distances"), distances}};
    if (instance.flows_from != network.name) {
        facts.push_back({QObject::tr("Matrix"), to_qt(instance.flows_from).section(':', -1)});
    }
    if (instance.coordinates_from != network.name) {
        facts.push_back({QObject::tr("Positions"), to_qt(instance.coordinates_from)});
    }
    return facts;
}

StepChart::Content chart_of(const HubRun& run) {
    StepChart::Content content{.steps = size_of(run.stages),
                               .curves = {{QObject::tr("Objective")}}};
    for (int index = 0; index < size_of(run.stages); ++index) {
        const HubStage& stage = run.stages[index];
        content.step_names << stage_name(run, index);
        if (stage.outcome) {
            content.curves[0].points << QPointF(index, stage.outcome->objective);
            content.best = content.curves[0].points.back();
        }
        if (stage.proof == Proof::Optimal) {
            content.shaded_steps.push_back(index);
        }
    }
    content.shading_name = QObject::tr("MIP proven");
    return content;
}

}  // namespace

NetworkWorkspace::NetworkWorkspace(NetworkView* view, const QString& hint, QWidget* parent)
    : Workspace(view, hint, parent),
      view_(view),
      parameters_(new HubParameters),
      panel_(new HubPanel) {
    parameters().addWidget(parameters_);
    results().addWidget(panel_);
    timeline().set_slowest_pace(500);
    using Layers = NetworkView::Layers;
    add_layer_switch(tr("&Hulls"), tr("Show each cluster's convex hull"), &Layers::hulls);
    add_layer_switch(tr("Spo&kes"), tr("Join each node to its hub"), &Layers::spokes);
    add_layer_switch(tr("Li&nks"), tr("Join the hubs, more thickly for more flow"), &Layers::links);
    add_layer_switch(tr("L&abels"), tr("Name the hubs"), &Layers::labels);

    rerun_.setSingleShot(true);
    rerun_.setInterval(400);
    connect(&rerun_, &QTimer::timeout, this, &NetworkWorkspace::run);
    connect(parameters_, &HubParameters::changed, &rerun_, qOverload<>(&QTimer::start));
    connect(view_, &NetworkView::node_chosen, this, &NetworkWorkspace::select_node);
    connect(panel_, &HubPanel::cluster_chosen, this, [this](int cluster) {
        const auto& outcome = run_.stages[timeline().current()].outcome;
        select_node(cluster >= 0 && outcome ? outcome->solution.hubs[cluster] : -1);
    });
}

void NetworkWorkspace::add_layer_switch(const QString& name, const QString& explanation,
                                        bool NetworkView::Layers::*layer) {
    auto* action = new QAction(name, this);
    action->setToolTip(explanation);
    action->setCheckable(true);
    action->setChecked(view_->layers().*layer);
    connect(action, &QAction::toggled, this, [this, layer](bool shown) {
        NetworkView::Layers layers = view_->layers();
        layers.*layer = shown;
        view_->set_layers(layers);
    });
    add_picture_action(action);
}

bool NetworkWorkspace::open(const std::filesystem::path& file,
                            const std::shared_ptr<const NetworkInstance>& instance,
                            const JobArguments& job) {
    const int nodes = instance->network.size();
    const int hubs = job.hubs.value_or(instance->hubs.value_or(std::min(usual_hubs, nodes)));
    if (hubs < 1 || hubs > std::min(nodes, job.spatial.parcels.value_or(nodes))) {
        emit failed(
            tr("%1: p = %2 is impossible: it must be from 1 to the number of nodes (%3) and "
               "of parcels")
                .arg(to_qt(file.string()), QString::number(hubs), QString::number(nodes)));
        return false;
    }
    network_ = {instance, &instance->network};
    parameters_->reset(nodes, hubs, job.factors(instance->factors), job.spatial_options());
    set_instance(file, to_qt(network_->name), facts_of(*instance), instance->notes);
    view_->set_network(network_);
    run();
    return true;
}

void NetworkWorkspace::run() {
    rerun_.stop();
    start([this, network = network_, hubs = parameters_->hubs(), factors = parameters_->factors(),
           options = parameters_->options()](const std::stop_token& stop,
                                             const JobRunner::Publish& publish) {
        const auto update = [this](const HubRun& run) { return [this, run] { show_run(run); }; };
        return update(solve_spatial(HubProblem(*network, hubs, factors), options, stop,
                                    [&](const HubRun& run) { publish(update(run)); }));
    });
    show_run({.stages = {HubStage()}});
}

void NetworkWorkspace::show_result() {
    timeline().go_to(size_of(run_.stages) - 1);
}

void NetworkWorkspace::show_run(HubRun run) {
    run_ = std::move(run);
    set_status(run_status(run_, runner().running()));
    chart().set_content(chart_of(run_));
    set_steps(size_of(run_.stages));
    // The bare nodes are worth a look only until there is more to see.
    if (timeline().playing() && timeline().current() == 0 && run_.stages.size() > 1) {
        timeline().set_playing(true);
    }
    if (!run_.failure.empty() && !runner().running()) {
        emit failed(tr("The run ended early, because %1.").arg(to_qt(run_.failure)));
    }
}

void NetworkWorkspace::show_step(int step) {
    view_->show_drawing(draw_stage(*network_, run_, step));
    panel_->show_stage(*network_, run_, step);
    select_node(view_->selected_node());
    timeline().set_caption(
        tr("Stage %1 / %2 · %3").arg(step).arg(run_.stages.size() - 1).arg(stage_name(run_, step)),
        stage_explanation(run_, step));
}

void NetworkWorkspace::select_node(int node) {
    view_->select_node(node);
    panel_->show_selection(*network_, run_.stages[timeline().current()], node);
}

}  // namespace blockhub
