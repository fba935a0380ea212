#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/connectome/anatomy.h"
#include "core/geometry/surface.h"
#include "core/hubs/network.h"

namespace blockhub {

/// A hemisphere's surface, or the shape of one region, ready to be painted. The lists go by vertex.
struct CortexSheet {
    Side side = Side::None;
    /// In the regions' space.
    Surface folded;
    /// The same vertices when inflated.
    std::vector<Point> inflated;
    /// From 0 on the crown of a gyrus to 1 at the bottom of a sulcus.
    std::vector<float> depth;
    /// The region whose colour it takes, or -1.
    std::vector<int> region_of;
    /// How far it is from another colour, in any unit: a border divides an edge in the proportion
    /// of its ends. Empty where borders are not drawn sharply.
    std::vector<float> margin;
};

/// A brain's surface, and a simpler one to draw while things move.
struct CortexShape {
    std::vector<CortexSheet> fine;
    std::vector<CortexSheet> coarse;
};

/// Fills in what the sheet lacks of `inflated` and `depth`, from its folds. A given inflated shape
/// is moved to where the folded one lies, and a given depth may be in any unit.
void complete_sheet(CortexSheet& sheet);

/// Gives each vertex the region of the anatomy's atlas that it lies in or beside, or without an
/// atlas the nearest cortical region on its side. A vertex that is far from every region gets none,
/// and neither does one that has -1 already.
void assign_regions(CortexSheet& sheet, const Network& network, const Anatomy& anatomy);

/// A sheet for each region of the anatomy's atlas, which must exist.
std::vector<CortexSheet> atlas_sheets(const Anatomy& anatomy);

/// Simplifies complete sheets to as many triangles as software rendering can draw.
CortexShape shape_of(const std::vector<CortexSheet>& sheets);

/// For each region, the vertex in the middle of its paint. One that has none gets the nearest
/// vertex. One that lies beneath the cortex gets none on a hemisphere.
std::vector<std::optional<Point>> middles_of_paint(const std::vector<CortexSheet>& sheets,
                                                   const Network& network, bool inflated);

/// The box that a cerebrum with these regions would fill.
Box expected_cerebrum(const Network& network, const Anatomy& anatomy);

}  // namespace blockhub
