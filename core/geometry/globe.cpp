#include "core/geometry/globe.h"

#include <numbers>

namespace blockhub {
namespace {

constexpr double degree = std::numbers::pi / 180;

}  // namespace

Point on_unit_sphere(const Place& place) {
    const double ring = std::cos(place.latitude * degree);
    return {ring * std::cos(place.longitude * degree), ring * std::sin(place.longitude * degree),
            std::sin(place.latitude * degree)};
}

MapProjection::MapProjection(const std::vector<Place>& places) {
    Point sum{};
    for (const Place& place : places) {
        const Point point = on_unit_sphere(place);
        sum = {sum[0] + point[0], sum[1] + point[1], sum[2] + point[2]};
    }
    centre_ = {std::atan2(sum[2], std::hypot(sum[0], sum[1])) / degree,
               std::atan2(sum[1], sum[0]) / degree};
}

Point MapProjection::operator()(const Place& place) const {
    const auto [outward, east, polar] =
        on_unit_sphere({place.latitude, place.longitude - centre_.longitude});
    const double tilt = centre_.latitude * degree;
    const double north = polar * std::cos(tilt) - outward * std::sin(tilt);
    const double up = polar * std::sin(tilt) + outward * std::cos(tilt);
    const double reach = earth_radius_km * std::atan2(std::hypot(east, north), up);
    const double bearing = std::atan2(north, east);
    return {reach * std::cos(bearing), reach * std::sin(bearing), 0};
}

}  // namespace blockhub
