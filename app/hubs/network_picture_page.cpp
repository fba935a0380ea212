#include "app/hubs/network_picture_page.h"

#include <QAction>

#include "app/workspace/workspace.h"
#include "core/documents/hubs/planning.h"
#include "core/hubs/cost_breakdown.h"
#include "core/io/networks/allocation_file.h"
#include "widgets/network/routing_drawing.h"
#include "widgets/style/formats.h"
#include "widgets/style/parts.h"

namespace blockhub {

NetworkPicturePage::NetworkPicturePage(Workspace& workspace, NetworkView& view)
    : Page(workspace), document_(workspace.document<NetworkDocument>()), view_(view) {
    using Layers = NetworkView::Layers;
    add_layer_switch(tr("&Hulls"), tr("Show each cluster's convex hull"), "hulls", &Layers::hulls);
    add_layer_switch(tr("Spo&kes"), tr("Join each node to its hub"), "spokes", &Layers::spokes);
    add_layer_switch(tr("Li&nks"), tr("Join the hubs, more thickly for more flow"), "links",
                     &Layers::links);
    add_layer_switch(tr("L&abels"), tr("Name the hubs"), "labels", &Layers::labels);
    add_layer_switch(tr("Na&mes"), tr("Name as many nodes as there is room for"), "names",
                     &Layers::names);
    connect(&view_, &NetworkView::node_chosen, this, [this](int node, bool is_second) {
        is_second&& selected_ >= 0 ? select(selected_, node) : select(node);
    });
    connect(&view_, &NetworkView::node_dropped, this, [this](int node, int target) {
        if (const auto outcome = document_.shown().outcome) {
            move_node(document_, node, outcome->solution.cluster_of[target]);
        }
    });
}

void NetworkPicturePage::add_layer_switch(const QString& name, const QString& explanation,
                                          const char* key, bool NetworkView::Layers::*layer) {
    QAction* action = make_action(&workspace(), name, explanation);
    action->setCheckable(true);
    action->setChecked(view_.layers().*layer);
    connect(action, &QAction::toggled, this, [this, layer](bool shown) {
        NetworkView::Layers layers = view_.layers();
        layers.*layer = shown;
        view_.set_layers(layers);
    });
    connect(action, &QAction::triggered, this, [this] { frame().show_main_picture(); });
    frame().add_picture_action(action, key);
}

void NetworkPicturePage::select(int node, int second) {
    selected_ = node;
    second_ = second;
    workspace().refresh();
}

void NetworkPicturePage::refresh() {
    if (instance_.changed(document_.input()->instance)) {
        // The same file read in another way keeps its place in the picture.
        const bool same_nodes =
            !nodes_.changed(document_.input()->file, document_.network().size()) &&
            document_.undo_list().next_undo() != nullptr;
        const QList<double> viewpoint = view_.viewpoint();
        view_.set_network(document_.input()->shared_network());
        if (same_nodes) {
            view_.set_viewpoint(viewpoint);
        } else {
            selected_ = second_ = -1;
        }
        drawn_ = {};
        marked_ = {};
    }
    const ShownSolution shown = document_.shown();
    // Bare nodes between two solutions would flicker while a slider is dragged.
    if (!document_.resuming() &&
        drawn_.changed(document_.hub_run(), document_.step(), shown.outcome)) {
        NetworkDrawing drawing =
            shown.title.empty()
                ? draw_stage(document_.network(), *document_.hub_run(), document_.step())
                : draw_outcome(shown.problem->network(), *shown.outcome);
        if (shown.outcome) {
            draw_rules(shown.problem, shown.outcome->solution, drawing);
        }
        view_.show_drawing(std::move(drawing));
        if (!shown.title.empty()) {
            frame().show_main_picture();
        }
    }
    show_marks(shown);
}

void NetworkPicturePage::show_marks(const ShownSolution& shown) {
    std::vector<int> route;
    if (shown.outcome && selected_ >= 0 && second_ >= 0) {
        const HubSolution& solution = shown.outcome->solution;
        const Route way = route_between(*shown.problem, solution, selected_, second_);
        route = {selected_, solution.hubs[way.first_cluster], solution.hubs[way.last_cluster],
                 second_};
    }
    const Rings ringed = shown.mark_meaning.empty() && rings
                             ? rings()
                             : Rings{shown.marked, to_qt(shown.mark_meaning)};
    if (marked_.changed(document_.problem(), route, ringed, selected_)) {
        NodeMarks marks{.ringed = ringed.nodes, .ring_name = ringed.meaning};
        marks.restrictions = document_.problem()->rules().restrictions;
        marks.route = route;
        view_.set_marks(std::move(marks));
        view_.select_node(selected_);
    }
}

std::vector<Export> NetworkPicturePage::exports() const {
    const auto prepare = [this]() -> Export::Writer {
        const ShownSolution shown = document_.shown();
        if (!shown.outcome) {
            return nullptr;
        }
        return [shown](const std::filesystem::path& path) {
            save_allocation(path, *shown.problem, shown.outcome->solution);
            return QString();
        };
    };
    std::vector<Export> all{{tr("Allocation as a Table"), ".csv", prepare},
                            {tr("Allocation with Costs"), ".json", prepare}};
    if (!document_.network().places.empty()) {
        all.push_back({tr("Allocation for a GIS"), ".geojson", prepare});
    }
    return all;
}

}  // namespace blockhub
