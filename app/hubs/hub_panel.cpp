#include "app/hubs/hub_panel.h"

#include <QBoxLayout>
#include <QLabel>
#include <algorithm>

#include "core/support/indices.h"
#include "widgets/controls/fact_list.h"
#include "widgets/controls/figure_tile.h"
#include "widgets/controls/item_table.h"
#include "widgets/style/formats.h"
#include "widgets/style/parts.h"
#include "widgets/style/theme.h"

namespace blockhub {
namespace {

ItemTable::Content hub_rows(const Network& network, const HubSolution& solution) {
    QStringList names;
    std::vector<int> sizes;
    std::vector<double> flows;
    for (const std::vector<int>& members : solution.clusters()) {
        names << to_qt(network.node_name(solution.hubs[sizes.size()]));
        sizes.push_back(size_of(members));
        double& flow = flows.emplace_back();
        for (const int node : members) {
            flow += network.outflow(node);
        }
    }
    return {
        first_indices(size_of(sizes)),
        {{QObject::tr("Hub"), [=](int cluster) { return names[cluster]; },
          [hubs = solution.hubs](int cluster) { return hubs[cluster]; }},
         ItemTable::count_field(QObject::tr("Nodes"), [=](int cluster) { return sizes[cluster]; }),
         ItemTable::number_field(
             QObject::tr("Flow collected"), [=](int cluster) { return flows[cluster]; },
             format_amount)},
        [](int cluster) { return theme().category(cluster); }};
}

}  // namespace

HubPanel::HubPanel(QWidget* parent)
    : QWidget(parent),
      objective_(new FigureTile(
          tr("Objective"), tr("The cost of sending every flow to its hub, on to the destination's "
                              "hub, and from there to the destination."))),
      proofs_(new FigureTile(tr("Stages proven"),
                             tr("How many of the run's MIPs CBC solved to optimality. That does "
                                "not prove the final solution optimal."))),
      separability_(make_paragraph({})),
      table_(new ItemTable(tr("Table of hubs"))),
      selection_(new FactList) {
    explain(
        separability_, tr("Separability"),
        tr("A solution is spatially separable if no two clusters' convex hulls share a point."));
    selection_->setAccessibleName(tr("Selection"));
    auto* tiles = new QHBoxLayout;
    tiles->addWidget(objective_, 3);
    tiles->addWidget(proofs_, 2);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(8);
    column->addLayout(tiles);
    column->addWidget(separability_);
    column->addWidget(table_, 1);
    column->addWidget(selection_);
    connect(table_, &ItemTable::chosen, this,
            [this] { emit cluster_chosen(table_->selected_item()); });
}

void HubPanel::show_stage(const Network& network, const HubRun& run, int stage) {
    const auto with = [&](Proof proof) {
        return std::ranges::count(run.stages, proof, &HubStage::proof);
    };
    const auto mips = size_of(run.stages) - with(Proof::None);
    proofs_->set_value(mips > 0 ? tr("%1 of %2").arg(with(Proof::Optimal)).arg(mips) : "–");

    const std::optional<HubOutcome>& outcome = run.stages[stage].outcome;
    if (!outcome) {
        objective_->set_value("–");
        separability_->setText(tr("No clusters at this stage"));
        set_role(separability_, "muted");
        table_->set_content({});
        return;
    }
    const int overlaps = size_of(outcome->overlaps);
    objective_->set_value(format_amount(outcome->objective));
    separability_->setText(
        overlaps == 0 ? tr("The convex hulls are disjoint")
                      : tr("Convex hulls overlap: %1").arg(format_count(overlaps, "pair")));
    set_role(separability_, overlaps == 0 ? "good" : "warning");
    table_->set_content(hub_rows(network, outcome->solution));
}

void HubPanel::show_selection(const Network& network, const HubStage& stage, int node) {
    const bool allocated = node >= 0 && stage.outcome.has_value();
    table_->select_items({allocated ? stage.outcome->solution.cluster_of[node] : -1});
    if (node < 0) {
        selection_->set_facts({{tr("Click a node to select it."), {}}});
        return;
    }
    std::vector<Fact> facts{{tr("Selected"), to_qt(network.node_name(node))}};
    if (allocated) {
        const int hub = stage.outcome->solution.hub_of(node);
        facts.push_back({tr("Hub"), to_qt(network.node_name(hub))});
        facts.push_back({tr("Distance to hub"), format_amount(network.distances(node, hub))});
    }
    facts.push_back({tr("Flow out"), format_amount(network.outflow(node))});
    facts.push_back({tr("Flow in"), format_amount(network.inflow(node))});
    selection_->set_facts(std::move(facts));
}

}  // namespace blockhub
