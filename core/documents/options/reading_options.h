#pragma once

#include "core/documents/options/options.h"

namespace blockhub {

enum class ReadingRules;
struct NetworkOptions;

namespace option {

/// `NegativeWeights` without `Automatic`, which is what holds when none is given.
enum class Negatives { Zero, Absolute };
/// These three likewise leave it to the evidence when none is given.
enum class Geometry { Degrees, Plane };
enum class DecimalMark { Point, Comma };
enum class IdlePlaces { Keep, Omit };

inline constexpr Option<std::filesystem::path> coordinates{
    {.name = "coordinates", .label = "Positions", .help = "Positions and labels of the nodes"}};
inline constexpr Option<std::filesystem::path> distances{
    {.name = "distances",
     .label = "Distances",
     .help = "A matrix to use in place of straight lines"}};
inline constexpr Option<double> distance_scale{
    {.name = "distance_scale",
     .label = "Distance scale",
     .help = "Multiplies distances",
     .otherwise = "0.001 for straight lines in the Australia Post layout, else 1",
     .least = 1e-12,
     .most = 1e12}};
inline constexpr Option<bool> normalize_flows{{.name = "normalize_flows",
                                               .label = "Scale flows to 1",
                                               .help = "Divides the flows by their total"}};
inline constexpr Option<std::string> variable{
    {.name = "variable",
     .label = "Flows from",
     .help = "The matrix, sheet or column with the flows, in a file with several; or rows, to "
             "count each row as one trip"}};
inline constexpr Option<std::string> distance_variable{
    {.name = "distance_variable",
     .label = "Distances from",
     .help = "Likewise the distances, or none for straight lines"}};
inline constexpr Option<std::string> coordinate_variable{
    {.name = "coordinate_variable", .label = "Positions from", .help = "Likewise the coordinates"}};
inline constexpr Option<bool> fiber_paths{
    {.name = "fiber_paths",
     .label = "Along fibers",
     .help = "Distances are the shortest paths along fibers, which needs the fibers' lengths"}};
inline constexpr Option<std::filesystem::path> lengths{
    {.name = "lengths",
     .label = "Fiber lengths",
     .help = "The fibers' lengths, if no other file has them"}};
inline constexpr Option<Negatives> negative{{.name = "negative",
                                             .label = "Negative weights",
                                             .help = "What negative weights become",
                                             .otherwise = "an error on a map, else zero",
                                             .choices = "zero|absolute",
                                             .choice_labels = "Zero|Absolute value"}};
inline constexpr Option<std::string> origin_column{
    {.name = "origin_column",
     .label = "Origin",
     .help = "In a list of pairs, the column of origins: its heading, or its number from 1"}};
inline constexpr Option<std::string> destination_column{
    {.name = "destination_column", .label = "Destination", .help = "Likewise the destinations"}};
inline constexpr Option<std::string> key_column{
    {.name = "key_column",
     .label = "Key",
     .help = "In the table of places, the column that matches the names in the flows; or order, to "
             "join row by row"}};
inline constexpr Option<std::string> name_column{
    {.name = "name_column", .label = "Name", .help = "The column with the places' names, or none"}};
inline constexpr Option<std::string> x_column{
    {.name = "x_column",
     .label = "Longitude or x",
     .help = "The column with the longitude or x; in a list of pairs, the origin's"}};
inline constexpr Option<std::string> y_column{
    {.name = "y_column", .label = "Latitude or y", .help = "Likewise the latitude or y"}};
inline constexpr Option<std::string> z_column{
    {.name = "z_column", .label = "z", .help = "Likewise z, or none"}};
inline constexpr Option<std::string> destination_x_column{
    {.name = "destination_x_column",
     .label = "Destination's longitude or x",
     .help = "In a list of pairs, the column with the destination's longitude or x"}};
inline constexpr Option<std::string> destination_y_column{{.name = "destination_y_column",
                                                           .label = "Destination's latitude or y",
                                                           .help = "Likewise its latitude or y"}};
inline constexpr Option<Geometry> geometry{
    {.name = "geometry",
     .label = "Positions are",
     .help = "Whether positions are degrees on the Earth or lie in a plane",
     .otherwise = "by headings and values",
     .choices = "degrees|plane",
     .choice_labels = "Degrees on the Earth|In a plane"}};
inline constexpr Option<DecimalMark> decimal_mark{
    {.name = "decimal_mark",
     .label = "Decimal mark",
     .help = "Settles numbers such as 1,234",
     .otherwise = "by the other numbers",
     .choices = "point|comma",
     .choice_labels = "Point: 1,234.5|Comma: 1.234,5"}};
inline constexpr Option<IdlePlaces> places_without_flow{
    {.name = "places_without_flow",
     .label = "Places without flow",
     .help = "Whether places that neither send nor receive are candidate sites",
     .otherwise = "keep, unless they outnumber the others",
     .choices = "keep|omit",
     .choice_labels = "Keep as candidate sites|Leave out"}};
inline constexpr Option<bool> omit_unmatched{
    {.name = "omit_unmatched",
     .label = "Leave out places that have no position",
     .help = "Leaves out, with their flows, the places that the table of places lacks"}};
inline constexpr Option<bool> one_way{
    {.name = "one_way",
     .label = "A triangle of flows goes one way",
     .help = "Flows that fill one triangle of their matrix are not taken for both ways"}};
inline constexpr Option<std::string> axes{
    {.name = "axes",
     .label = "Axes",
     .help = "Where a brain's x, y and z point, such as LAS for left, anterior and superior",
     .otherwise = "by the regions' names and positions"}};
inline constexpr Option<std::filesystem::path> names{
    {.name = "names",
     .help = "The regions' names, or the lookup table of a label atlas",
     .otherwise = "a table named like the atlas"}};
inline constexpr Option<double> min_weight{{.name = "min_weight",
                                            .label = "Least weight",
                                            .help = "Drops the connections that are lighter",
                                            .fallback = "0",
                                            .most = 1e15}};
inline constexpr Option<double> density{
    {.name = "density",
     .label = "Density",
     .help = "Keeps the heaviest connections, up to this share of all pairs",
     .fallback = "1",
     .least = 1e-4,
     .most = 1}};
inline constexpr Option<std::filesystem::path> fibers{
    {.name = "fibers",
     .help = "A structural matrix, along whose connections the flows are routed"}};
inline constexpr Option<int> subject{{.name = "subject",
                                      .help = "Which matrix of a stack to use, from 1",
                                      .otherwise = "their mean",
                                      .least = 1}};
inline constexpr Option<ReadingRules> reading_rules{
    {.name = "reading_rules",
     .help = "1 reads files as release 0.1.0 did, faults included. Saved work records this",
     .fallback = "2",
     .choices = "1|2"}};

inline constexpr auto of_network_reading = option_list(
    coordinates, distances, distance_scale, normalize_flows, variable, distance_variable,
    coordinate_variable, fiber_paths, lengths, negative, origin_column, destination_column,
    key_column, name_column, x_column, y_column, z_column, destination_x_column,
    destination_y_column, geometry, decimal_mark, places_without_flow, omit_unmatched, one_way,
    axes, names, min_weight, density, fibers, subject, reading_rules);

}  // namespace option

NetworkOptions network_options_of(const Options& options);

}  // namespace blockhub
