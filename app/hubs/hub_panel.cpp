#include "app/hubs/hub_panel.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QTabWidget>
#include <QToolButton>

#include "core/hubs/cost_breakdown.h"
#include "core/hubs/direct_shipping.h"
#include "core/support/indices.h"
#include "widgets/controls/fact_list.h"
#include "widgets/controls/figure_tile.h"
#include "widgets/network/node_names.h"
#include "widgets/style/formats.h"
#include "widgets/style/parts.h"
#include "widgets/style/theme.h"

namespace blockhub {
namespace {

ItemTable::Field fullness_field(const HubProblem& problem, const HubSolution& solution,
                                const std::vector<HubLoad>& loads) {
    std::vector<double> percent;
    for (int cluster = 0; cluster < size_of(loads); ++cluster) {
        const double capacity = problem.capacity(solution.hubs[cluster]);
        percent.push_back(capacity > 0 && std::isfinite(capacity)
                              ? 100 * loads[cluster].collected / capacity
                              : NAN);
    }
    return ItemTable::number_field(
        HubPanel::tr("Full"), [percent](int cluster) { return percent[cluster]; },
        [](double value) { return QString::number(value, 'f', 1) + "%"; },
        HubPanel::tr("The flow that the hub's nodes send, as a share of its capacity."));
}

}  // namespace

HubPanel::HubPanel(const QList<QAction*>& edits, QWidget* parent)
    : QWidget(parent),
      objective_(new FigureTile(
          tr("Objective"), tr("The cost of sending every flow to its hub, on to the "
                              "destination's hub, and from there to the destination, plus any "
                              "fixed costs; or that of the longest route, if that is minimised."))),
      proof_(new FigureTile(tr("Proof"), tr("How far the solution in the picture can be from the "
                                            "optimum. Prove closes the gap."))),
      costs_(make_paragraph({}, "caption")),
      separability_(make_paragraph({})),
      remark_(make_paragraph({})),
      tabs_(make_tabs(tr("Details"))),
      hubs_(new ItemTable(tr("Table of hubs"))),
      search_(new QLineEdit),
      nodes_(new ItemTable(tr("Table of nodes"))),
      selection_(new FactList),
      edits_(new QWidget),
      hub_choice_(make_choice(
          tr("Serve from"),
          tr("Move the selected node to another hub. On the map you can also drag it there."),
          {})) {
    explain(
        separability_, tr("Separability"),
        tr("A solution is spatially separable if no two clusters' convex hulls share a point."));
    explain(search_, tr("Find a node"),
            tr("Lists the nodes whose number or name contains this. Ctrl-click a second one for "
               "the route."));
    search_->setPlaceholderText(tr("Find by name or number"));
    search_->setClearButtonEnabled(true);
    costs_->setAccessibleName(tr("Cost by leg"));
    remark_->setAccessibleName(tr("Remark"));
    selection_->setAccessibleName(tr("Selection"));
    nodes_->setSelectionMode(QAbstractItemView::ExtendedSelection);
    QVBoxLayout* nodes_page = make_column("", 0, 4);
    nodes_page->addWidget(search_);
    nodes_page->addWidget(nodes_, 1);
    tabs_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    tabs_->setMinimumHeight(130);
    tabs_->addTab(hubs_, tr("Hubs"));
    tabs_->addTab(nodes_page->parentWidget(), tr("Nodes"));
    auto* buttons = new QHBoxLayout(edits_);
    buttons->setContentsMargins(0, 0, 0, 0);
    buttons->setSpacing(3);
    for (QAction* edit : edits) {
        buttons->addWidget(make_button(edit, "switch"));
    }
    buttons->addWidget(hub_choice_, 1);
    QHBoxLayout* tiles = make_row({objective_, proof_});
    tiles->setStretch(0, 4);
    tiles->setStretch(1, 3);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(4);
    column->addLayout(tiles);
    for (QWidget* part : {costs_, separability_, remark_}) {
        column->addWidget(part);
    }
    // The panel's height for its width leaves out a widget whose size is ignored, but not a strut.
    QHBoxLayout* tables = make_row({tabs_});
    tables->addStrut(tabs_->minimumHeight());
    column->addLayout(tables, 1);
    column->addWidget(selection_);
    column->addWidget(edits_);
    connect(hubs_, &ItemTable::chosen, this, [this] {
        emit nodes_chosen(hubs_->selected_item() < 0 ? -1 : solution_->hubs[hubs_->selected_item()],
                          -1);
    });
    connect(nodes_, &ItemTable::chosen, this, [this] {
        const std::vector<int> chosen = nodes_->selected_items();
        emit nodes_chosen(nodes_->selected_item(), chosen.size() > 1 ? chosen.back() : -1);
    });
    connect(search_, &QLineEdit::textChanged, this, &HubPanel::list_nodes);
    connect(tabs_, &QTabWidget::currentChanged, this, &HubPanel::list_nodes);
    connect(hub_choice_, &QComboBox::activated, this, &HubPanel::cluster_wanted);
}

void HubPanel::set_network(std::shared_ptr<const Network> network) {
    network_ = std::move(network);
    short_names_ = label_names(*network_);
    solution_.reset();
    node_fields_.clear();
    nodes_->set_content({});
    search_->clear();
    words_ = Vocabulary::of(network_->dimensions == 3);
    tabs_->setTabText(1, words_.nodes);
}

void HubPanel::set_node_fields(std::vector<ItemTable::Field> fields) {
    node_fields_ = std::move(fields);
    list_nodes();
}

void HubPanel::list_nodes() {
    if (!network_ || tabs_->currentIndex() != 1) {
        return;
    }
    const auto name = [names = display_names(*network_)](int node) { return names[node]; };
    const auto hub = [solution = solution_](int node) {
        return solution ? solution->hub_of(node) : -1;
    };
    const auto hub_name = [=](int node) { return hub(node) < 0 ? QString("–") : name(hub(node)); };
    ItemTable::Content content{
        first_indices(network_->size()),
        {{tr("Name"), name, [](int node) { return node; }},
         {.heading = tr("Hub"), .text = hub_name, .order = hub, .is_name = true}},
        [solution = solution_](int node) {
            return theme().category(solution ? solution->cluster_of[node] : -1);
        }};
    content.fields.insert(content.fields.end(), node_fields_.begin(), node_fields_.end());
    if (node_fields_.empty()) {
        content.fields.push_back(ItemTable::number_field(
            words_.flow_out, [network = network_](int node) { return network->outflow(node); },
            format_amount));
    }
    std::erase_if(content.items, [&, text = search_->text()](int node) {
        return !text.isEmpty() && !name(node).contains(text, Qt::CaseInsensitive) &&
               text != QString::number(node + 1);
    });
    nodes_->set_content(std::move(content));
}

void HubPanel::show_outcome(const HubProblem& problem, const HubOutcome* outcome) {
    solution_ =
        outcome != nullptr ? std::make_shared<const HubSolution>(outcome->solution) : nullptr;
    list_nodes();
    hub_choice_->clear();
    if (outcome == nullptr) {
        objective_->set_value("–");
        costs_->setText(" ");
        separability_->setText(tr("No clusters at this stage"));
        set_role(separability_, "muted");
        hubs_->set_content({});
        return;
    }
    const LegCosts legs = leg_costs(problem, *solution_);
    const auto share = [&](double cost) {
        return format_percent(legs.total() > 0 ? cost / legs.total() : 0);
    };
    objective_->set_value(format_amount(outcome->objective));
    costs_->setText(words_.cost_split.arg(share(legs.collection), share(legs.transfer),
                                          share(legs.distribution)) +
                    (problem.rules().fixed_costs.empty()
                         ? QString()
                         : tr(", fixed %1").arg(share(legs.fixed))));
    costs_->setToolTip(
        format_amount(legs.collection) + " + " + format_amount(legs.transfer) + " + " +
        format_amount(legs.distribution) +
        (problem.rules().fixed_costs.empty() ? QString() : " + " + format_amount(legs.fixed)));
    separability_->setText(outcome->overlaps.empty()
                               ? tr("The convex hulls are disjoint")
                               : tr("Hulls overlap in %1 of clusters")
                                     .arg(format_count(size_of(outcome->overlaps), "pair")));
    // It is a finding, unless the user has ruled it out.
    const bool is_fault = problem.rules().separable && !outcome->overlaps.empty();
    set_role(separability_, is_fault ? "warning" : outcome->overlaps.empty() ? "good" : "");
    const auto name = [names = short_names_, solution = solution_](int cluster) {
        return names[solution->hubs[cluster]];
    };
    const std::vector<HubLoad> loads = hub_loads(problem, *solution_);
    for (int cluster = 0; cluster < size_of(loads); ++cluster) {
        hub_choice_->addItem(tr("Hub %1").arg(name(cluster)));
    }
    ItemTable::Content content{
        first_indices(size_of(loads)),
        {{tr("Hub"), name, [solution = solution_](int cluster) { return solution->hubs[cluster]; }},
         ItemTable::count_field(words_.nodes, [=](int cluster) { return loads[cluster].nodes; }),
         ItemTable::number_field(
             words_.load, [=](int cluster) { return loads[cluster].throughput; }, format_amount,
             tr("All %1 that passes the hub.").arg(words_.flow.toLower()))},
        [](int cluster) { return theme().category(cluster); }};
    if (!problem.rules().capacities.empty()) {
        // Beside the share of a capacity stands the flow that the capacity limits.
        content.fields.back() = ItemTable::number_field(
            tr("Collects"), [=](int cluster) { return loads[cluster].collected; }, format_amount,
            tr("The flow that the hub's nodes send, which its capacity limits."));
        content.fields.push_back(fullness_field(problem, *solution_, loads));
    }
    hubs_->set_content(std::move(content));
}

void HubPanel::show_verdict(const QString& proof, const QString& remark) {
    proof_->set_value(proof);
    remark_->setText(remark);
    remark_->setVisible(!remark.isEmpty());
}

void HubPanel::show_selection(const HubProblem& problem, int node, int second) {
    const bool allocated = node >= 0 && solution_;
    const auto name = [this](int named) { return display_name(*network_, named); };
    hubs_->select_items({allocated ? solution_->cluster_of[node] : -1});
    if (nodes_->selected_items().size() <= 2 || second < 0) {
        nodes_->select_items(second < 0 ? std::vector{node} : std::vector{node, second});
    }
    edits_->setVisible(allocated && second < 0);
    if (node < 0) {
        selection_->set_facts(
            {{tr("Click a %1; Ctrl-click another for a route.").arg(words_.node), {}}});
    } else if (allocated && second >= 0) {
        const Route route = route_between(problem, *solution_, node, second);
        const std::pair hubs(solution_->hubs[route.first_cluster],
                             solution_->hubs[route.last_cluster]);
        const PairRoute pair = pair_route(
            *network_, [&](int, int) { return hubs; }, node, second);
        selection_->set_facts(
            {{tr("Route"), route_text(*network_, node, hubs.first, hubs.second, second)},
             {tr("Unit cost"), format_amount(route.cost.total())},
             {tr("Direct distance"), format_amount(pair.direct)},
             {tr("Detour"), format_percent(pair.detour())},
             {words_.flow, format_amount(pair.flow)}});
    } else {
        selection_->set_facts({{tr("Selected"), name(node)},
                               {tr("Hub"), allocated ? name(solution_->hub_of(node)) : "–"},
                               {words_.flow_out, format_amount(network_->outflow(node))},
                               {words_.flow_in, format_amount(network_->inflow(node))}});
        hub_choice_->setCurrentIndex(allocated ? solution_->cluster_of[node] : -1);
    }
}

void HubPanel::allow_moving(bool allowed) {
    hub_choice_->setEnabled(allowed);
}

}  // namespace blockhub
