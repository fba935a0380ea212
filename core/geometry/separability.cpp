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

    /// After success: the points that make up the common one, the second set's after the first's.
    [[nodiscard]] std::vector<int> support() const {
        std::vector<int> used;
        for (int row = 0; row < equations; ++row) {
            if (basic_[row] >= 0 && values_[row] > 0) {
                used.push_back(basic_[row]);
            }
        }
        return used;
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
        Rounded rounded{};
        std::ranges::transform(prices, rounded.begin(), &mpq_class::get_d);
        for (int index = 0; index < size_of(columns_); ++index) {
            double gain = 0;
            double size = 1e-280;
            for (int row = 0; row < equations; ++row) {
                gain += rounded[row] * columns_[index][row];
                size += std::abs(rounded[row] * columns_[index][row]);
            }
            // Rounding cannot change a sign that is this clear.
            if (!(gain < -1e-12 * size) && dot(prices, columns_[index]) > 0) {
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

/// A cheap test in floating point, by steps towards the hull's nearest point (Gilbert's method).
bool is_clearly_outside(const Point& point, const std::vector<Point>& hull, double margin) {
    Point nearest = hull.front();
    for (int step = 0; step < 16; ++step) {
        const Point away{point[0] - nearest[0], point[1] - nearest[1], point[2] - nearest[2]};
        const auto height = [&](const Point& other) {
            return std::inner_product(away.begin(), away.end(), other.begin(), 0.0);
        };
        const Point top = std::ranges::max(hull, {}, height);
        if (height(point) > height(top) + margin * distance_between(point, nearest)) {
            return true;
        }
        const double share =
            (height(top) - height(nearest)) / std::pow(distance_between(top, nearest), 2);
        for (int axis = 0; axis < 3; ++axis) {
            nearest[axis] += (share > 0 ? std::min(share, 1.0) : 0) * (top[axis] - nearest[axis]);
        }
    }
    return false;
}

void add_points_inside(const std::vector<Point>& points, const std::vector<int>& guests,
                       const std::vector<int>& host, std::vector<int>& found) {
    const std::vector<Point> hull = points_at(points, host);
    const Box box = Box::around(hull);
    for (const int guest : guests) {
        const Point& point = points[guest];
        if (box.touches({point, point}) &&
            !is_clearly_outside(point, hull, 1e-7 * box.diagonal()) &&
            hulls_intersect({point}, hull)) {
            found.push_back(guest);
        }
    }
}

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

Crossing find_crossing(const std::vector<Point>& points, const std::vector<int>& first,
                       const std::vector<int>& second) {
    Crossing crossing;
    if (CommonPointSearch search(points_at(points, first), points_at(points, second));
        search.succeeds()) {
        for (const int index : search.support()) {
            if (index < size_of(first)) {
                crossing.first.push_back(first[index]);
            } else {
                crossing.second.push_back(second[index - size_of(first)]);
            }
        }
    }
    return crossing;
}

std::vector<int> points_at_fault(const std::vector<Point>& points,
                                 const std::vector<std::vector<int>>& clusters,
                                 const std::vector<std::pair<int, int>>& overlaps) {
    std::vector<int> found;
    for (const auto& [a, b] : overlaps) {
        const std::size_t before = found.size();
        add_points_inside(points, clusters[a], clusters[b], found);
        add_points_inside(points, clusters[b], clusters[a], found);
        if (found.size() == before) {
            const Crossing crossing = find_crossing(points, clusters[a], clusters[b]);
            found.insert(found.end(), crossing.first.begin(), crossing.first.end());
            found.insert(found.end(), crossing.second.begin(), crossing.second.end());
        }
    }
    std::ranges::sort(found);
    found.erase(std::unique(found.begin(), found.end()), found.end());
    return found;
}

}  // namespace blockhub
