#include "core/geometry/separability.h"

#include <gmpxx.h>

#include <algorithm>
#include <array>

#include "core/support/indices.h"

namespace blockhub {
namespace {

constexpr int equations = 5;
using Exact = std::array<mpq_class, equations>;
using Rounded = std::array<double, equations>;

mpq_class dot(const Exact& exact, const Rounded& column) {
    mpq_class sum = 0;
    for (int row = 0; row < equations; ++row) {
        sum += exact[row] * mpq_class(column[row]);
    }
    return sum;
}

/// Hulls meet when Σλᵢaᵢ = Σμⱼbⱼ, Σλᵢ = 1, Σμⱼ = 1 has a solution with λ, μ >= 0. This is the first
/// phase of the simplex method on those five equations, in rational numbers.
class CommonPointSearch {
public:
    CommonPointSearch(const std::vector<Point>& first, const std::vector<Point>& second) {
        for (const Point& point : first) {
            columns_.push_back({point[0], point[1], point[2], 1, 0});
        }
        for (const Point& point : second) {
            columns_.push_back({-point[0], -point[1], -point[2], 0, 1});
        }
        for (int row = 0; row < equations; ++row) {
            inverse_[row][row] = 1;
            basic_[row] = row - equations;
        }
    }

    bool succeeds() {
        // Rounded prices choose well but could cycle; Bland's rule, which follows, cannot.
        constexpr int guided_pivots = 60;
        for (int pivots = 0; has_residual(); ++pivots) {
            const Exact prices = current_prices();
            int entering = pivots < guided_pivots ? most_promising(prices) : -1;
            if (entering < 0 || dot(prices, columns_[entering]) <= 0) {
                entering = first_improving(prices);
            }
            if (entering < 0) {
                return false;
            }
            pivot(entering);
        }
        return true;
    }

private:
    [[nodiscard]] bool has_residual() const {
        for (int row = 0; row < equations; ++row) {
            if (basic_[row] < 0 && values_[row] > 0) {
                return true;
            }
        }
        return false;
    }

    [[nodiscard]] Exact current_prices() const {
        Exact prices;
        for (int row = 0; row < equations; ++row) {
            for (int entry = 0; basic_[row] < 0 && entry < equations; ++entry) {
                prices[entry] += inverse_[row][entry];
            }
        }
        return prices;
    }

    [[nodiscard]] int most_promising(const Exact& prices) const {
        Rounded rounded{};
        std::ranges::transform(prices, rounded.begin(), &mpq_class::get_d);
        int best = -1;
        double best_gain = 0;
        for (int index = 0; index < size_of(columns_); ++index) {
            const double gain =
                std::inner_product(rounded.begin(), rounded.end(), columns_[index].begin(), 0.0);
            if (gain > best_gain) {
                best = index;
                best_gain = gain;
            }
        }
        return best;
    }

    [[nodiscard]] int first_improving(const Exact& prices) const {
        for (int index = 0; index < size_of(columns_); ++index) {
            if (dot(prices, columns_[index]) > 0) {
                return index;
            }
        }
        return -1;
    }

    /// An improving column has a positive entry in some artificial row, so one always leaves.
    [[nodiscard]] int leaving_row(const Exact& direction) const {
        int leaving = -1;
        std::pair<mpq_class, int> lowest;
        for (int row = 0; row < equations; ++row) {
            if (direction[row] > 0) {
                const std::pair<mpq_class, int> ratio(values_[row] / direction[row], basic_[row]);
                if (leaving < 0 || ratio < lowest) {
                    leaving = row;
                    lowest = ratio;
                }
            }
        }
        return leaving;
    }

    void pivot(int entering) {
        Exact direction;
        for (int row = 0; row < equations; ++row) {
            direction[row] = dot(inverse_[row], columns_[entering]);
        }
        const int leaving = leaving_row(direction);
        values_[leaving] /= direction[leaving];
        for (mpq_class& entry : inverse_[leaving]) {
            entry /= direction[leaving];
        }
        for (int row = 0; row < equations; ++row) {
            if (row == leaving) {
                continue;
            }
            values_[row] -= direction[row] * values_[leaving];
            for (int entry = 0; entry < equations; ++entry) {
                inverse_[row][entry] -= direction[row] * inverse_[leaving][entry];
            }
        }
        basic_[leaving] = entering;
    }

    std::vector<Rounded> columns_;
    std::array<Exact, equations> inverse_;
    Exact values_{0, 0, 0, 1, 1};
    /// Each row's basic column. Artificial columns are negative.
    std::array<int, equations> basic_{};
};

}  // namespace

bool hulls_intersect(const std::vector<Point>& first, const std::vector<Point>& second) {
    return CommonPointSearch(first, second).succeeds();
}

std::vector<std::pair<int, int>> overlapping_clusters(
    const std::vector<Point>& points, const std::vector<std::vector<int>>& clusters) {
    std::vector<std::vector<Point>> members;
    std::vector<Box> boxes;
    for (const std::vector<int>& cluster : clusters) {
        members.push_back(points_at(points, cluster));
        boxes.push_back(Box::around(members.back()));
    }
    std::vector<std::pair<int, int>> pairs;
    for (int a = 0; a < size_of(clusters); ++a) {
        for (int b = a + 1; b < size_of(clusters); ++b) {
            if (boxes[a].touches(boxes[b]) && hulls_intersect(members[a], members[b])) {
                pairs.emplace_back(a, b);
            }
        }
    }
    return pairs;
}

}  // namespace blockhub
