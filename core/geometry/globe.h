#pragma once

#include <vector>

#include "core/geometry/point.h"

namespace blockhub {

/// The mean radius.
inline constexpr double earth_radius_km = 6371.0088;

/// In degrees.
struct Place {
    double latitude = 0;
    double longitude = 0;
};

Point on_unit_sphere(const Place& place);

/// The azimuthal equidistant projection about the middle of some places, in km with north up.
/// It has no seam at the date line, and distorts a continent by a few per cent.
class MapProjection {
public:
    explicit MapProjection(const std::vector<Place>& places);

    [[nodiscard]] Point operator()(const Place& place) const;
    [[nodiscard]] const Place& centre() const { return centre_; }

private:
    Place centre_;
};

}  // namespace blockhub
