#include <fmt/core.h>

#include <catch2/catch.hpp>

#include "core/io/open_instance.h"

namespace blockhub {
namespace {

int nodes_in_json(const std::string& text) {
    return std::get<NetworkInstance>(read_instance({"a.json", text}, {.needs_distances = false}))
        .network.size();
}

TEST_CASE("JSON: its depth is limited, and brackets in names do not count") {
    const std::string name = R"(\"\\)" + std::string(100, '[');
    CHECK(nodes_in_json(R"([{"from":")" + name + R"(","to":"B","trips":3},)" +
                        R"({"from":"B","to":"C","trips":4},{"from":"C","to":"B","trips":5}])") ==
          3);
    CHECK_THROWS_WITH(
        nodes_in_json(R"({"a":)" + std::string(100, '[') + std::string(100, ']') + "}"),
        Catch::Contains("nested more than 64"));
}

TEST_CASE("JSON: objects times properties are limited") {
    std::string text = "[";
    for (int object = 0; object < 61'000; ++object) {
        text += fmt::format(R"({{"key {}":1}},)", object % 500);
    }
    text.back() = ']';
    CHECK_THROWS_WITH(nodes_in_json(text), Catch::Contains("61000 objects with 500 properties"));
}

}  // namespace
}  // namespace blockhub
