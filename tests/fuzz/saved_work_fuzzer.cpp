#include <cstdint>

#include "app/saved/saved_work.h"
#include "tests/support/models.h"

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer sets the name.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) try {
    using namespace blockhub;
    static const Instance model = test::lp_model(test::three_bins);
    static const Instance network = open_instance("sample:crossing");
    const SavedFile file({"input", {data, data + size}});
    SavedWork work = file.outline();
    file.complete(work, work.job.hubs ? network : model);
    return 0;
} catch (const blockhub::FileError&) {
    return 0;
}
