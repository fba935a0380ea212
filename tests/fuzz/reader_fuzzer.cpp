#include <cstdint>
#include <cstdlib>

#include "tests/fuzz/readers.h"

// HDF5 leaks a little on a damaged file. The sanitizer sets the name.
// NOLINTNEXTLINE(readability-identifier-naming, bugprone-reserved-identifier)
extern "C" const char* __lsan_default_suppressions() {
    return "leak:libhdf5\nleak:libmatio";
}

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer sets the name.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    static const char* const reader = std::getenv("FUZZED_READER");
    blockhub::test::accepts(reader != nullptr ? reader : "table", {data, data + size});
    return 0;
}
