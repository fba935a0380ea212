#include "core/solve/exact/rational_simplex.h"

#include <algorithm>

#include "core/support/indices.h"

namespace blockhub::detail {
namespace {

/// In seconds, roughly: to look into a row, and to multiply and add for each word of the result.
constexpr double work_of_look = 2e-8;
constexpr double work_of_word = 1.5e-7;

double work_for(const Rational& result) {
    return work_of_word *
           static_cast<double>(mpz_size(result.get_num_mpz_t()) + mpz_size(result.get_den_mpz_t()));
}

}  // namespace

RationalSimplex::RationalSimplex(const RationalModel& model,
                                 const std::vector<RationalRange>& bounds,
                                 std::span<const double> start, double most_work, RunLimit limit)
    : ranges_(bounds), tableau_(model.rows), work_left_(most_work), limit_(std::move(limit)) {
    for (int column = 0; column < size_of(bounds); ++column) {
        values_.push_back(bounds[column].nearest_to(as_decimal(start.empty() ? 0 : start[column])));
    }
    tableau_.push_back(model.costs);
    ranges_.insert(ranges_.end(), model.limits.begin(), model.limits.end());
    ranges_.emplace_back();
    for (RationalRow& row : tableau_) {
        Rational sum;
        for (const auto& [column, coefficient] : row) {
            sum += coefficient * values_[column];
        }
        basics_.push_back(size_of(values_));
        values_.push_back(sum);
        std::erase_if(row, [&](const auto& term) {
            return !can_move(term.first, 1) && !can_move(term.first, -1);
        });
    }
}

bool RationalSimplex::can_go_on() {
    work_left_ -= work_of_word * size_of(tableau_);
    return work_left_ > 0 && !limit_.reached();
}

bool RationalSimplex::can_move(int variable, int direction) const {
    const auto& end = direction > 0 ? ranges_[variable].upper : ranges_[variable].lower;
    return !end || values_[variable] != *end;
}

int RationalSimplex::first_mover(const RationalRow& row, int direction) const {
    const auto found = std::ranges::find_if(
        row, [&](const auto& term) { return can_move(term.first, direction * sgn(term.second)); });
    return found == row.end() ? -1 : found->first;
}

void RationalSimplex::move(int variable, const Rational& step) {
    values_[variable] += step;
    for (int place = 0; place < size_of(tableau_); ++place) {
        work_left_ -= work_of_look;
        if (const auto term = tableau_[place].find(variable); term != tableau_[place].end()) {
            work_left_ -= work_for(values_[basics_[place]] += term->second * step);
        }
    }
}

void RationalSimplex::pivot(int place, int entering) {
    RationalRow& source = tableau_[place];
    const Rational divisor = -source.extract(entering).mapped();
    source.emplace(std::exchange(basics_[place], entering), -1);
    for (auto& term : source) {
        work_left_ -= work_for(term.second /= divisor);
    }
    for (RationalRow& row : tableau_) {
        const auto factor = row.extract(entering);
        if (factor.empty()) {
            continue;
        }
        for (const auto& [variable, coefficient] : source) {
            const Rational& sum = row[variable] += factor.mapped() * coefficient;
            work_left_ -= work_for(sum);
            if (sum == 0) {
                row.erase(variable);
            }
        }
    }
}

void RationalSimplex::set_bounds(int column, const RationalRange& range) {
    ranges_[column] = range;
    work_left_ -= work_of_word;
    const Rational step = range.nearest_to(values_[column]) - values_[column];
    if (step != 0 && std::ranges::find(basics_, column) == basics_.end()) {
        move(column, step);
    }
}

RationalSimplex::End RationalSimplex::find_solution() {
    while (can_go_on()) {
        int leaving = -1;
        for (int place = 0; place < size_of(basics_); ++place) {
            const int basic = basics_[place];
            if ((leaving < 0 || basic < basics_[leaving]) &&
                ranges_[basic].nearest_to(values_[basic]) != values_[basic]) {
                leaving = place;
            }
        }
        if (leaving < 0) {
            return End::Solved;
        }
        const int basic = basics_[leaving];
        const Rational missing = ranges_[basic].nearest_to(values_[basic]) - values_[basic];
        const int entering = first_mover(tableau_[leaving], sgn(missing));
        if (entering < 0) {
            return End::Infeasible;
        }
        move(entering, missing / tableau_[leaving][entering]);
        pivot(leaving, entering);
    }
    return End::GaveUp;
}

bool RationalSimplex::lower_cost_by(int entering) {
    const int direction = -sgn(tableau_.back()[entering]);
    std::optional<Rational> shortest;
    int stopper = -1;
    const auto stop_at = [&](int variable, const Rational& rate) {
        if (const auto& end = rate > 0 ? ranges_[variable].upper : ranges_[variable].lower) {
            const Rational length = (*end - values_[variable]) / rate;
            if (!shortest || length < *shortest || (length == *shortest && variable < stopper)) {
                shortest = length;
                stopper = variable;
            }
        }
    };
    stop_at(entering, direction);
    for (int place = 0; place < size_of(tableau_); ++place) {
        if (const auto term = tableau_[place].find(entering); term != tableau_[place].end()) {
            stop_at(basics_[place], direction * term->second);
        }
    }
    if (!shortest) {
        return false;
    }
    move(entering, direction * *shortest);
    if (stopper != entering) {
        pivot(static_cast<int>(std::ranges::find(basics_, stopper) - basics_.begin()), entering);
    }
    return true;
}

RationalSimplex::End RationalSimplex::solve(const std::optional<Rational>& enough) {
    const End end = find_solution();
    while (end == End::Solved && !(enough && cost() <= *enough)) {
        const int entering = first_mover(tableau_.back(), -1);
        if (entering < 0) {
            break;
        }
        if (!can_go_on() || !lower_cost_by(entering)) {
            return End::GaveUp;
        }
    }
    return end;
}

}  // namespace blockhub::detail
