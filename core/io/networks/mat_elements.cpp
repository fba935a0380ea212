#include "core/io/networks/mat_elements.h"

#include <fmt/core.h>
#include <matio.h>

#include "core/io/text/byte_reader.h"
#include "core/io/text/file_error.h"

namespace blockhub::detail {
namespace {

constexpr std::size_t mat_tag_bytes = 8;
/// matio reads cells and structures by recursion.
constexpr int deepest_mat_nesting = 100;

struct MatElement {
    int type = 0;
    std::string_view data;
    bool is_whole = false;
};

class MatElements {
public:
    explicit MatElements(std::endian order) : order_(order) {}

    /// Takes the first element off `bytes`.
    MatElement take(std::string_view& bytes, bool padded = true) const {
        const std::uint32_t first = word_at(bytes, 0);
        // Up to four bytes may stand in the tag itself.
        const bool is_small = first >> 16U != 0;
        const std::size_t size = is_small ? first >> 16U : word_at(bytes, 4);
        const std::size_t start = std::min(bytes.size(), is_small ? 4 : mat_tag_bytes);
        const std::string_view data = bytes.substr(start, is_small ? std::min(size, start) : size);
        const std::size_t end = start + size;
        bytes.remove_prefix(std::min(bytes.size(), padded ? (end + 7) / 8 * 8 : end));
        return {static_cast<int>(first & 0xFFFFU), data, data.size() == size};
    }

    /// Some writers state a variable's own size wrongly, so only its parts are looked at.
    [[nodiscard]] bool is_sound(const MatElement& variable, int depth = 0) const {
        std::string_view rest = variable.data;
        if (variable.type != MAT_T_MATRIX || rest.empty()) {
            return true;
        }
        const MatElement flags = take(rest);
        const std::uint32_t kind = word_at(flags.data, 0) & 0xFFU;
        // MATLAB's own objects have names in place of their lengths, which fit all the same.
        const MatElement lengths = take(rest);
        if (!flags.is_whole || flags.data.size() != mat_tag_bytes || !lengths.is_whole ||
            !take(rest).is_whole || depth > deepest_mat_nesting) {
            return false;
        }
        if (kind != MAT_C_CELL && kind != MAT_C_STRUCT && kind != MAT_C_FUNCTION) {
            return true;
        }
        double count = 1;
        for (std::size_t offset = 0; offset < lengths.data.size(); offset += 4) {
            count *= word_at(lengths.data, offset);
        }
        bool sound = count <= static_cast<double>(variable.data.size());
        while (sound && !rest.empty()) {
            const MatElement part = take(rest);
            sound = part.type == MAT_T_MATRIX ? is_sound(part, depth + 1) : part.is_whole;
        }
        return sound;
    }

private:
    /// 0 beyond the end.
    [[nodiscard]] std::uint32_t word_at(std::string_view bytes, std::size_t offset) const {
        return offset + 4 > bytes.size()
                   ? 0
                   : static_cast<std::uint32_t>(
                         ByteReader({}, bytes.substr(offset), order_).number(uint32));
    }

    std::endian order_;
};

bool inflates_soundly(const MatElements& elements, std::string_view compressed) try {
    const FileContent content = inflate_stream({}, compressed);
    std::string_view bytes = content.bytes;
    return !bytes.empty() && elements.is_sound(elements.take(bytes));
} catch (const FileError&) {
    return false;
}

}  // namespace

void check_mat_elements(const FileContent& file) {
    std::string_view rest = file.bytes;
    const bool little_endian = rest[mat_header_bytes - 2] == 'I';
    if (rest[mat_header_bytes - (little_endian ? 3 : 4)] != 1) {
        return;  // Version 7.3 is HDF5, which has its own checks.
    }
    const MatElements elements(little_endian ? std::endian::little : std::endian::big);
    for (rest.remove_prefix(mat_header_bytes); rest.size() >= mat_tag_bytes;) {
        const std::size_t offset = file.bytes.size() - rest.size();
        const MatElement element = elements.take(rest, false);
        if (!element.is_whole ||
            !(element.type == MAT_T_COMPRESSED ? inflates_soundly(elements, element.data)
                                               : elements.is_sound(element))) {
            throw FileError(file.name,
                            fmt::format("the variable at byte {} is {}", offset,
                                        element.is_whole ? "damaged or too large" : "cut short"));
        }
    }
}

}  // namespace blockhub::detail
