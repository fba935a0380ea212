// The pages under the brain: measures, modules, hub regions, distances and lesions.

#include <QAction>
#include <QComboBox>
#include <QLabel>
#include <QSpinBox>

#include "app/brain/analysis_page.h"
#include "app/brain/brain_workspace.h"
#include "app/brain/display_page.h"
#include "app/hubs/hub_panel.h"
#include "app/hubs/stage_wording.h"
#include "app/jobs/file_dialogs.h"
#include "core/connectome/statistics.h"
#include "core/support/indices.h"
#include "widgets/style/formats.h"
#include "widgets/style/parts.h"

namespace blockhub {
namespace {

QString two_decimals(double value) {
    return QString::number(value, 'f', 2);
}

/// A table of texts, a list for each row.
ItemTable::Content text_table(const QStringList& headings, const QList<QStringList>& rows) {
    ItemTable::Content content{first_indices(size_of(rows))};
    for (int field = 0; field < headings.size(); ++field) {
        content.fields.push_back({headings[field], [=](int row) { return rows[row][field]; }});
    }
    return content;
}

QString hub_names(const Network& network, const HubOutcome& outcome) {
    QStringList names;
    for (const int hub : outcome.solution.hubs) {
        names << to_qt(network.labels.empty() ? network.node_name(hub) : network.labels[hub]);
    }
    return names.mid(0, 10).join(", ") + (names.size() > 10 ? "…" : "");
}

std::array<std::pair<QString, const HubRegion*>, 4> named_regions(const HubRegions& regions) {
    return {{{QObject::tr("Best by mean rank"), &regions.by_rank},
             {QObject::tr("One-hub low resolution"), &regions.low_resolution},
             {QObject::tr("Grown from one hub"), &regions.grown},
             {QObject::tr("Spread over areas"), &regions.spread}}};
}

}  // namespace

void BrainWorkspace::add_measures_page() {
    top_count_ =
        make_count(tr("Top"), tr("How many of a measure's best regions to ring."), 1, 200, 20);
    set_saved(top_count_);
    measures_table_ = new ItemTable(tr("Agreement of the measures"));
    auto* page = new AnalysisPage(tr("Measures"), {top_count_}, {}, measures_table_);
    page->set_remark(
        tr("Click a measure to ring its best regions. The table has Spearman's correlations, how "
           "many hubs are among the best, and the share "
           "of regions that the hubs outrank."));
    add_footer_page(page, tr("Measures"));
    connect(measures_table_, &ItemTable::chosen, this, &BrainWorkspace::show_top_regions);
    connect(top_count_, &QSpinBox::valueChanged, this, [this] {
        show_measures();
        show_top_regions();
    });
}

void BrainWorkspace::show_measures() {
    for (QAction* analysis : analyses_) {
        analysis->setEnabled(study_ != nullptr);
    }
    if (!study_) {
        measures_table_->set_content({});
        panel().set_node_fields({});
        return;
    }
    const QStringList names = measure_names();
    ItemTable::Content table{first_indices(size_of(names)),
                             {{tr("Measure"), [=](int row) { return names[row]; }}}};
    std::vector<ItemTable::Field> of_regions{
        ItemTable::count_field(tr("Module"), [study = study_](int node) {
            return study->module_of[node] < 0 ? NAN : study->module_of[node] + 1.0;
        })};
    const std::vector<int> hubs = best() != nullptr ? best()->solution.hubs : std::vector<int>();
    std::vector<double> among_top;
    std::vector<double> standing;
    for (int index = 0; const Measure measure : all_measures) {
        table.fields.push_back(ItemTable::number_field(
            measure == Measure::MeanRank ? tr("Rank")
            : names[index].size() > 6    ? names[index].left(4) + "."
                                         : names[index],
            [study = study_, index](int row) { return study->agreement.at(row).at(index); },
            two_decimals, names[index]));
        const auto value = [study = study_, measure](int node) {
            return study->measures[measure][node];
        };
        of_regions.push_back(measure == Measure::Degree || measure == Measure::KCore
                                 ? ItemTable::count_field(names[index], value)
                                 : ItemTable::number_field(names[index], value, format_amount));
        ++index;
        const std::vector<int> top = study_->measures.top(measure, top_count_->value());
        among_top.push_back(static_cast<double>(std::ranges::count_if(
            hubs, [&](int hub) { return std::ranges::count(top, hub) > 0; })));
        standing.push_back(hubs.empty() ? NAN : study_->measures.standing(measure, hubs));
    }
    table.fields.push_back(
        ItemTable::count_field(tr("Hubs in top"), [=](int row) { return among_top[row]; }));
    table.fields.push_back(ItemTable::number_field(
        tr("Hubs outrank"), [=](int row) { return standing[row]; },
        [](double share) { return QString::number(100 * share, 'f', 0) + "%"; }));
    measures_table_->set_content(std::move(table));
    panel().set_node_fields(std::move(of_regions));
}

void BrainWorkspace::show_top_regions() {
    if (const int row = measures_table_->selected_item(); row >= 0 && study_) {
        display_->colour_by(all_measures.at(row));
        ring_nodes(study_->measures.top(all_measures.at(row), top_count_->value()),
                   tr("Top %1 by %2").arg(top_count_->value()).arg(measure_names()[row].toLower()));
    }
}

void BrainWorkspace::add_modules_page() {
    QAction* compare = make_action(
        this, tr("&Compare"),
        tr("Find the best hub of each module, and compare the modules with the clusters"));
    QAction* load = make_action(this, tr("&Load…"), tr("Read each region's module from a file"));
    compare->setText(tr("&Compare Modules"));
    compare->setIconText(tr("Compare"));
    load->setText(tr("&Load Modules…"));
    load->setIconText(tr("Load…"));
    analyses_ << compare << load;
    modules_table_ = new ItemTable(tr("Clusters and modules"));
    modules_page_ =
        new AnalysisPage(tr("Modules"), {}, {compare, side_by_side_, load}, modules_table_);
    add_footer_page(modules_page_, tr("Modules"));
    connect(compare, &QAction::triggered, this, &BrainWorkspace::compare_modules);
    connect(load, &QAction::triggered, this, [this] {
        ask_files_to_open(
            window(), {tr("Load Modules"), tr("All files (*)"), from_path(file().parent_path())},
            [this](const auto& files) { start_study(files.front()); });
    });
}

void BrainWorkspace::compare_modules() {
    show_footer_page(modules_page_);
    if (std::ranges::max(study_->module_of) < 0) {
        emit failed(tr("No region has a connection, so there are no modules."));
        return;
    }
    set_status(tr("Solving the CHLP on the modules"));
    analyst_.start([this, instance = instance(), study = study_, factors = problem().factors()](
                       const std::stop_token& stop, const JobRunner::Publish&) {
        return [this, found = locate_module_hubs(instance->network, factors, study->module_of,
                                                 RunLimit(stop))] {
            module_hubs_ = found;
            show_modules();
            side_by_side_->setChecked(side_by_side_->isEnabled());
            set_status(found.proof == Proof::Optimal
                           ? tr("The modules' hubs are proven the best for them")
                           : tr("The modules' hubs are the best found, unproven"));
        };
    });
}

void BrainWorkspace::show_modules() {
    QString remark = study_
                         ? tr("%1, with a modularity of %2.")
                               .arg(format_count(std::ranges::max(study_->module_of) + 1, "module"),
                                    format_score(study_->modularity))
                         : QString();
    QList<QStringList> rows;
    side_by_side_->setEnabled(module_hubs_ && best() != nullptr);
    if (module_hubs_ && best() != nullptr) {
        const std::array outcomes{best(), &std::as_const(module_hubs_->outcome)};
        for (int side = 0; side < 2; ++side) {
            const HubOutcome& outcome = *outcomes.at(side);
            const QString name =
                format_count(size_of(outcome.solution.hubs), side == 0 ? "cluster" : "module");
            rows << QStringList{name, format_amount(outcome.objective),
                                hub_names(instance()->network, outcome)};
            captions_.at(side)->setText(name + ": " + format_amount(outcome.objective));
            compared_.at(side)->show_drawing(draw_outcome(instance()->network, outcome));
        }
        remark += tr(" Their adjusted Rand index with the clusters is %1.")
                      .arg(format_score(adjusted_rand_index(outcomes[0]->solution.cluster_of,
                                                            outcomes[1]->solution.cluster_of)));
        if (const auto count = outcomes[1]->solution.hubs.size();
            count != best()->solution.hubs.size()) {
            remark += tr(" Set p to %1 to compare the objectives fairly.").arg(count);
        }
    } else {
        side_by_side_->setChecked(false);
    }
    modules_page_->set_remark(remark);
    modules_table_->set_content(text_table({tr("Partition"), tr("Objective"), tr("Hubs")}, rows));
}

void BrainWorkspace::add_regions_page() {
    QAction* find = make_action(this, tr("Find Hub Re&gions"),
                                tr("Choose sets of hubs in four ways, and compare their costs"));
    analyses_ << find;
    region_count_ = make_count(tr("Hubs r"), tr("How many regions may be hubs."), 1, 100, 10);
    area_count_ = make_count(
        tr("Areas"), tr("Over how many contiguous areas the last of the four spreads them."), 1,
        100, 3);
    regions_table_ = new ItemTable(tr("Hub regions"));
    regions_page_ =
        new AnalysisPage(tr("Hub regions"), {region_count_, area_count_}, {find}, regions_table_);
    regions_page_->set_remark(
        tr("Two regions are contiguous if one is among the other's six nearest. Click a row to see "
           "it."));
    add_footer_page(regions_page_, tr("Hub regions"));
    connect(region_count_, &QSpinBox::valueChanged, area_count_, &QSpinBox::setMaximum);
    connect(find, &QAction::triggered, this, &BrainWorkspace::find_regions);
    connect(regions_table_, &ItemTable::chosen, this, [this] {
        if (const int row = regions_table_->selected_item(); row >= 0 && hub_regions_) {
            const auto [name, region] = named_regions(*hub_regions_).at(row);
            show_instead(region->outcome, name,
                         format_count(size_of(region->outcome.solution.hubs), "hub") + ".");
        }
    });
}

void BrainWorkspace::find_regions() {
    show_footer_page(regions_page_);
    set_status(tr("Growing hub regions"));
    const HubRegionOptions options{region_count_->value(),
                                   std::min(area_count_->value(), region_count_->value()),
                                   problem().factors()};
    analyst_.start([this, options, instance = instance(), study = study_](
                       const std::stop_token& stop, const JobRunner::Publish&) {
        return [this, found = find_hub_regions(instance->network, study->measures, options,
                                               RunLimit(stop))] {
            hub_regions_ = found;
            show_regions();
            set_status(tr("Found the hub regions"));
        };
    });
}

void BrainWorkspace::show_regions() {
    QList<QStringList> rows;
    if (hub_regions_) {
        for (const auto& [name, region] : named_regions(*hub_regions_)) {
            rows << QStringList{name, format_amount(region->outcome.objective),
                                hub_names(instance()->network, region->outcome)};
        }
    }
    regions_table_->set_content(text_table({tr("Hub region"), tr("Objective"), tr("Hubs")}, rows));
}

void BrainWorkspace::add_distances_page() {
    distance_kind_ = make_choice(tr("Distances"),
                                 tr("What a route's length is. Paths need the fibers' lengths."),
                                 {tr("Straight"), tr("Fiber paths")});
    distances_plot_ = new Plot(tr("Straight distance against fiber path"));
    distances_page_ = new AnalysisPage(tr("Distances"), {distance_kind_}, {}, distances_plot_);
    add_footer_page(distances_page_, tr("Distances"));
    connect(distance_kind_, &QComboBox::activated, this,
            [this](int index) { change_distances(index == 1); });
}

void BrainWorkspace::show_distances() {
    Plot::Content content{
        tr("Straight distance"),
        tr("Fiber path"),
        {{tr("Pairs of regions"), Plot::Style::Cloud, 0}, {tr("Equal"), Plot::Style::Dashes, -1}}};
    if (study_ && study_->distances) {
        for (const auto& [straight, path] : study_->distances->sample) {
            content.series[0].points << QPointF(straight, path);
        }
        const double longest = QPolygonF(content.series[0].points).boundingRect().right();
        content.series[1].points = {{0, 0}, {longest, longest}};
        distances_page_->set_remark(tr("The straight distance correlates %1 with the shortest "
                                       "fiber path, and %2 with the length of a single fiber.")
                                        .arg(two_decimals(study_->distances->path_correlation),
                                             two_decimals(study_->distances->fiber_correlation)));
    } else {
        distances_page_->set_remark(instance()->fiber_lengths
                                        ? QString()
                                        : tr("These files have no fiber lengths. A connectivity "
                                             "zip has them, or give them with --lengths."));
    }
    distances_plot_->set_content(std::move(content));
}

void BrainWorkspace::change_distances(bool fiber_paths) {
    set_status(tr("Computing the distances"));
    analyst_.start([this, fiber_paths, instance = instance()](const std::stop_token&,
                                                              const JobRunner::Publish&) {
        const auto changed = std::make_shared<NetworkInstance>(*instance);
        Network& network = changed->network;
        changed->fiber_paths = fiber_paths;
        changed->distances_from = fiber_paths ? "shortest fiber paths" : "";
        network.distances = fiber_paths && changed->fiber_lengths
                                ? blockhub::fiber_paths(*changed->fiber_lengths, network.points,
                                                        changed->distance_scale)
                                      .distances
                                : Distances::euclidean(network.points, changed->distance_scale);
        return [this, changed] {
            module_hubs_.reset();
            hub_regions_.reset();
            replace_instance(changed);
        };
    });
}

void BrainWorkspace::add_lesion_page() {
    QAction* remove = make_action(this, tr("Re&move Selected Region"),
                                  tr("Take the region and its connections away, and solve again"),
                                  Qt::CTRL | Qt::Key_L);
    analyses_ << remove;
    lesion_table_ = new ItemTable(tr("Regions that move"));
    lesion_page_ = new AnalysisPage(tr("Lesion"), {}, {remove}, lesion_table_);
    add_footer_page(lesion_page_, tr("Lesion"));
    connect(remove, &QAction::triggered, this, &BrainWorkspace::remove_region);
}

void BrainWorkspace::remove_region() {
    show_footer_page(lesion_page_);
    if (view().selected_node() < 0 || best() == nullptr || runner().running()) {
        emit noticed(tr("Once the run has ended, select the region or hub to remove."));
        return;
    }
    set_status(tr("Solving without the region"));
    analyst_.start([this, instance = instance(), intact = best()->solution,
                    factors = problem().factors(), region = view().selected_node()](
                       const std::stop_token& stop, const JobRunner::Publish&) {
        const SparseMatrix* lengths =
            instance->fiber_paths && instance->fiber_lengths ? &*instance->fiber_lengths : nullptr;
        return [this, found = lesion(HubProblem(instance->network, size_of(intact.hubs), factors),
                                     intact, {region}, lengths, instance->distance_scale, stop)] {
            lesion_ = found;
            show_lesion(true);
            set_status(tr("Solved without the region"));
        };
    });
}

void BrainWorkspace::show_lesion(bool in_picture) {
    const auto name = [this](int node) { return to_qt(instance()->network.node_name(node)); };
    QList<QStringList> rows;
    QString remark = tr("Select a region or a hub, and remove it.");
    if (lesion_ && best() != nullptr && !lesion_->removed.empty()) {
        const QString title = tr("Without %1").arg(name(lesion_->removed.front()));
        remark = describe_change(title + tr(", the cost of the other flows changes"),
                                 lesion_->before, lesion_->after.objective) +
                 tr(" %1 move.").arg(format_count(size_of(lesion_->moved), "region"));
        for (const int node : lesion_->moved) {
            rows << QStringList{name(node), name(best()->solution.hub_of(node)),
                                name(lesion_->after.solution.hub_of(node))};
        }
        if (in_picture) {
            show_instead(lesion_->after, title, {});
            ring_nodes(lesion_->moved, tr("Has another hub now"));
        }
    }
    lesion_page_->set_remark(remark + tr(" This is a research model, not a clinical tool."));
    lesion_table_->set_content(text_table({tr("Region"), tr("Hub before"), tr("Hub after")}, rows));
}

}  // namespace blockhub
