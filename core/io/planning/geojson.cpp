#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <nlohmann/json.hpp>

#include "core/io/planning/planning_formats.h"
#include "core/io/tables/node_list.h"
#include "core/io/text/limits.h"
#include "core/io/text/text.h"
#include "core/support/indices.h"

namespace blockhub::detail {
namespace {

using Json = nlohmann::ordered_json;

/// A collection of multi-polygons is nested ten deep.
constexpr int deepest_json = 64;
constexpr int most_properties = 500;
constexpr std::size_t most_property_cells = 30'000'000;

const Json& member(const Json& object, const char* key) {
    static const Json none;
    return object.is_object() && object.contains(key) ? object[key] : none;
}

/// The outline and the centre of a feature, with x as the longitude.
class Shape {
public:
    explicit Shape(const Json& geometry) { add(geometry); }

    [[nodiscard]] const Zone& zone() const { return zone_; }

    /// The centre of area, or else the mean of the points. Nothing if there are none.
    [[nodiscard]] std::optional<Point> centre() const {
        const auto& [weight, x, y] = areas_[0] > 0 ? areas_ : points_;
        if (!(weight > 0) || !std::isfinite(x + y)) {
            return std::nullopt;
        }
        const double east = first_->longitude + x / weight;
        return Point{crosses_ && std::abs(east) > 180 ? east - std::copysign(360, east) : east,
                     first_->latitude + y / weight};
    }

private:
    void add(const Json& geometry) {
        const Json& type = member(geometry, "type");
        const Json& coordinates = member(geometry, "coordinates");
        for (const Json& part :
             type == "GeometryCollection" ? member(geometry, "geometries") : Json::array()) {
            add(part);
        }
        if (type == "Point") {
            add_point(coordinates);
        } else if (type == "Polygon") {
            add_polygon(coordinates);
        } else if (type == "MultiPoint" || type == "MultiPolygon") {
            for (const Json& part : coordinates) {
                type == "MultiPoint" ? static_cast<void>(add_point(part)) : add_polygon(part);
            }
        }
    }

    std::optional<Place> add_point(const Json& position) {
        if (!position.is_array() || position.size() < 2 || !position[0].is_number() ||
            !position[1].is_number()) {
            return std::nullopt;
        }
        const Place place{position[1].get<double>(), position[0].get<double>()};
        first_ = first_.value_or(place);
        const auto [x, y] = offset_of(place);
        points_ = {points_[0] + 1, points_[1] + x, points_[2] + y};
        return place;
    }

    /// From the first point, the short way round the Earth.
    std::pair<double, double> offset_of(const Place& place) {
        const double east = place.longitude - first_->longitude;
        const bool round = std::abs(east) > 180 &&
                           std::max({std::abs(place.longitude), std::abs(first_->longitude),
                                     2 * std::abs(place.latitude)}) <= 180;
        crosses_ = crosses_ || round;
        return {round ? east - std::copysign(360, east) : east, place.latitude - first_->latitude};
    }

    /// The first ring is the outline and the others are holes, whichever way they run.
    void add_polygon(const Json& rings) {
        for (bool outline = true; const Json& positions : rings) {
            std::vector<Place> ring;
            for (const Json& position : positions) {
                if (const std::optional<Place> place = add_point(position)) {
                    ring.push_back(*place);
                }
            }
            std::array<double, 3> sums{};
            for (std::size_t at = 0; at < ring.size(); ++at) {
                const auto [x, y] = offset_of(ring[at]);
                const auto [next_x, next_y] = offset_of(ring[(at + 1) % ring.size()]);
                const double cross = x * next_y - next_x * y;
                sums = {sums[0] + cross, sums[1] + cross * (x + next_x) / 3,
                        sums[2] + cross * (y + next_y) / 3};
            }
            const double sign = std::exchange(outline, false) == (sums[0] > 0) ? 1 : -1;
            std::ranges::transform(areas_, sums, areas_.begin(),
                                   [&](double total, double part) { return total + sign * part; });
            zone_.insert(zone_.end(), ring.size() > 2 ? 1 : 0, ring);
        }
    }

    Zone zone_;
    std::optional<Place> first_;
    bool crosses_ = false;
    /// A weight, and the sums of x and y by it.
    std::array<double, 3> areas_{};
    std::array<double, 3> points_{};
};

/// The parser's own hook for this takes quadratic time on a long array of objects.
void check_depth(const FileContent& text) {
    int depth = 0;
    bool quoted = false;
    for (std::size_t at = 0; at < text.bytes.size(); ++at) {
        const char letter = text.bytes[at];
        at += quoted && letter == '\\' ? 1 : 0;
        quoted = quoted != (letter == '"');
        depth += !quoted && (letter == '[' || letter == '{') ? 1 : 0;
        depth -= !quoted && (letter == ']' || letter == '}') ? 1 : 0;
        if (depth > deepest_json) {
            throw FileError(text.name,
                            fmt::format("the JSON is nested more than {} deep", deepest_json));
        }
    }
}

Json parse_json(const FileContent& text, const std::stop_token& stop) try {
    check_depth(text);
    Json all = Json::parse(text.bytes);
    if (stop.stop_requested()) {
        throw ReadingStopped();
    }
    return all;
} catch (const Json::parse_error& error) {
    throw FileError(text.name,
                    1 + static_cast<int>(std::ranges::count(
                            std::string_view(text.bytes).substr(0, error.byte), '\n')),
                    "the JSON is damaged or cut short");
} catch (const Json::exception&) {
    throw FileError(text.name, "the JSON holds a number that is too large");
}

Json parse_features(const FileContent& text, const std::stop_token& stop) {
    Json all = parse_json(text, stop);
    if (!member(all, "features").is_array() || all["features"].empty() ||
        all["features"].size() > max_listed_places) {
        throw FileError(
            text.name,
            "expected a GeoJSON FeatureCollection with from one to two million features");
    }
    return std::move(all["features"]);
}

std::string as_cell(const Json& value) {
    return value.is_string()                         ? value.get<std::string>()
           : value.is_number() || value.is_boolean() ? value.dump()
                                                     : "";
}

/// The first keys of the objects, or of their member `inner` unless that is null.
std::vector<std::string> keys_of(const std::string& name, const Json& objects, const char* inner) {
    std::vector<std::string> keys;
    for (const Json& object : objects) {
        for (const auto& field : (inner != nullptr ? member(object, inner) : object).items()) {
            if (size_of(keys) < most_properties && std::ranges::count(keys, field.key()) == 0) {
                keys.push_back(field.key());
            }
        }
    }
    if (keys.size() * objects.size() > most_property_cells) {
        throw FileError(name,
                        fmt::format("{} objects with {} properties are more than the limit of "
                                    "30 million cells; leave out those that are not needed",
                                    objects.size(), keys.size()));
    }
    return keys;
}

/// The features' ids and properties, then their centres.
FileContent as_table(const std::string& name, const Json& features,
                     const std::vector<Shape>& shapes) {
    const std::vector<std::string> keys = keys_of(name, features, "properties");
    std::vector<std::string> cells = keys;
    cells.insert(cells.end(), {std::ranges::count(keys, "id") > 0 ? "feature id" : "id", "centre x",
                               "centre y"});
    FileContent table{name, as_csv_line(cells)};
    for (std::size_t index = 0; index < shapes.size(); ++index) {
        std::ranges::transform(keys, cells.begin(), [&](const std::string& key) {
            return as_cell(member(member(features[index], "properties"), key.c_str()));
        });
        const std::optional<Point> centre = shapes[index].centre();
        cells[keys.size()] = as_cell(member(features[index], "id"));
        for (const int axis : {0, 1}) {
            cells[keys.size() + 1 + axis] = centre ? fmt::format("{}", (*centre)[axis]) : "none";
        }
        table.bytes += as_csv_line(cells);
    }
    return table;
}

/// A row for each object, and a column for each of their keys.
FileContent records_as_table(const std::string& name, const Json& records) {
    const std::vector<std::string> keys = keys_of(name, records, nullptr);
    FileContent table{name, as_csv_line(keys)};
    std::vector<std::string> cells(keys.size());
    for (const Json& record : records) {
        std::ranges::transform(keys, cells.begin(), [&](const std::string& key) {
            return as_cell(member(record, key.c_str()));
        });
        table.bytes += as_csv_line(cells);
    }
    return table;
}

/// Null if there is none.
const Json* longest_records(const Json& value) {
    if (value.is_array()) {
        return !value.empty() && value.front().is_object() ? &value : nullptr;
    }
    const Json* longest = nullptr;
    for (auto part = value.begin(); value.is_object() && part != value.end(); ++part) {
        const Json* found = longest_records(*part);
        longest = found != nullptr && (longest == nullptr || found->size() > longest->size())
                      ? found
                      : longest;
    }
    return longest;
}

bool is_line(const Json& feature) {
    const Json& geometry = member(feature, "geometry");
    return member(geometry, "type") == "LineString" && member(geometry, "coordinates").is_array() &&
           !member(geometry, "coordinates").empty();
}

/// The properties of each line, and its ends.
Json lines_as_records(const Json& features) {
    Json records = Json::array();
    for (const Json& feature : features) {
        const Json& properties = member(feature, "properties");
        Json& record = records.emplace_back(properties.is_object() ? properties : Json::object());
        if (!is_line(feature)) {
            continue;
        }
        const Json& points = feature["geometry"]["coordinates"];
        for (const auto& [end, point] :
             {std::pair("from", &points.front()), {"to", &points.back()}}) {
            if (point->is_array() && point->size() > 1) {
                record[fmt::format("{} longitude", end)] = (*point)[0];
                record[fmt::format("{} latitude", end)] = (*point)[1];
            }
        }
    }
    return records;
}

}  // namespace

bool looks_like_json_records(const FileContent& text) {
    const std::string_view start = trim(std::string_view(text.bytes).substr(0, 1000));
    return (start.starts_with('[') && trim(start.substr(1)).starts_with('{')) ||
           (start.starts_with('{') && trim(start.substr(1)).starts_with('"'));
}

FileContent json_as_table(const FileContent& text, const std::stop_token& stop) {
    const Json all = parse_json(text, stop);
    const Json* records = longest_records(all);
    if (records == nullptr) {
        throw FileError(text.name, "the JSON holds no array of objects, and so no table");
    }
    return records_as_table(text.name, *records);
}

bool looks_like_geojson(const FileContent& text) {
    return trim(std::string_view(text.bytes).substr(0, 1000)).starts_with('{') &&
           text.bytes.find("\"features\"") != std::string::npos;
}

FileParts read_geojson(const FileContent& text, const TableRequest& request) {
    const Json features = parse_features(text, request.stop);
    if (request.role != Role::Coordinates && is_line(features.front())) {
        FileParts parts{text.name};
        read_text_table(records_as_table(text.name, lines_as_records(features)), "",
                        Purpose::Matrix, request, parts);
        return parts;
    }
    std::vector<Shape> shapes;
    for (const Json& feature : features) {
        shapes.emplace_back(member(feature, "geometry"));
    }
    const FileContent rows = as_table(text.name, features, shapes);
    const Sheet sheet = load_sheet(rows, {}, size_of(shapes) + 1, request.stop);
    const ColumnTable table =
        make_table(sheet, sheet.rows.data(), SheetRows(sheet.rows).subspan(1), "point");
    const TableColumn& x = table.columns[table.columns.size() - 2];
    const TableColumn& y = table.columns.back();
    if (x.numeric == 0) {
        throw FileError(text.name, "no feature is a point or a polygon");
    }
    // The standard allows only degrees, but older files hold metres on a projection.
    const bool degrees = request.options.geometry != "plane" &&
                         std::max({-x.low, x.high, -4 * y.low, 4 * y.high}) <= 360;
    NodePart nodes = read_node_list(table, {{&x, &y}, degrees}, request.options);
    for (auto& [row, fault] : nodes.faults) {
        fault = {0, fmt::format("feature {} is no point or polygon", row + 1)};
    }
    if (degrees &&
        std::ranges::any_of(shapes, [](const Shape& shape) { return !shape.zone().empty(); })) {
        std::ranges::transform(shapes, std::back_inserter(nodes.zones), &Shape::zone);
        nodes.remarks.notes.emplace_back("Each zone's node is at its centre of area.");
    } else if (!degrees && request.options.geometry.empty()) {
        nodes.remarks.notes.emplace_back(
            "The GeoJSON positions are not degrees, and are taken as a plane.");
    }
    if (request.log != nullptr) {
        request.log->tables.push_back(nodes.preview);
    }
    return {.file = text.name, .nodes = {std::move(nodes)}};
}

}  // namespace blockhub::detail
