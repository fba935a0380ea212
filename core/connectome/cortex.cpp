#include "core/connectome/cortex.h"

#include <algorithm>

#include "core/connectome/label_atlas.h"
#include "core/connectome/paint_borders.h"
#include "core/connectome/region_names.h"
#include "core/geometry/meshes.h"
#include "core/support/indices.h"
#include "core/support/parallel.h"

namespace blockhub {
namespace {

/// Software rendering draws about a million triangles a second.
constexpr double fine_triangles = 240'000;
constexpr double coarse_triangles = 9000;

/// From 0 to 1, with the extreme twentieths cut off.
void normalise_depth(std::vector<float>& depth) {
    std::ranges::replace_if(
        depth, [](float value) { return !std::isfinite(value); }, 0.0F);
    std::vector<float> sorted = depth;
    std::ranges::sort(sorted);
    const float low = sorted[sorted.size() / 20];
    const float high = sorted[sorted.size() - 1 - sorted.size() / 20];
    for (float& value : depth) {
        value = high > low ? std::clamp((value - low) / (high - low), 0.0F, 1.0F) : 0;
    }
}

/// How far each vertex lies below the smooth shape. Smoothing shrinks where the shape is curved,
/// so the shrinking of a second smoothing is taken off.
std::vector<float> depth_below(const Surface& folded, const Surface& smooth, double width) {
    const std::vector<Point> normals = vertex_normals(smooth);
    const std::vector<Point> smoother = unfolded_vertices(smooth, width / 2);
    std::vector<float> depth(normals.size());
    for (std::size_t vertex = 0; vertex < depth.size(); ++vertex) {
        for (int axis = 0; axis < 3; ++axis) {
            depth[vertex] += static_cast<float>(
                normals[vertex][axis] * (2 * smooth.vertices[vertex][axis] -
                                         folded.vertices[vertex][axis] - smoother[vertex][axis]));
        }
    }
    return depth;
}

/// A surface seldom runs exactly through an atlas's voxels, so this looks a few millimetres around.
int region_near(const LabelAtlas& atlas, const VoxelTransform& to_voxel, const Point& point,
                double step) {
    constexpr int steps = 4;
    for (int reach = 0; reach <= steps; ++reach) {
        for (int direction = 0; direction < (reach == 0 ? 1 : 6); ++direction) {
            Point probe = point;
            probe[direction / 2] += (direction % 2 == 0 ? reach : -reach) * step;
            if (const int region = atlas.region_at(transformed(to_voxel, probe)); region >= 0) {
                return region;
            }
        }
    }
    return -1;
}

std::vector<int> regions_by_atlas(const Surface& surface, const LabelAtlas& atlas) {
    const VoxelTransform to_voxel = inverse_of(atlas.to_world);
    // About 1.2 mm in a human hemisphere.
    const double step = Box::around(surface.vertices).diagonal() / 190;
    std::vector<int> region_of(surface.vertices.size());
    std::ranges::transform(surface.vertices, region_of.begin(), [&](const Point& vertex) {
        return region_near(atlas, to_voxel, vertex, step);
    });
    return region_of;
}

Landmark landmark_at(const Network& network, int region) {
    return network.labels.empty() ? Landmark()
                                  : landmark_of(network.labels[region]).value_or(Landmark());
}

std::vector<int> regions_by_distance(const CortexSheet& sheet, const Network& network,
                                     const Anatomy& anatomy) {
    std::vector<int> candidates = first_indices(network.size());
    // An envelope is no cortex, and shows the deep regions too.
    std::erase_if(candidates, [&](int region) {
        return sheet.side != Side::None &&
               (anatomy.sides[region] != sheet.side || landmark_at(network, region).deep);
    });
    if (candidates.empty()) {
        return std::vector(sheet.folded.vertices.size(), -1);
    }
    const std::vector<Point> sites = points_at(network.points, candidates);
    // About twice the radius that each region would have if they shared the surface equally.
    const double reach = Box::around(sheet.folded.vertices).diagonal() *
                         std::clamp(1.4 / std::sqrt(size_of(sites)), 0.09, 0.25);
    std::vector<int> region_of = nearest_sites(sheet.folded.vertices, sites);
    std::ranges::transform(
        region_of, sheet.folded.vertices, region_of.begin(), [&](int site, const Point& vertex) {
            return distance_between(vertex, sites[site]) <= reach ? candidates[site] : -1;
        });
    return region_of;
}

/// The inflated shape is the one simplified, since there the banks of a sulcus do not merge.
CortexSheet simplified_sheet(const CortexSheet& sheet, int triangles) {
    if (size_of(sheet.folded.triangles) <= triangles) {
        return sheet;
    }
    Surface simple = simplified({sheet.inflated, sheet.folded.triangles}, triangles);
    const std::vector<int> origins = nearest_sites(simple.vertices, sheet.inflated);
    CortexSheet result{sheet.side,
                       {points_at(sheet.folded.vertices, origins), std::move(simple.triangles)},
                       std::move(simple.vertices)};
    for (const int origin : origins) {
        result.depth.push_back(sheet.depth[origin]);
        result.region_of.push_back(sheet.region_of[origin]);
    }
    return result;
}

struct PaintedVertex {
    int region = 0;
    Point inflated{};
    Point folded{};
};

std::vector<PaintedVertex> painted_vertices(const std::vector<CortexSheet>& sheets, int regions) {
    std::vector<PaintedVertex> painted;
    for (const CortexSheet& sheet : sheets) {
        for (int vertex = 0; vertex < size_of(sheet.region_of); ++vertex) {
            if (const int region = sheet.region_of[vertex]; region >= 0 && region < regions) {
                painted.push_back({region, sheet.inflated[vertex], sheet.folded.vertices[vertex]});
            }
        }
    }
    return painted;
}

/// Null for a region without paint. A patch is nearly flat once inflated, so its mean lies near it.
std::vector<const PaintedVertex*> middle_vertices(const std::vector<PaintedVertex>& painted,
                                                  int regions) {
    std::vector<Point> means(regions);
    std::vector<int> counts(regions);
    for (const auto& [region, inflated, folded] : painted) {
        ++counts[region];
        for (int axis = 0; axis < 3; ++axis) {
            means[region][axis] += (inflated[axis] - means[region][axis]) / counts[region];
        }
    }
    std::vector<const PaintedVertex*> middles(regions);
    std::vector<double> gaps(regions, HUGE_VAL);
    for (const PaintedVertex& vertex : painted) {
        if (const double gap = distance_between(vertex.inflated, means[vertex.region]);
            gap < gaps[vertex.region]) {
            gaps[vertex.region] = gap;
            middles[vertex.region] = &vertex;
        }
    }
    return middles;
}

/// Null if none is within `reach`.
const PaintedVertex* nearest_vertex(const std::vector<PaintedVertex>& painted, const Point& point,
                                    double reach) {
    const PaintedVertex* nearest = nullptr;
    for (const PaintedVertex& vertex : painted) {
        if (const double gap = distance_between(vertex.folded, point); gap < reach) {
            reach = gap;
            nearest = &vertex;
        }
    }
    return nearest;
}

}  // namespace

void complete_sheet(CortexSheet& sheet) {
    const Box box = Box::around(sheet.folded.vertices);
    // About 20 mm in a human hemisphere, the width of a gyrus with its sulcus.
    const double width = box.diagonal() / 10;
    if (sheet.inflated.empty() || sheet.depth.empty()) {
        Surface smooth{unfolded_vertices(sheet.folded, width), sheet.folded.triangles};
        if (sheet.depth.empty()) {
            sheet.depth = depth_below(sheet.folded, smooth, width);
        }
        if (sheet.inflated.empty()) {
            sheet.inflated = std::move(smooth.vertices);
        }
    }
    sheet.inflated = stretched(sheet.inflated, Box::around(sheet.inflated), box);
    normalise_depth(sheet.depth);
}

void assign_regions(CortexSheet& sheet, const Network& network, const Anatomy& anatomy) {
    std::vector<int> region_of = anatomy.atlas ? regions_by_atlas(sheet.folded, *anatomy.atlas)
                                               : regions_by_distance(sheet, network, anatomy);
    for (std::size_t vertex = 0; vertex < sheet.region_of.size(); ++vertex) {
        region_of[vertex] = sheet.region_of[vertex] < 0 ? -1 : region_of[vertex];
    }
    sheet.region_of = std::move(region_of);
}

std::vector<CortexSheet> atlas_sheets(const Anatomy& anatomy) {
    const LabelAtlas& atlas = *anatomy.atlas;
    const Point corner{1.0 * atlas.size[0], 1.0 * atlas.size[1], 1.0 * atlas.size[2]};
    // About 2 mm for a human head.
    const double detail =
        distance_between(transformed(atlas.to_world, corner), transformed(atlas.to_world, {})) /
        170;
    std::vector<CortexSheet> sheets;
    for (int region = 0; const Surface& shape : atlas.shapes(detail)) {
        if (const std::size_t count = shape.vertices.size(); count > 0) {
            sheets.push_back({anatomy.sides[region], shape, shape.vertices,
                              std::vector<float>(count), std::vector(count, region)});
        }
        ++region;
    }
    return sheets;
}

CortexShape shape_of(const std::vector<CortexSheet>& sheets) {
    double total = 1;
    for (const CortexSheet& sheet : sheets) {
        total += size_of(sheet.folded.triangles);
    }
    CortexShape shape{std::vector<CortexSheet>(sheets.size()),
                      std::vector<CortexSheet>(sheets.size())};
    run_in_parallel(size_of(sheets), all_cores, [&](int index) {
        const auto share_of = [&](double budget) {
            constexpr int fewest = 24;
            return std::max(
                fewest, static_cast<int>(budget * size_of(sheets[index].folded.triangles) / total));
        };
        shape.fine[index] = simplified_sheet(sheets[index], share_of(fine_triangles));
        detail::smooth_borders(shape.fine[index]);
        shape.coarse[index] = simplified_sheet(sheets[index], share_of(coarse_triangles));
    });
    return shape;
}

std::vector<std::optional<Point>> middles_of_paint(const std::vector<CortexSheet>& sheets,
                                                   const Network& network, bool inflated) {
    const std::vector<PaintedVertex> painted = painted_vertices(sheets, network.size());
    // About 12 mm in a human brain.
    const double reach = Box::around(network.points).diagonal() / 20;
    const bool are_hemispheres =
        sheets.size() <= 2 && std::ranges::count(sheets, Side::None, &CortexSheet::side) == 0;
    std::vector<std::optional<Point>> middles(network.size());
    for (int region = 0; const PaintedVertex* vertex : middle_vertices(painted, network.size())) {
        const Point& centre = network.points[region];
        if (!landmark_at(network, region).deep) {
            vertex = vertex != nullptr ? vertex : nearest_vertex(painted, centre, reach);
        } else if (are_hemispheres) {
            // A nucleus may graze the cortex, far from its centre.
            vertex = nullptr;
        }
        if (vertex != nullptr) {
            middles[region] = inflated ? vertex->inflated : vertex->folded;
        }
        ++region;
    }
    return middles;
}

Box expected_cerebrum(const Network& network, const Anatomy& anatomy) {
    std::vector<int> regions = first_indices(network.size());
    std::erase_if(regions, [&](int region) { return landmark_at(network, region).below_cerebrum; });
    Box box = Box::around(regions.empty() ? network.points : points_at(network.points, regions));
    // One hemisphere's regions have their mirror image on the other side.
    if (const double width = box.high[0] - box.low[0];
        std::ranges::count(anatomy.sides, Side::Right) == 0) {
        box.high[0] += width;
    } else if (std::ranges::count(anatomy.sides, Side::Left) == 0) {
        box.low[0] -= width;
    }
    // The outermost centres lie within the surface by about half a region's width: 10 mm among 80
    // regions, and 3 mm among 1000.
    const double margin =
        box.diagonal() * std::min(0.1, 0.45 / std::sqrt(std::max(1, size_of(regions))));
    for (int axis = 0; axis < 3; ++axis) {
        box.low[axis] -= margin;
        box.high[axis] += margin;
    }
    return box;
}

}  // namespace blockhub
