#include "core/choice/widening.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <set>

#include "core/mip/row_classes.h"
#include "core/mip/row_limits.h"
#include "core/mip/row_types.h"
#include "core/structure/best_step.h"
#include "core/support/indices.h"

namespace blockhub::detail {
namespace {

/// From many small blocks to few large ones.
constexpr std::array<double, 6> pool_lambdas{5, 20, 10, 2, 50, 1};
/// Each candidate costs a pass over the nonzeros, and classes give at most this many in all.
constexpr double nonzeros_for_classes = 4e6;
/// Reductions must take away this share of the rows or columns to be worth a second detection,
/// which is too dear above the second figure in nonzeros.
constexpr double least_reduction = 0.03;
constexpr int largest_to_reduce = 100'000;

std::vector<bool> flags_of(const std::vector<int>& chosen, int count) {
    std::vector<bool> flags(count);
    for (const int index : chosen) {
        flags[index] = true;
    }
    return flags;
}

void add_detected(CandidateList& list, const History& history) {
    const SparseMatrix& matrix = list.model().matrix;
    for (const double lambda : pool_lambdas) {
        for (const Ranking ranking : {Ranking::Goodness, Ranking::Score}) {
            list.offer(history.structure_at(matrix, best_step(history, lambda, ranking)),
                       fmt::format("The best {} at λ = {}",
                                   ranking == Ranking::Score ? "score" : "goodness", lambda));
        }
    }
    // Borders of nearly equal goodness can differ widely in their bounds.
    for (const StepKind kind : {StepKind::Merge, StepKind::Remove, StepKind::Classes,
                                StepKind::Communities, StepKind::Import}) {
        int best = -1;
        for (int index = 0; index < history.size(); ++index) {
            const Step& step = history.step(index);
            if (step.kind == kind &&
                (best < 0 ||
                 step.quality.score(auto_lambda) > history.step(best).quality.score(auto_lambda))) {
                best = index;
            }
        }
        if (best >= 0) {
            list.offer(history.structure_at(matrix, best),
                       fmt::format("The best {} step", to_string(kind)));
        }
    }
}

void add_complements(CandidateList& list) {
    for (const Candidate& candidate : std::vector(list.candidates)) {
        std::vector<bool> in_border =
            flags_of(rows_in(*candidate.structure, no_block), list.model().matrix.rows());
        in_border.flip();
        list.offer_border(in_border, candidate.origin + ", with border and blocks exchanged");
    }
}

void add_set_rows(CandidateList& list) {
    const Model& model = list.model();
    std::vector<RowType> types;
    types.reserve(model.matrix.rows());
    for (int row = 0; row < model.matrix.rows(); ++row) {
        types.push_back(row_type(model, row));
    }
    std::set<RowType> chosen;
    for (const RowType type : {RowType::SetPartitioning, RowType::SetCovering, RowType::SetPacking,
                               RowType::Cardinality, RowType::InvariantKnapsack}) {
        chosen.insert(type);
        if (std::ranges::count(types, type) == 0) {
            continue;
        }
        std::vector<bool> in_border;
        std::ranges::transform(types, std::back_inserter(in_border),
                               [&](RowType other) { return chosen.contains(other); });
        list.offer_border(in_border, fmt::format("Rows of type {}{} as border", to_string(type),
                                                 chosen.size() > 1 ? " and the like" : ""));
    }
}

void add_classes(CandidateList& list, Likeness likeness, int most) {
    const Model& model = list.model();
    const int rows = model.matrix.rows();
    std::vector<RowClass> classes = classify_rows(model, likeness);
    classes.resize(std::min(most, size_of(classes)));
    for (const RowClass& group : classes) {
        std::vector<bool> in_border = flags_of(group.rows, rows);
        list.offer_border(in_border, "Rows " + group.description + " as border");
        in_border.flip();
        list.offer_border(in_border, "Rows " + group.description + " as blocks");
    }
    // The rows that tie a family together often come in two classes, such as a partition and a
    // count.
    for (int first = 0; first < std::min(most / 2, size_of(classes)); ++first) {
        for (int second = first + 1; second < size_of(classes); ++second) {
            std::vector<int> both = classes[first].rows;
            std::ranges::copy(classes[second].rows, std::back_inserter(both));
            if (likeness == Likeness::Role) {
                list.offer_border(flags_of(both, rows), fmt::format("Rows {} and {} as border",
                                                                    classes[first].description,
                                                                    classes[second].description));
            }
        }
    }
}

/// Whether the row follows from the columns' bounds, or holds only fixed columns.
bool is_idle(const Model& model, int row) {
    const auto is_free = [&](const SparseMatrix::Entry& entry) {
        const auto& [index, value] = entry;
        return model.columns[index].lower < model.columns[index].upper;
    };
    return std::ranges::none_of(model.matrix.row(row), is_free) || follows_from_bounds(model, row);
}

/// Idle rows go into the border, where they cost nothing, and fixed columns may link blocks.
void add_reduced(CandidateList& list, const ChoiceOptions& options, const RunLimit& limit) {
    const Model& model = list.model();
    std::vector<int> rows = first_indices(model.matrix.rows());
    std::vector<int> columns = first_indices(model.matrix.columns());
    const auto idle = std::erase_if(rows, [&](int row) { return is_idle(model, row); });
    const auto fixed = std::erase_if(columns, [&](int column) {
        return list.border() != BorderKind::Rows &&
               model.columns[column].lower == model.columns[column].upper;
    });
    if (rows.empty() || model.matrix.nonzeros() > largest_to_reduce ||
        (static_cast<double>(idle) < least_reduction * model.matrix.rows() &&
         static_cast<double>(fixed) < least_reduction * model.matrix.columns())) {
        return;
    }
    const History history =
        detect_structure(
            submodel(model, rows, columns),
            {.time_limit = limit.seconds_left(), .threads = options.threads, .seed = options.seed},
            limit.stop_token())
            .history;
    for (const double lambda : {auto_lambda, best_lambda}) {
        const std::vector<int> reduced = history.labels_at(best_step(history, lambda));
        std::vector<int> labels(model.rows.size(), no_block);
        for (int index = 0; index < size_of(rows); ++index) {
            labels[rows[index]] = reduced[index];
        }
        list.offer(structure_from_labels(model.matrix, labels),
                   fmt::format("The best at λ = {} without idle rows and fixed columns", lambda));
    }
}

}  // namespace

CandidateList widen_pool(const Model& model, const History& detected, const ChoiceOptions& options,
                         const RunLimit& limit) {
    const Ranking ranking =
        options.border == BorderKind::Columns ? Ranking::Score : Ranking::Goodness;
    CandidateList list(
        model, options.border,
        detected.structure_at(model.matrix, best_step(detected, options.lambda, ranking)),
        fmt::format("The pick of λ = {:g}", options.lambda));
    if (!model.given_row_labels.empty()) {
        list.offer(structure_from_labels(model.matrix, model.given_row_labels), "The scenarios");
    }
    add_detected(list, detected);
    if (limit.reached()) {
        return list;
    }
    add_complements(list);
    add_set_rows(list);
    const auto most = static_cast<int>(
        std::clamp(nonzeros_for_classes / 16 / (model.matrix.nonzeros() + 1), 2.0, 8.0));
    for (const Likeness likeness :
         {Likeness::Role, Likeness::Name, Likeness::Type, Likeness::Length}) {
        if (!limit.reached()) {
            add_classes(list, likeness, most);
        }
    }
    add_reduced(list, options, limit);
    return list;
}

}  // namespace blockhub::detail
