#include "core/connectome/cortex.h"

#include <catch2/catch.hpp>

namespace blockhub {
namespace {

TEST_CASE("Cortex: a nucleus that grazes a hemisphere is not marked on it") {
    Network network;
    network.labels = {"Precentral_R", "Putamen_R"};
    network.points = {{40, -8, 52}, {28, 5, 2}};
    network.flows = SparseMatrix(2, 2, {});
    const std::vector<Point> corners{{40, -8, 60}, {42, -8, 60}, {20, 5, -15}};
    const CortexSheet sheet{Side::Right, {corners, {{0, 1, 2}}}, corners, {0, 0, 0}, {0, 0, 1}};
    const auto middles = middles_of_paint({sheet}, network, false);
    CHECK(middles.at(0).has_value());
    CHECK_FALSE(middles.at(1).has_value());
}

}  // namespace
}  // namespace blockhub
