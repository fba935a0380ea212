#include <archive.h>
#include <archive_entry.h>
#include <matio.h>

#include <catch2/catch.hpp>

#include "core/io/open_instance.h"
#include "tests/support/test_data.h"

namespace blockhub {
namespace {

using Catch::Contains;
using std::filesystem::path;

const std::string ap_text = "3\n0 0\n3000 4000\n6000 0\n1 2 0\n0 0 3\n4 0 0\n2\n3\n0.75\n2\n";
const std::string ring_text = "0 1 0 0\n0 0 2 0\n0 0 0 3\n4 0 0 0\n";
const std::string centres_text = "rA 0 0 0\nrB 1 0 0\nlA 0 2 0\nlB 0 0 3\n";
const SparseMatrix ring(4, 4, {{0, 1, 1}, {1, 2, 2}, {2, 3, 3}, {3, 0, 4}});
const std::vector<Point> centres{{0, 0, 0}, {1, 0, 0}, {0, 2, 0}, {0, 0, 3}};

struct MatArray {
    std::string name;
    std::array<std::size_t, 2> size;
    /// Column by column.
    std::vector<double> values;
};

const MatArray ring_array{"W", {4, 4}, {0, 0, 0, 4, 1, 0, 0, 0, 0, 2, 0, 0, 0, 0, 3, 0}};

path write_mat(const path& file, std::vector<MatArray> arrays, mat_ft version = MAT_FT_MAT5) {
    mat_t* mat = Mat_CreateVer(file.c_str(), nullptr, version);
    for (MatArray& array : arrays) {
        matvar_t* variable = Mat_VarCreate(array.name.c_str(), MAT_C_DOUBLE, MAT_T_DOUBLE, 2,
                                           array.size.data(), array.values.data(), 0);
        Mat_VarWrite(mat, variable, MAT_COMPRESSION_ZLIB);
        Mat_VarFree(variable);
    }
    Mat_Close(mat);
    return file;
}

path write_zip(const path& file, const std::map<std::string, std::string>& members) {
    archive* zip = archive_write_new();
    archive_write_set_format_zip(zip);
    archive_write_open_filename(zip, file.c_str());
    for (const auto& [name, bytes] : members) {
        archive_entry* entry = archive_entry_new();
        archive_entry_set_pathname(entry, name.c_str());
        archive_entry_set_filetype(entry, AE_IFREG);
        archive_write_header(zip, entry);
        archive_write_data(zip, bytes.data(), bytes.size());
        archive_entry_free(entry);
    }
    archive_write_free(zip);
    return file;
}

TEST_CASE("Networks: the Australia Post layout brings its own conventions") {
    const test::ScratchFolder folder;
    const path file = folder.write("tiny.3", ap_text);
    const NetworkInstance instance = open_network(file);
    CHECK(instance.hubs == 2);
    CHECK(instance.factors.collection == 3);
    CHECK(instance.factors.alpha == 0.75);
    CHECK(instance.factors.distribution == 2);
    CHECK(instance.network.dimensions == 2);
    CHECK(instance.network.distances(0, 1) == Approx(5));
    CHECK(instance.network.flows ==
          SparseMatrix(3, 3, {{0, 0, 1}, {0, 1, 2}, {1, 2, 3}, {2, 0, 4}}));

    const Network other =
        open_network(file, {.distance_scale = 1, .normalize_flows = true}).network;
    CHECK(other.distances(0, 1) == Approx(5000));
    CHECK(other.flows.at(2, 0) == Approx(0.4));
}

TEST_CASE("Networks: errors in text files give file, line and cause") {
    const auto [text, message] = GENERATE(table<std::string, std::string>({
        {"1000000000\n0 0\n", "line 1: the number of nodes must be a whole number from 1 to 20000"},
        {"2\n0 0\n", "line 2: the file ends after 1 of 2 coordinate lines"},
        {"2\n0 0\n1 1 1\n", "line 3: expected x and y of node 2"},
        {"2\n0 0\n1 1\n1 2\n3\n", "line 5: the file ends in row 2"},
        {"2\n0 0\n1 1\n1 2 3\n3 4\n", "line 4: row 1 of the flows does not have 2 values"},
        {"2\n0 0\n1 1\n1 -2\n3 4\n", "line 4: the flow \"-2\" is negative"},
        {"2\n0 inf\n", "line 2: the y coordinate \"inf\" is not a finite number"},
        {"2\n0 0\n1 1\n1 2\n3 4\n1\n3\n", "line 7: the file ends where the transfer factor"},
        {"0 1 0 0\n0 0 2\n", "line 2: expected 4 values as in the first row, found 3"},
        {"0 1 0 0\n0 0 2 0\n", "line 2: the matrix ends after 2 of its 4 rows"},
    }));
    const test::ScratchFolder folder;
    CHECK_THROWS_WITH(open_network(folder.write("bad.txt", text)), Contains("bad.txt, " + message));
}

TEST_CASE("Networks: coordinates read the same however a spreadsheet saves them") {
    const std::string text =
        GENERATE("a 0.5 1\nb 2 3\n", "# map\na\t0.5\t1\nb\t2\t3\n", "a;0,5;1\n;;\nb;2;3\n",
                 "\"a\",\"0.5\",\"1\"\n\"b\",\"2\",\"3\"\n",
                 "id,Y,X,note,label\n1,1,0.5,\"p, q\",a\n2,3,2,,b\n");
    const test::ScratchFolder folder;
    const Network network =
        open_network(folder.write("flows", "0 1\n1 0\n"), {.coordinates = folder.write("xy", text)})
            .network;
    CHECK(network.dimensions == 2);
    CHECK(network.points == std::vector<Point>{{0.5, 1, 0}, {2, 3, 0}});
    CHECK(network.labels == std::vector<std::string>{"a", "b"});
}

TEST_CASE("Networks: a guess at the encoding of labels is stated") {
    const test::ScratchFolder folder;
    const NetworkInstance instance =
        open_network(folder.write("flows", "0 1\n1 0\n"),
                     {.coordinates = folder.write("xy", "K\xF6ln 0 1\nBonn 2 3\n")});
    CHECK(instance.network.labels.at(0) == "Köln");
    CHECK_THAT(instance.notes.at(0), Contains("WINDOWS-1252"));
}

TEST_CASE("Networks: a connectivity zip gives flows, coordinates and labels") {
    const test::ScratchFolder folder;
    const path zip = write_zip(folder / "brain.zip", {{"subject/centers.txt", centres_text},
                                                      {"subject/weights.txt", ring_text}});
    const Network network = open_network(zip).network;
    CHECK(network.flows == ring);
    CHECK(network.points == centres);
    CHECK(network.node_name(2) == "3 lA");
    CHECK_THROWS_WITH(open_network(write_zip(folder / "half.zip",
                                             {{"centres.txt", centres_text}, {"areas.txt", "1"}})),
                      Contains("needs one weights.txt"));
    CHECK_THROWS_WITH(open_network(folder.write("cut.zip", test::content_of(zip).substr(0, 70))),
                      Contains("damaged or cut short"));
}

TEST_CASE("Networks: a MATLAB file takes coordinates from itself or from another file") {
    const test::ScratchFolder folder;
    const mat_ft version = GENERATE(MAT_FT_MAT5, MAT_FT_MAT73);
    const MatArray transposed{"xyz", {3, 4}, {0, 0, 0, 1, 0, 0, 0, 2, 0, 0, 0, 3}};
    const Network whole =
        open_network(write_mat(folder / "whole.mat", {transposed, ring_array}, version)).network;
    CHECK(whole.flows == ring);
    CHECK(whole.points == centres);

    const path flows = write_mat(folder / "flows.mat", {ring_array}, version);
    const path points =
        folder.write("points.csv", "name,x,y,z\na,0,0,0\nb,1,0,0\nc,0,2,0\nd,0,0,3\n");
    CHECK_THROWS_AS(open_network(flows), MissingCoordinates);
    CHECK(open_network(flows, {.coordinates = points}).network.points == centres);
    CHECK_THROWS_WITH(
        open_network(flows, {.coordinates = folder.write("few.txt", "0 0\n1 1\n")}),
        Contains("few.txt: the file has coordinates for 2 nodes, but flows.mat:W has flows for 4"));

    const std::vector<OpenedFile> together = open_instances({points, flows});
    REQUIRE(together.size() == 1);
    CHECK(together[0].path == flows);
    CHECK(together[0].coordinates == points);
}

TEST_CASE("Networks: faults in a MATLAB file are named") {
    const test::ScratchFolder folder;
    const NetworkOptions options{.coordinates = folder.write("centres.txt", centres_text)};
    MatArray other = ring_array;
    other.name = "FC";
    other.values[1] = -1;
    const path two = write_mat(folder / "two.mat", {ring_array, other});
    CHECK_THAT(open_network(two, options).notes.at(0),
               Contains("Guessed W") && Contains("--variable"));
    CHECK_THROWS_AS(open_network(two, {.confirm_guesses = true}), AmbiguousLayout);
    CHECK(open_network(two, {.coordinates = options.coordinates, .variable = "W"}).network.flows ==
          ring);
    CHECK(open_network(two, {.coordinates = options.coordinates, .variable = "FC"}).notes.at(0) ==
          "Set to 0: 1 negative weight.");
    CHECK_THROWS_WITH(open_network(two, {.variable = "Z"}), Contains("the file has: W, FC"));

    std::string bytes = test::content_of(two);
    CHECK_THROWS_WITH(open_network(folder.write("cut.mat", bytes.substr(0, 150)), options),
                      Contains("cut short"));
    bytes[160] ^= 0x10;
    CHECK_THROWS_WITH(open_network(folder.write("bad.mat", bytes), options), Contains("damaged"));
}

TEST_CASE("Networks: a matrix of distances replaces the straight lines") {
    const test::ScratchFolder folder;
    const path distances = folder.write("km.txt", "9 1 2 3\n4 0 5 6\n7 8 0 9\n1 2 3 0\n");
    const NetworkInstance instance = open_network(folder.write("flows.txt", ring_text),
                                                  {.distances = distances, .distance_scale = 2});
    CHECK(instance.network.dimensions == 0);
    CHECK(instance.network.distances(1, 0) == 8);
    CHECK(instance.network.distances(0, 0) == 0);
    CHECK(instance.notes.size() == 1);
    CHECK_THROWS_WITH(open_network(folder.write("ap.txt", ap_text), {.distances = distances}),
                      Contains("distances for 4 nodes"));
}

TEST_CASE("Networks: the Hagmann connectome has its documented figures") {
    if (!test::has_data("brain/hagmann998")) {
        return;
    }
    const Network network = test::open_hagmann().network;
    REQUIRE(network.size() == 998);
    CHECK(network.flows.nonzeros() == 35730);
    CHECK(network.flows.sum() == Approx(434.732643).epsilon(1e-8));
    CHECK(network.outflow(411) == 0);
    CHECK(network.node_name(0) == "1 rLOF");
    CHECK(network.points[0] == Point{29, 26, -1});
}

}  // namespace
}  // namespace blockhub
