#include "core/samples/samples.h"

#include "core/io/file_error.h"
#include "core/samples/block_model.h"
#include "core/samples/networks.h"

namespace blockhub {

bool is_sample(const std::filesystem::path& path) {
    return path.string().starts_with("sample:");
}

std::variant<Model, NetworkData> make_sample(const std::filesystem::path& path) {
    if (path == "sample:blocks") {
        return generate_block_model().model;
    }
    if (path == "sample:postal") {
        return generate_postal_map(150, 1);
    }
    if (path == "sample:connectome") {
        return generate_connectome(220, 1);
    }
    throw FileError(path.string(),
                    "the samples are sample:blocks, sample:postal and sample:connectome");
}

}  // namespace blockhub
