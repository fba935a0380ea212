#include "core/io/networks/mat_reader.h"

#include <fmt/core.h>
#include <matio.h>
#include <unistd.h>

#include <cstdint>
#include <mutex>
#include <span>

#include "core/io/networks/mat_elements.h"
#include "core/io/networks/mat_variables.h"
#include "core/io/text/byte_reader.h"
#include "core/io/text/file_error.h"
#include "core/io/text/limits.h"

namespace blockhub::detail {
namespace {

using Variable = std::unique_ptr<matvar_t, decltype(&Mat_VarFree)>;

/// Version 4 has no signature, so the file must consist of whole variables with sound headers.
bool is_version_four(std::string_view bytes) {
    constexpr std::size_t tag_bytes = 20;
    constexpr std::array element_bytes{8, 4, 4, 2, 2, 1};
    int variables = 0;
    for (; bytes.size() > tag_bytes; ++variables) {
        // The first word is below 2000: byte order, 0, precision and kind, as decimal digits.
        const bool little_endian = bytes[2] == 0 && bytes[3] == 0;
        ByteReader tag({}, bytes, little_endian ? std::endian::little : std::endian::big);
        std::array<double, 5> words{};
        std::ranges::generate(words, [&] { return tag.number(uint32); });
        const auto [type, rows, columns, complex, name_bytes] = words;
        const double digits = type - (little_endian ? 0 : 1000);
        if (digits < 0 || digits > 52 || static_cast<int>(digits) % 10 > 2 || complex > 1) {
            return false;
        }
        const double size = tag_bytes + name_bytes +
                            rows * columns * (1 + complex) *
                                element_bytes.at(static_cast<std::size_t>(digits) / 10);
        if (name_bytes < 2 || size > static_cast<double>(bytes.size()) ||
            bytes[tag_bytes + static_cast<std::size_t>(name_bytes) - 1] != 0) {
            return false;
        }
        bytes.remove_prefix(static_cast<std::size_t>(size));
    }
    return variables > 0 && bytes.empty();
}

bool has_mat_header(const FileContent& file) {
    if (file.bytes.size() < mat_header_bytes || !file.bytes.starts_with("MATLAB ")) {
        return false;
    }
    const std::string_view byte_order =
        std::string_view(file.bytes).substr(mat_header_bytes - 2, 2);
    return byte_order == "IM" || byte_order == "MI";
}

/// Whether it is worth reading: small enough, and of a shape that could be part of a network.
bool could_be_of_use(const matvar_t& info, const FileParts& parts) {
    const int most_dimensions = parts.rules == ReadingRules::First ? 2 : 3;
    if (info.rank < 2 || info.rank > most_dimensions || info.dims == nullptr ||
        info.name == nullptr) {
        return false;
    }
    const std::span shape(info.dims, info.rank);
    check_node_count(parts.file, 0, shape[0] == shape[1] ? shape[0] : 0);
    if (info.rank == 2) {
        return std::ranges::max(shape) <= max_nodes;
    }
    const bool has_squares =
        shape[0] == shape[1] || shape[1] == shape[2] || std::string_view(info.name) == "Z";
    return has_squares && std::ranges::max(shape) <= max_nodes &&
           shape[0] * shape[1] * shape[2] <= max_file_bytes / sizeof(double);
}

/// CONN's positions are those of the targets, of which the matrix has only the first.
void keep_conn_sources(FileParts& parts) {
    const auto matrix = std::ranges::find(parts.matrices, "Z", &MatrixPart::name);
    const auto positions = std::ranges::find(parts.nodes, "xyz", &NodePart::name);
    if (matrix != parts.matrices.end() && positions != parts.nodes.end() &&
        std::ssize(positions->points) > matrix->values.rows()) {
        positions->points.resize(matrix->values.rows());
    }
}

/// matio reads only from a named file, and the content may have been unpacked.
class TemporaryCopy {
public:
    explicit TemporaryCopy(const FileContent& file)
        : path_(std::filesystem::temp_directory_path() / "blockhub-XXXXXX") {
        const int descriptor = mkstemp(path_.data());
        const bool written = descriptor >= 0 && write(descriptor, file.bytes.data(),
                                                      file.bytes.size()) == std::ssize(file.bytes);
        close(descriptor);
        if (!written) {
            unlink(path_.c_str());
            throw FileError(file.name,
                            "cannot make a working copy in the folder for temporary files");
        }
    }
    ~TemporaryCopy() { unlink(path_.c_str()); }
    TemporaryCopy(const TemporaryCopy&) = delete;
    TemporaryCopy& operator=(const TemporaryCopy&) = delete;

    [[nodiscard]] const char* path() const { return path_.c_str(); }

private:
    std::string path_;
};

}  // namespace

bool is_mat_file(const FileContent& file) {
    return has_mat_header(file) || is_version_four(file.bytes);
}

FileParts read_mat(const FileContent& file, ReadingRules rules) {
    if (has_mat_header(file)) {
        check_mat_elements(file);
    }
    const TemporaryCopy copy(file);
    // HDF5 is not safe to enter from two threads.
    static std::mutex one_at_a_time;
    const std::scoped_lock lock(one_at_a_time);
    const std::unique_ptr<mat_t, decltype(&Mat_Close)> mat(Mat_Open(copy.path(), MAT_ACC_RDONLY),
                                                           Mat_Close);
    if (!mat) {
        throw FileError(file.name, "the MATLAB file is damaged or cut short");
    }
    FileParts parts{.file = file.name, .rules = rules};
    while (const Variable info{Mat_VarReadNextInfo(mat.get()), Mat_VarFree}) {
        if (!could_be_of_use(*info, parts)) {
            continue;
        }
        const Variable variable{Mat_VarRead(mat.get(), info->name), Mat_VarFree};
        if (variable) {
            add_mat_variable(*variable, info->name, parts);
        } else if (info->dims[0] == info->dims[1] && info->dims[0] > 1) {
            throw FileError(file.name, fmt::format("the variable {} is damaged", info->name));
        }
    }
    if (rules != ReadingRules::First) {
        keep_conn_sources(parts);
    }
    return parts;
}

}  // namespace blockhub::detail
