#include <bit>
#include <catch2/catch.hpp>

#include "core/io/open_instance.h"
#include "core/io/surface_file.h"
#include "tests/support/test_data.h"

namespace blockhub {
namespace {

template <class Number>
std::string packed(const std::vector<Number>& numbers, bool big_endian = false) {
    std::string bytes;
    for (const Number number : numbers) {
        auto own = std::bit_cast<std::array<char, sizeof(Number)>>(number);
        if (big_endian != (std::endian::native == std::endian::big)) {
            std::ranges::reverse(own);
        }
        bytes.append(own.begin(), own.end());
    }
    return bytes;
}

/// One triangle in each format.
std::vector<std::string> triangle_files() {
    const std::vector<float> corners{0, 0, 0, 1, 0, 0, 0, 2, 0.5};
    const std::string text = "0 0 0\n1 0 0\n0 2 0.5\n";
    const std::string ply =
        " 1.0\nelement vertex 3\nproperty float x\nproperty float y\nproperty float z\n"
        "element face 1\nproperty list uchar int vertex_indices\nend_header\n";
    return {
        "# mesh\n3\n" + text + "1\n1 2 3\n",
        "v 0 0 0\nv 1 0 0\nvn 0 0 1\nv 0 2 0.5\nf 1//1 2//1 -1//1\n",
        "solid t\nfacet normal 0 0 1\nouter loop\nvertex 0 0 0\nvertex 1 0 0\nvertex 0 2 "
        "0.5\nendloop\nendfacet\nendsolid t\n",
        std::string(80, ' ') + packed<int>({1, 0, 0, 0}) + packed(corners) + std::string(2, '\0'),
        "ply\nformat ascii" + ply + text + "3 0 1 2\n",
        "ply\nformat binary_big_endian" + ply + packed(corners, true) + "\3" +
            packed<int>({0, 1, 2}, true),
        packed<int>({0x35A4D, 1, 3, 0, 0, 1, 2}) + packed(corners),
        "\xFF\xFF\xFEmade\n\n" + packed<int>({3, 1}, true) + packed(corners, true) +
            packed<int>({0, 1, 2}, true),
        "<GIFTI><DataArray Intent='NIFTI_INTENT_POINTSET' Dim0='3' Encoding='ASCII'><Data>" + text +
            "</Data></DataArray><DataArray Intent='NIFTI_INTENT_TRIANGLE' Dim0='1' "
            "DataType='NIFTI_TYPE_INT32' "
            "Encoding='Base64Binary'><Data>AAAAAAEAAAACAAAA</Data></DataArray></GIFTI>"};
}

TEST_CASE("Surfaces: every format gives the same triangle, and an error when cut short") {
    const std::string bytes = GENERATE(from_range(triangle_files()));
    CAPTURE(bytes);
    const Surface surface = read_surface({"mesh", bytes});
    CHECK(surface.vertices == std::vector<Point>{{0, 0, 0}, {1, 0, 0}, {0, 2, 0.5}});
    CHECK(surface.triangles == std::vector<std::array<int, 3>>{{0, 1, 2}});
    CHECK_THROWS_AS(read_surface({"mesh", bytes.substr(0, bytes.size() * 2 / 3)}), FileError);
}

TEST_CASE("Surfaces: impossible counts and corners are refused") {
    CHECK_THROWS_AS(read_surface({"huge.mz3", packed<int>({0x35A4D, 1 << 30, 1 << 30, 0})}),
                    FileError);
    CHECK_THROWS_WITH(read_surface({"a.obj", "v 0 0 0\nf 1 1 7\n"}),
                      Catch::Contains("not among the 1 vertices"));
}

TEST_CASE("Surfaces: an envelope fits its regions, and not shifted ones") {
    std::vector<Point> regions = open_network("sample:connectome").network.points;
    const Surface skin = envelope(regions);
    const Surface coarse = simplified(skin, 1000);
    CHECK(coarse.triangles.size() < 1300);
    CHECK(shares_space(skin, regions));
    CHECK(shares_space(coarse, regions));
    for (Point& region : regions) {
        region[0] += 90;
    }
    CHECK_FALSE(shares_space(skin, regions));
}

TEST_CASE("Surfaces: the published meshes open, in the space of the connectome") {
    if (!test::has_data("brain/surfaces")) {
        return;
    }
    const std::vector<Point> regions = test::open_hagmann().network.points;
    const auto open = [](const std::string& name) {
        return open_surface(test::data_file("brain/surfaces/" + name));
    };
    for (const char* name :
         {"BrainMesh_ICBM152Left.nv", "BrainMesh_ICBM152Right.nv", "BrainMesh_ICBM152_tal.mz3",
          "lh.pial", "rh.pial", "pial_left.gii.gz", "pial_right.gii.gz"}) {
        CAPTURE(name);
        const Surface surface = open(name);
        // Euler's formula, for one or two closed surfaces.
        const auto characteristic = 2 * surface.vertices.size() - surface.triangles.size();
        CHECK((characteristic == 4 || characteristic == 8));
        CHECK(shares_space(surface, regions));
    }
}

}  // namespace
}  // namespace blockhub
