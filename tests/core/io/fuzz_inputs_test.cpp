#include <catch2/catch.hpp>

#include "tests/fuzz/readers.h"
#include "tests/support/test_data.h"

namespace blockhub {
namespace {

TEST_CASE("Readers: the fuzzers' seeds are read, and their findings are refused cleanly") {
    int count = 0;
    for (const auto& entry :
         std::filesystem::recursive_directory_iterator(TEST_FOLDER "/fuzz/inputs")) {
        const std::string reader = entry.path().parent_path().filename();
        if (entry.is_regular_file()) {
            CAPTURE(entry.path());
            const std::string bytes = test::content_of(entry.path());
            CHECK(test::accepts(reader, bytes) !=
                  entry.path().filename().string().starts_with("bad-"));
            for (std::size_t length = 0; length < bytes.size(); length += 7) {
                CHECK_NOTHROW(test::accepts(reader, bytes.substr(0, length)));
            }
            ++count;
        }
    }
    CHECK(count > 20);
}

}  // namespace
}  // namespace blockhub
