#pragma once

#include <gmpxx.h>

#include <map>
#include <optional>
#include <span>
#include <vector>

#include "core/mip/model.h"

namespace blockhub::detail {

using Rational = mpq_class;
/// Coefficients by column. None is 0.
using RationalRow = std::map<int, Rational>;

/// An end that is absent is infinite.
struct RationalRange {
    std::optional<Rational> lower;
    std::optional<Rational> upper;

    [[nodiscard]] bool is_empty() const { return lower && upper && *lower > *upper; }
    [[nodiscard]] Rational nearest_to(const Rational& value) const;
};

/// A minimisation in the decimals that were written, so that 0.1 is a tenth. Only a row or bound
/// with numbers that were evidently rounded, such as 0.333333, is widened by their last digit.
struct RationalModel {
    /// A rounded coefficient's error counts at least at the values in `near`, which may be empty.
    RationalModel(const Model& model, std::span<const double> near);

    std::vector<RationalRow> rows;
    std::vector<RationalRange> limits;
    /// Without the model's constant.
    RationalRow costs;
    std::vector<RationalRange> bounds;
    std::vector<int> integers;
};

/// The shortest decimal that reads as `value`, which is finite.
Rational as_decimal(double value);
double nearest_double(const Rational& value);
Rational floor_of(const Rational& value);

}  // namespace blockhub::detail
