#include "core/io/assembly/node_selection.h"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "core/io/text/name_forms.h"
#include "core/io/text/text.h"
#include "core/support/indices.h"
#include "core/support/wording.h"

namespace blockhub::detail {
namespace {

/// What the flows do with a row of the table.
enum class RowUse { Unmentioned, Mentioned, Flow, LeftOut };

template <class Value>
std::vector<Value> picked(const std::vector<Value>& values, const std::vector<int>& rows) {
    std::vector<Value> result;
    for (std::size_t at = 0; at < rows.size() && !values.empty(); ++at) {
        result.push_back(values[rows[at]]);
    }
    return result;
}

class NodeSelector {
public:
    NodeSelector(NetworkParts& parts, const NetworkOptions& options)
        : parts_(parts), flows_(parts.flows), options_(options) {
        const bool on_the_rows = flows_.places && flows_.places->dimensions > 0;
        own_ = !parts.nodes || (on_the_rows && parts.nodes->dimensions == 0);
        if (own_) {
            parts.nodes = flows_.places ? *flows_.places : NodePart{.keys = flows_.keys};
            parts.nodes->file = flows_.file;
        }
        join_ = own_ ? join_spellings(flows_) : join_nodes(flows_, *parts.nodes, options);
        use_.assign(own_ ? join_.rows.size() : parts.nodes->size(),
                    own_ ? RowUse::LeftOut : RowUse::Unmentioned);
        for (int index = 0; index < size_of(join_.rows); ++index) {
            const bool has_flow =
                !flows_.values.row(index).empty() || !flows_.values.column(index).empty();
            if (const int row = join_.rows[index]; row >= 0 && use_[row] != RowUse::Flow) {
                use_[row] = has_flow ? RowUse::Flow : RowUse::Mentioned;
            }
        }
        parts.remarks.add(parts.nodes->remarks);
        parts.remarks.add(join_.remarks);
    }

    NodeSelection select() && {
        leave_out_faults();
        settle_places_without_flow();
        NodeSelection selection{.table_rows = size_of(use_)};
        std::vector<int> node_of_row(use_.size(), -1);
        for (int row = 0; row < size_of(use_); ++row) {
            if (use_[row] != RowUse::LeftOut) {
                node_of_row[row] = size_of(selection.rows);
                selection.rows.push_back(row);
            }
        }
        if (selection.rows.empty()) {
            throw FileError(flows_.file, "no place is left that has both flow and a position");
        }
        check_node_count(parts_.nodes->file, 0, selection.rows.size());
        selection.keys =
            picked(join_.keys.empty() ? parts_.nodes->keys : join_.keys, selection.rows);
        const bool flows_name_them = selection.keys.empty() && !flows_.keys.empty();
        selection.keys.resize(flows_name_them ? selection.rows.size() : selection.keys.size());
        for (int index = 0; index < size_of(join_.rows); ++index) {
            const int node = selection.node_of_flow_row.emplace_back(
                join_.rows[index] < 0 ? -1 : node_of_row[join_.rows[index]]);
            if (node >= 0 && !flows_.keys.empty() &&
                (flows_name_them || kept_its_zeros(flows_.keys[index], selection.keys[node]))) {
                selection.keys[node] = flows_.keys[index];
            }
        }
        return selection;
    }

private:
    /// Of 01067 and 1067, a spreadsheet has spoilt the second.
    static bool kept_its_zeros(const std::string& key, const std::string& other) {
        return key.starts_with('0') && key.size() > other.size() &&
               loose_name(key) == loose_name(other);
    }

    [[nodiscard]] std::string name_of(int row) const {
        for (const Names* names : {&join_.keys, &std::as_const(parts_.nodes->labels),
                                   &std::as_const(parts_.nodes->keys)}) {
            if (!names->empty() && !(*names)[row].empty()) {
                return in_quotes((*names)[row]);
            }
        }
        return fmt::format("row {}", row + 1);
    }

    void leave_out_faults() {
        Names left_out;
        for (const auto& [row, fault] : parts_.nodes->faults) {
            const bool needed =
                use_[row] == RowUse::Flow || (use_[row] == RowUse::Mentioned && !flows_.listed);
            if (needed && !own_ && !options_.omit_unmatched) {
                throw FileError(parts_.nodes->file, fault.first, fault.second);
            }
            if (std::exchange(use_[row], RowUse::LeftOut) != RowUse::LeftOut) {
                left_out.push_back(name_of(row));
            }
        }
        if (!left_out.empty()) {
            parts_.remarks.notes.push_back(fmt::format("Left out: {} without a position ({}).",
                                                       counted(size_of(left_out), "place"),
                                                       some_of(left_out, 3)));
        }
    }

    /// A table of distances between the places with flow says nothing of the others.
    [[nodiscard]] bool lack_distances() const {
        return parts_.distances &&
               parts_.distances->values.rows() <
                   size_of(use_) - std::ranges::count(use_, RowUse::LeftOut) &&
               (parts_.distances->meaning == Meaning::Distances || parts_.nodes->dimensions == 0);
    }

    void settle_places_without_flow() {
        const PlacesWithoutFlow wish = options_.places_without_flow;
        // A matrix has a row for a node on purpose, and so has the table of a brain's regions.
        const bool rows_count = wish == PlacesWithoutFlow::Automatic && (!flows_.listed || own_);
        std::vector<int> idle = first_indices(size_of(use_));
        std::erase_if(idle, [&](int row) {
            return use_[row] != RowUse::Unmentioned &&
                   (use_[row] != RowUse::Mentioned || rows_count);
        });
        if (idle.empty()) {
            return;
        }
        const auto others =
            size_of(use_) - size_of(idle) - std::ranges::count(use_, RowUse::LeftOut);
        const bool outnumber = size_of(idle) > others && parts_.nodes->dimensions != 3;
        const bool omit = wish == PlacesWithoutFlow::Omit ||
                          (wish == PlacesWithoutFlow::Automatic && (outnumber || lack_distances()));
        Names names;
        for (const int row : idle) {
            names.push_back(names.size() < 3 ? name_of(row) : "");
            use_[row] = omit ? RowUse::LeftOut : use_[row];
        }
        const std::string advice =
            wish != PlacesWithoutFlow::Automatic ? ""
            : omit ? " To make them candidate sites, give --places-without-flow keep."
                   : " To leave them out, give --places-without-flow omit.";
        parts_.remarks.notes.push_back(fmt::format(
            "{}: {} without flow ({}).{}", omit ? "Left out" : "Kept as candidate sites",
            counted(size_of(idle), "place"), some_of(names, 3), advice));
    }

    NetworkParts& parts_;
    const MatrixPart& flows_;
    const NetworkOptions& options_;
    /// The table of nodes was made from the flows.
    bool own_ = false;
    NodeJoin join_;
    std::vector<RowUse> use_;
};

bool say_more_than_numbers(const Names& names) {
    return !(only_count(names) && (names.empty() || is_digit(names.front().front())));
}

/// Empty unless the table has a column in that role with a value for each node.
std::vector<double> values_in_role(const NodePart& nodes, const std::vector<NodeColumn>& columns,
                                   ColumnRole role) {
    // After the table's own columns may come those that the flows brought.
    const std::size_t own =
        nodes.preview ? std::min(nodes.preview->roles.size(), columns.size()) : 0;
    for (std::size_t column = 0; column < own; ++column) {
        if (nodes.preview->roles[column] == role &&
            std::ranges::none_of(columns[column].numbers,
                                 [](double value) { return std::isnan(value); })) {
            return columns[column].numbers;
        }
    }
    return {};
}

/// A brain's bare positions leave the regions the names and columns that the flows' file has.
void take_from_flows(const NodePart& own, const NodeSelection& selection,
                     NetworkInstance& instance) {
    std::vector<int> rows(selection.rows.size(), -1);
    for (int row = 0; const int node : selection.node_of_flow_row) {
        if (node >= 0) {
            rows[node] = row;
        }
        ++row;
    }
    if (std::ranges::count(rows, -1) > 0 || own.keys.size() != selection.node_of_flow_row.size()) {
        return;
    }
    if (!say_more_than_numbers(instance.network.labels)) {
        instance.network.labels = picked(own.labels, rows);
    }
    for (const NodeColumn& column : own.columns) {
        instance.columns.push_back(
            {column.heading, picked(column.cells, rows), picked(column.numbers, rows)});
    }
}

}  // namespace

NodeSelection select_nodes(NetworkParts& parts, const NetworkOptions& options) {
    return NodeSelector(parts, options).select();
}

void take_nodes(const NetworkParts& parts, const NodeSelection& selection,
                NetworkInstance& instance) {
    const NodePart& nodes = *parts.nodes;
    const std::vector<int>& rows = selection.rows;
    Network& network = instance.network;
    network.dimensions = nodes.dimensions;
    network.points = picked(nodes.points, rows);
    network.places = picked(nodes.places, rows);
    std::ranges::transform(network.places, std::back_inserter(network.points),
                           MapProjection(network.places));
    network.labels = picked(nodes.labels, rows);
    for (const NodeColumn& column : nodes.columns) {
        instance.columns.push_back(
            {column.heading, picked(column.cells, rows), picked(column.numbers, rows)});
    }
    if (parts.flows.places && nodes.dimensions == 3 && nodes.file != parts.flows.file) {
        take_from_flows(*parts.flows.places, selection, instance);
    }
    network.ids = say_more_than_numbers(selection.keys) ? selection.keys : Names();
    if (!say_more_than_numbers(network.labels) || network.labels == network.ids) {
        network.labels = std::exchange(network.ids, {});
    }
    for (std::size_t node = 0; node < network.ids.size(); ++node) {
        network.labels[node] =
            network.labels[node].empty() ? network.ids[node] : network.labels[node];
    }
    instance.coordinates_from = nodes.dimensions > 0 ? short_name(nodes.file) : "";
    instance.zones = picked(nodes.zones, rows);
    instance.source_rows = rows;
    instance.atlas = nodes.atlas;
    instance.fixed_costs = values_in_role(nodes, instance.columns, ColumnRole::FixedCost);
    instance.capacities = values_in_role(nodes, instance.columns, ColumnRole::Capacity);
    if (const auto& own = parts.flows.own;
        own && selection.table_rows == parts.flows.values.rows()) {
        instance.fixed_costs =
            own->fixed_costs.empty() ? instance.fixed_costs : picked(own->fixed_costs, rows);
        instance.capacities =
            own->capacities.empty() ? instance.capacities : picked(own->capacities, rows);
    }
}

}  // namespace blockhub::detail
