#pragma once

#include <cstdint>

#include "core/solve/exact/rational_model.h"
#include "core/support/run_limit.h"

namespace blockhub::detail {

/// The simplex method without rounding, on a sparse tableau, with Bland's rule. A column outside
/// the basis may have any value within its bounds, so it can start from any point.
class RationalSimplex {
public:
    /// `GaveUp` means that the work or the limit has run out, or that the cost falls without end.
    enum class End : std::uint8_t { Solved, Infeasible, GaveUp };

    /// Columns that `bounds` fixes stay fixed for good. `start` may be empty.
    RationalSimplex(const RationalModel& model, const std::vector<RationalRange>& bounds,
                    std::span<const double> start, double most_work, RunLimit limit);

    void set_bounds(int column, const RationalRange& range);
    /// Ends at the optimum, or at the first solution that costs no more than `enough`.
    End solve(const std::optional<Rational>& enough = {});

    [[nodiscard]] const Rational& value(int column) const { return values_[column]; }
    [[nodiscard]] const Rational& cost() const { return values_.back(); }

private:
    [[nodiscard]] bool can_go_on();
    [[nodiscard]] bool can_move(int variable, int direction) const;
    /// The first variable of `row` whose move takes the row's sum in `direction`, or -1.
    [[nodiscard]] int first_mover(const RationalRow& row, int direction) const;
    void move(int variable, const Rational& step);
    void pivot(int place, int entering);
    End find_solution();
    /// False if nothing stops the move.
    bool lower_cost_by(int entering);

    /// The variables are the columns, then the rows' activities, then the cost.
    std::vector<RationalRange> ranges_;
    std::vector<Rational> values_;
    /// Each gives a basic variable in terms of the others. The last is the cost's.
    std::vector<RationalRow> tableau_;
    std::vector<int> basics_;
    double work_left_;
    RunLimit limit_;
};

}  // namespace blockhub::detail
