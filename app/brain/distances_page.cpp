#include "app/brain/distances_page.h"

#include "app/brain/brain_wording.h"
#include "app/workspace/analysis_layout.h"
#include "app/workspace/workspace.h"
#include "core/documents/options/reading_options.h"
#include "widgets/charts/plot.h"

namespace blockhub {

DistancesPage::DistancesPage(Workspace& workspace)
    : Page(workspace),
      document_(workspace.document<NetworkDocument>()),
      along_fibers_(workspace.form().add(option::fiber_paths)),
      plot_(new Plot(tr("Straight distance against fiber path"))),
      tab_(new AnalysisLayout(tr("Distances"), {along_fibers_}, {}, plot_)) {
    QSizePolicy policy = plot_->sizePolicy();
    policy.setRetainSizeWhenHidden(true);
    plot_->setSizePolicy(policy);
    frame().add_tab(tab_, tr("Distances"), "distances");
}

void DistancesPage::refresh() {
    compare_with_fiber_paths(document_);
    const auto comparison = document_.result(distances_analysis);
    if (!shown_.changed(document_.input()->instance, comparison)) {
        return;
    }
    const NetworkInstance& instance = document_.input()->network_instance();
    along_fibers_->setEnabled(instance.fiber_lengths &&
                              instance.network.size() <= max_nodes_for_paths);
    Plot::Content content{
        tr("Straight distance"),
        tr("Fiber path"),
        {{tr("Pairs of regions"), Plot::Style::Cloud, 0}, {tr("Equal"), Plot::Style::Dashes, -1}}};
    if (comparison) {
        for (const auto& [straight, path] : comparison->sample) {
            content.series[0].points << QPointF(straight, path);
        }
        const double longest = QPolygonF(content.series[0].points).boundingRect().right();
        content.series[1].points = {{0, 0}, {longest, longest}};
        tab_->set_remark(tr("The straight distance correlates %1 with the shortest "
                            "fiber path, and %2 with the length of a single fiber.")
                             .arg(two_decimals(comparison->path_correlation),
                                  two_decimals(comparison->fiber_correlation)));
    } else {
        tab_->set_remark(instance.fiber_lengths
                             ? QString()
                             : tr("These files have no fiber lengths. A connectivity "
                                  "zip has them."));
    }
    plot_->setVisible(comparison != nullptr);
    plot_->set_content(std::move(content));
}

}  // namespace blockhub
