#include "core/solve/exact/rational_model.h"

#include <algorithm>
#include <array>
#include <cfloat>
#include <charconv>
#include <cmath>
#include <string>

#include "core/solver/checked/tolerances.h"
#include "core/support/indices.h"

namespace blockhub::detail {
namespace {

/// Whatever has a rounded number is widened by at least this, for what a program left of a 0.
constexpr double least_rounding_room = 1e-9;

/// `digits` divided by ten to the power of `places`.
struct Decimal {
    explicit Decimal(double value) {
        std::array<char, 32> text{};
        char* end =
            std::to_chars(text.begin(), text.end(), std::abs(value), std::chars_format::scientific)
                .ptr;
        char* mark = std::find(text.begin(), end, 'e');
        digits.assign(text.begin(), mark);
        std::erase(digits, '.');
        places = size_of(digits) - 1 - std::stoi(std::string(mark + 1, end));
    }

    std::string digits;
    int places = 0;
};

/// Whether a fraction such as a third rounds to `value`, and is too simple to do so by chance.
bool is_rounded_fraction(double value, int places) {
    constexpr double odds = 300;
    const double last_digit = std::pow(10, -places);
    for (int denominator = 3; denominator * denominator * odds * last_digit <= 1; ++denominator) {
        const double distance = std::abs(value - std::round(value * denominator) / denominator);
        if (distance <= last_digit / 2) {
            return distance > last_digit / denominator / 2;
        }
    }
    return false;
}

/// How far `value` may be from what it was rounded from. 0 if it looks typed.
double rounding_error(double value) {
    // Few people type more than these. C's %g writes six digits.
    constexpr int most_places = 6;
    constexpr int most_places_with_few_digits = 9;
    constexpr int few_digits = 5;
    constexpr int most_digits = 13;
    constexpr double error_of_sums = 1e-14;
    if (value == std::round(value)) {
        return 0;
    }
    const Decimal decimal(value);
    const int digits = size_of(decimal.digits);
    const bool is_rounded =
        digits > most_digits ||
        decimal.places > (digits > few_digits ? most_places : most_places_with_few_digits) ||
        is_rounded_fraction(value, decimal.places);
    return is_rounded ? std::pow(10, -decimal.places) / 2 + error_of_sums * std::abs(value) : 0;
}

/// `outwards` is 1 for an upper end and -1 for a lower one.
std::optional<Rational> widened_end(double end, int outwards, double error) {
    if (outwards * end >= solver::tolerance::infinite) {
        return std::nullopt;
    }
    // A lower end of plus infinity leaves no value, and the largest number does as well.
    end = std::clamp(end, -DBL_MAX, DBL_MAX);
    error += rounding_error(end);
    const double room = error > 0 ? std::max(error, least_rounding_room) : 0;
    return as_decimal(end) + as_decimal(outwards * room);
}

double likely_size(const Column& column, double near) {
    constexpr double usual_reach = 100;
    const double reach = std::max(std::abs(column.lower), std::abs(column.upper));
    return std::max(std::abs(near), std::min(reach, usual_reach));
}

RationalRange range_of(const Column& column) {
    if (!column.integer) {
        return {widened_end(column.lower, -1, 0), widened_end(column.upper, 1, 0)};
    }
    return {widened_end(std::ceil(column.lower - solver::tolerance::integrality), -1, 0),
            widened_end(std::floor(column.upper + solver::tolerance::integrality), 1, 0)};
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
        error = std::min(error, slacks[index]);
        limits.push_back({widened_end(model.rows[index].lower, -1, error),
                          widened_end(model.rows[index].upper, 1, error)});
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
