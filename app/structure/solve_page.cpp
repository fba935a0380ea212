#include "app/structure/solve_page.h"

#include <QAction>
#include <QBoxLayout>
#include <QLabel>
#include <QToolButton>

#include "app/workspace/workspace.h"
#include "core/documents/options/solve_options.h"
#include "core/support/indices.h"
#include "widgets/charts/plot.h"
#include "widgets/charts/tree_view.h"
#include "widgets/controls/fact_list.h"
#include "widgets/controls/timeline.h"
#include "widgets/matrix/matrix_view.h"
#include "widgets/style/formats.h"
#include "widgets/style/parts.h"

namespace blockhub {
namespace {

QString amount_or_dash(const std::optional<double>& value) {
    return value && std::isfinite(*value) ? format_amount(*value) : QString("–");
}

QString status_name(SolveStatus status) {
    const QStringList names{QObject::tr("optimal"), QObject::tr("feasible"),
                            QObject::tr("infeasible"), QObject::tr("unbounded"),
                            QObject::tr("open")};
    return names.at(static_cast<int>(status));
}

QString solver_name(SolveMethod method) {
    const QStringList names{"–", QObject::tr("decomposition"), "CBC", QObject::tr("plain search")};
    return names.at(static_cast<int>(method));
}

QString decision_text(const Model& model, const TreeNode::Decision& decision) {
    const QString name = to_qt(model.columns[decision.column].name);
    return std::isfinite(decision.lower) ? name + " ≥ " + QString::number(decision.lower)
                                         : name + " ≤ " + QString::number(decision.upper);
}

/// From the node up to the root.
std::vector<TreeNode::Decision> decisions_above(const std::vector<TreeNode>& tree, int node) {
    std::vector<TreeNode::Decision> decisions;
    for (; node >= 0 && node < size_of(tree); node = tree[node].parent) {
        decisions.insert(decisions.end(), tree[node].decisions.begin(), tree[node].decisions.end());
    }
    return decisions;
}

}  // namespace

SolvePage::SolvePage(Workspace& workspace, MatrixView& matrix)
    : Page(workspace),
      document_(workspace.document<StructureDocument>()),
      matrix_(matrix),
      solve_(make_command(
          tr("So&lve the Model"),
          tr("Find and prove an optimum, with the structure that gives the best bound"), Qt::Key_F5,
          [this] { start(false); })),
      solve_shown_(make_command(tr("Solve &with This Structure"),
                                tr("Find and prove an optimum, with the structure in the picture"),
                                Qt::SHIFT | Qt::Key_F5, [this] { start(true); })),
      show_structure_(make_command(
          tr("Show the Structure &Used"),
          tr("Put the structure that was solved with into the picture"),
          Qt::CTRL | Qt::SHIFT | Qt::Key_U,
          [this] { document_.import(*document_.result(solve_analysis)->structure, "solving"); })),
      tab_(new QWidget),
      facts_(new FactList),
      notes_(make_paragraph({}, "caption")),
      plot_(new Plot(tr("Chart of solution and bound"))),
      tree_(new TreeView([this](int node) { return describe_node(node); })) {
    facts_->setAccessibleName(tr("Solving in numbers"));
    QVBoxLayout* controls = make_column("", 0, 4);
    controls->parentWidget()->setFixedWidth(200);
    for (QAction* action : {solve_, solve_shown_, show_structure_}) {
        controls->addWidget(make_button(action, "switch"));
        frame().run_actions << action;
    }
    controls->addLayout(make_field(workspace.form().add(option::gap, {.undoable = false})));
    controls->addWidget(notes_, 1);
    QVBoxLayout* numbers = make_column("", 0, 0);
    numbers->parentWidget()->setFixedWidth(180);
    numbers->addWidget(facts_);
    numbers->addStretch();
    auto* row = new QHBoxLayout(tab_);
    row->setContentsMargins(0, 0, 14, 4);
    row->setSpacing(10);
    row->addWidget(controls->parentWidget());
    row->addWidget(numbers->parentWidget());
    row->addWidget(plot_, 4);
    row->addWidget(tree_, 3);
    frame().add_tab(tab_, tr("Solve"), "solve");
    connect(tree_, &TreeView::picked, this, [this](int node) { show_node(node); });
}

void SolvePage::start(bool with_shown_structure) {
    if (frame().timeline().playing()) {
        document_.show_result();
    }
    frame().show_tab(tab_);
    tree_->set_current(-1);
    tree_->fit();
    solve_document(document_, with_shown_structure ? document_.structure() : nullptr);
}

void SolvePage::refresh() {
    const auto run = document_.result(solve_analysis);
    const auto structure = document_.structure();
    solve_shown_->setEnabled(structure && !document_.detecting());
    show_structure_->setEnabled(run && run->structure && !document_.detecting() &&
                                (!structure || structure->row_block != run->structure->row_block));
    if (!shown_.changed(run)) {
        return;
    }
    const SolveRun none{.bound = infinity};
    show_facts(run ? *run : none);
    show_plot(run ? *run : none);
    tree_->set_tree(
        run ? run->tree : none.tree,
        run && run->status != SolveStatus::Unknown && run->status != SolveStatus::Feasible
            ? tr("The model was settled without a tree of branch-and-price.")
            : tr("The tree of branch-and-price grows here."));
}

void SolvePage::show_facts(const SolveRun& run) {
    const auto gap = run.gap();
    facts_->set_facts({{tr("Status"), status_name(run.status)},
                       {tr("Solution"), amount_or_dash(run.objective)},
                       {tr("Bound"), amount_or_dash(run.bound)},
                       {tr("Gap"), gap ? QString::number(100 * *gap, 'f', 2) + "%" : "–"},
                       {tr("Bound by"), solver_name(run.solved_by)},
                       {tr("Nodes"), format_count(run.nodes)},
                       {tr("Seconds"), format_seconds(run.seconds)}});
    if (tree_->current() < 0) {
        QStringList notes;
        std::ranges::transform(run.notes, std::back_inserter(notes), to_qt);
        notes_->setText(notes.join(' '));
    }
}

void SolvePage::show_plot(const SolveRun& run) {
    Plot::Content content{
        tr("Seconds"),
        {},
        {{tr("Solution"), Plot::Style::Stairs, 2}, {tr("Bound"), Plot::Style::Stairs, 0}}};
    const auto add = [&](const SolveRun::Point& point) {
        if (point.objective) {
            content.series[0].points << QPointF(point.seconds, *point.objective);
        }
        if (std::isfinite(point.bound)) {
            content.series[1].points << QPointF(point.seconds, point.bound);
        }
    };
    std::ranges::for_each(run.trace, add);
    add({run.seconds, run.bound, run.objective});
    plot_->set_content(std::move(content));
}

QStringList SolvePage::describe_node(int node) const {
    const auto run = document_.result(solve_analysis);
    if (!run || node >= size_of(run->tree)) {
        return {};
    }
    QStringList lines{node == 0 ? tr("Root") : tr("Node %1").arg(node),
                      tr("Bound %1").arg(amount_or_dash(run->tree[node].bound))};
    const std::vector<TreeNode::Decision> decisions = decisions_above(run->tree, node);
    constexpr int most_listed = 3;
    for (int index = 0; index < std::min(size_of(decisions), most_listed); ++index) {
        lines << decision_text(document_.model(), decisions[index]);
    }
    if (size_of(decisions) > most_listed) {
        lines << tr("and %1 more").arg(size_of(decisions) - most_listed);
    }
    return lines;
}

void SolvePage::show_node(int node) {
    std::vector<int> columns;
    if (const auto run = document_.result(solve_analysis)) {
        for (const TreeNode::Decision& decision : decisions_above(run->tree, node)) {
            columns.push_back(decision.column);
        }
    }
    std::ranges::sort(columns);
    columns.erase(std::unique(columns.begin(), columns.end()), columns.end());
    matrix_.select({{}, {}, std::move(columns)});
    notes_->setText(node < 0 ? QString() : breakable(describe_node(node).join(", ")));
}

QString SolvePage::status(const Analysis& analysis, bool running) const {
    if (&analysis != &solve_analysis) {
        return {};
    }
    const auto run = document_.result(solve_analysis);
    if (running || !run) {
        return run && run->structure
                   ? tr("Solving: %1 so far").arg(format_count(run->nodes, "node"))
                   : tr("Solving: choosing a structure…");
    }
    const QStringList verdicts{tr("The solution is proven optimal"),
                               tr("The best solution so far and a valid bound are kept"),
                               tr("The model has no solution"), tr("The model is unbounded"),
                               tr("No solution was found; the bound is valid")};
    return verdicts.at(static_cast<int>(run->status));
}

}  // namespace blockhub
