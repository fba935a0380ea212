#include "core/solve/exact/rational_model.h"

#include <algorithm>
#include <cfloat>
#include <cmath>

#include "core/solve/exact/decimal.h"
#include "core/solver/checked/tolerances.h"
#include "core/support/indices.h"

namespace blockhub::detail {
namespace {

/// Whatever has a rounded number is widened by at least this, for what a program left of a 0.
constexpr double least_rounding_room = 1e-9;

/// `outwards` is 1 for an upper end and -1 for a lower one. Errors count up to `most`.
std::optional<Rational> widened_end(double end, int outwards, double error = 0, double most = 0) {
    if (outwards * end >= solver::tolerance::infinite) {
        return std::nullopt;
    }
    // A lower end of plus infinity leaves no value, and the largest number does as well.
    end = std::clamp(end, -DBL_MAX, DBL_MAX);
    error += rounding_error(end);
    const double room = error > 0 ? std::max(std::min(error, most), least_rounding_room) : 0;
    return as_decimal(end) + as_decimal(outwards * room);
}

double likely_size(const Column& column, double near) {
    constexpr double usual_reach = 100;
    const double reach = std::max(std::abs(column.lower), std::abs(column.upper));
    return std::max(std::abs(near), std::min(reach, usual_reach));
}

RationalRange range_of(const Column& column) {
    if (!column.integer) {
        return {widened_end(column.lower, -1), widened_end(column.upper, 1)};
    }
    return {widened_end(std::ceil(column.lower - solver::tolerance::integrality), -1),
            widened_end(std::floor(column.upper + solver::tolerance::integrality), 1)};
}

}  // namespace

Rational RationalRange::nearest_to(const Rational& value) const {
    return lower && value < *lower ? *lower : upper && value > *upper ? *upper : value;
}

Rational as_decimal(double value) {
    const Decimal decimal(value);
    mpz_class power;
    mpz_ui_pow_ui(power.get_mpz_t(), 10, std::abs(decimal.places));
    const Rational digits = mpz_class(decimal.digits, 10) * (value < 0 ? -1 : 1);
    return decimal.places > 0 ? Rational(digits / power) : Rational(digits * power);
}

double nearest_double(const Rational& value) {
    // GMP rounds towards 0.
    const double inner = value.get_d();
    const double outer = std::nextafter(inner, value < 0 ? -infinity : infinity);
    return std::isfinite(outer) && abs(outer - value) < abs(value - inner) ? outer : inner;
}

Rational floor_of(const Rational& value) {
    mpz_class whole;
    mpz_fdiv_q(whole.get_mpz_t(), value.get_num_mpz_t(), value.get_den_mpz_t());
    return {whole};
}

RationalModel::RationalModel(const Model& model, std::span<const double> near) {
    const std::vector<double> slacks = solver::row_slacks(model);
    for (int index = 0; index < size_of(model.rows); ++index) {
        RationalRow& row = rows.emplace_back();
        double error = 0;
        for (const auto& [column, value] : model.matrix.row(index)) {
            if (value != 0) {
                row.emplace(column, as_decimal(value));
            }
            error += rounding_error(value) *
                     likely_size(model.columns[column], near.empty() ? 0 : near[column]);
        }
        // A solution that uses all of this must still pass the check in floating point.
        const double most = 0.999 * slacks[index];
        limits.push_back({widened_end(model.rows[index].lower, -1, error, most),
                          widened_end(model.rows[index].upper, 1, error, most)});
    }
    for (int index = 0; index < size_of(model.columns); ++index) {
        const Column& column = model.columns[index];
        bounds.push_back(range_of(column));
        if (column.cost != 0) {
            costs.emplace(index,
                          as_decimal(model.sense == Sense::Minimize ? column.cost : -column.cost));
        }
        if (column.integer) {
            integers.push_back(index);
        }
    }
}

}  // namespace blockhub::detail
