#include "core/bound/direct_pricing.h"

#include <algorithm>
#include <cmath>

#include "core/support/indices.h"

namespace blockhub::detail {
namespace {

constexpr double feasibility = 1e-9;

/// Goes through the integer columns in order, and turns back where a row can no longer be met.
class Enumeration {
public:
    Enumeration(const Model& block, int continuous)
        : block_(block),
          continuous_(continuous),
          values_(block.columns.size()),
          least_(block.rows.size()),
          most_(least_) {
        for (int column = 0; column < size_of(values_); ++column) {
            count(column, block.columns[column].lower, block.columns[column].upper, 1);
        }
    }

    std::optional<std::vector<std::vector<double>>> run() && {
        return visit(0) ? std::optional(std::move(points_)) : std::nullopt;
    }

private:
    /// Adds the range of the column's terms to its rows. False if one of them is then out of reach.
    bool count(int column, double lower, double upper, double sign) {
        bool possible = true;
        for (const auto& [row, value] : block_.matrix.column(column)) {
            least_[row] += sign * std::min(value * lower, value * upper);
            most_[row] += sign * std::max(value * lower, value * upper);
            possible = possible && least_[row] <= block_.rows[row].upper + 1e-6 &&
                       most_[row] >= block_.rows[row].lower - 1e-6;
        }
        return possible;
    }

    /// False once it has become too much.
    bool visit(int column) {
        if (++steps_ > 30'000 || points_.size() * values_.size() > 30'000) {
            return false;
        }
        if (column == size_of(values_)) {
            add_points();
            return true;
        }
        if (column == continuous_) {
            return visit(column + 1);
        }
        const Column& range = block_.columns[column];
        count(column, range.lower, range.upper, -1);
        for (int above = 0; range.lower + above <= range.upper; ++above) {
            const double value = values_[column] = range.lower + above;
            if (count(column, value, value, 1) && !visit(column + 1)) {
                return false;
            }
            count(column, value, value, -1);
        }
        count(column, range.lower, range.upper, 1);
        return true;
    }

    void add_points() {
        std::vector<double> ends{0};
        if (continuous_ >= 0) {
            values_[continuous_] = 0;
            ends = {block_.columns[continuous_].lower, block_.columns[continuous_].upper};
            for (const auto& [row, value] : block_.matrix.column(continuous_)) {
                double rest = 0;
                for (const auto& entry : block_.matrix.row(row)) {
                    rest += entry.value * values_[entry.index];
                }
                const auto [low, high] = std::minmax({(block_.rows[row].lower - rest) / value,
                                                      (block_.rows[row].upper - rest) / value});
                ends = {std::max(ends[0], low), std::min(ends[1], high)};
            }
        }
        for (const double end : ends) {
            if (continuous_ >= 0) {
                values_[continuous_] = end;
            }
            if (is_feasible(block_, values_, feasibility) &&
                (points_.empty() || points_.back() != values_)) {
                points_.push_back(values_);
            }
        }
    }

    const Model& block_;
    int continuous_;
    std::vector<double> values_;
    std::vector<double> least_;
    std::vector<double> most_;
    std::vector<std::vector<double>> points_;
    int steps_ = 0;
};

struct Item {
    int column = 0;
    double weight = 0;
    double profit = 0;
};

/// Depth first, with Dantzig's bound. `items` go by falling profit per weight.
struct KnapsackSearch {
    const std::vector<Item>& items;
    std::vector<bool> taken = std::vector<bool>(items.size());
    std::vector<bool> best = taken;
    double best_profit = 0;
    int steps_left = 2'000'000;

    void visit(int next, double room, double profit) {
        if (profit > best_profit) {
            best_profit = profit;
            best = taken;
        }
        double bound = profit;
        double left = room;
        for (int index = next; index < size_of(items) && left > 0; ++index, --steps_left) {
            const Item& item = items[index];
            const double share = item.weight > room ? 0 : std::min(1.0, left / item.weight);
            bound += share * item.profit;
            left -= share * item.weight;
        }
        if (bound <= best_profit * (1 + 1e-12) || steps_left < 0) {
            return;
        }
        if (items[next].weight <= room) {
            taken[next] = true;
            visit(next + 1, room - items[next].weight, profit + items[next].profit);
            taken[next] = false;
        }
        visit(next + 1, room, profit);
    }
};

}  // namespace

std::optional<std::vector<std::vector<double>>> list_extreme_points(const Model& block) {
    const auto is_narrow = [](const Column& column) {
        return column.upper - column.lower <= (column.integer ? 1000 : 1e8);
    };
    if (size_of(block.columns) > 300 || size_of(block.columns) > integer_columns(block) + 1 ||
        !std::ranges::all_of(block.columns, is_narrow)) {
        return std::nullopt;
    }
    const auto continuous = std::ranges::find(block.columns, false, &Column::integer);
    return Enumeration(block, continuous == block.columns.end()
                                  ? -1
                                  : static_cast<int>(continuous - block.columns.begin()))
        .run();
}

std::optional<std::vector<double>> solve_knapsack(const Model& block) {
    const auto is_binary = [](const Column& column) {
        return column.integer && column.lower == 0 && column.upper == 1;
    };
    if (block.rows.size() != 1 || block.columns.size() > 5000 ||
        std::isfinite(block.rows[0].lower) == std::isfinite(block.rows[0].upper) ||
        !std::ranges::all_of(block.columns, is_binary)) {
        return std::nullopt;
    }
    const double sign = std::isfinite(block.rows[0].upper) ? 1 : -1;
    double room = sign > 0 ? block.rows[0].upper : -block.rows[0].lower;
    // From the point that leaves most room, an item is a change of one column.
    std::vector<double> values(block.columns.size());
    std::vector<Item> items;
    for (const auto& [column, value] : block.matrix.row(0)) {
        values[column] = sign * value < 0 ? 1 : 0;
        room -= values[column] * sign * value;
        if (const double profit = block.columns[column].cost * (2 * values[column] - 1);
            profit > 0) {
            items.push_back({column, std::abs(value), profit});
        }
    }
    room += feasibility * std::max(1.0, room);
    std::ranges::stable_sort(items, std::greater{},
                             [](const Item& item) { return item.profit / item.weight; });
    KnapsackSearch search{items};
    search.visit(0, room, 0);
    if (room < 0 || search.steps_left < 0) {
        return std::nullopt;
    }
    for (int index = 0; index < size_of(items); ++index) {
        double& value = values[items[index].column];
        value = search.best[index] ? 1 - value : value;
    }
    return values;
}

}  // namespace blockhub::detail
