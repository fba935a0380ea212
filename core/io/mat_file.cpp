#include "core/io/mat_file.h"

#include <fmt/core.h>
#include <matio.h>
#include <zlib.h>

#include <array>
#include <cmath>
#include <cstdint>

#include "core/io/file_error.h"
#include "core/io/limits.h"

namespace blockhub {
namespace {

using Variable = std::unique_ptr<matvar_t, decltype(&Mat_VarFree)>;

constexpr std::size_t header_bytes = 128;

bool inflates_cleanly(std::string_view compressed) {
    z_stream stream{};
    int status = inflateInit(&stream);
    stream.next_in = reinterpret_cast<Bytef*>(const_cast<char*>(compressed.data()));
    stream.avail_in = static_cast<uInt>(compressed.size());
    std::array<Bytef, 1U << 16U> discarded{};
    while (status == Z_OK && stream.total_out <= max_file_bytes) {
        stream.next_out = discarded.data();
        stream.avail_out = discarded.size();
        status = inflate(&stream, Z_NO_FLUSH);
    }
    inflateEnd(&stream);
    return status == Z_STREAM_END;
}

/// matio gives zeros or noise, and no error, for some damaged version 5 files. This checks that
/// each top-level element is whole and passes its checksum.
void check_elements(const FileContent& file) {
    const std::string_view bytes = file.bytes;
    const bool little_endian = bytes[header_bytes - 2] == 'I';
    if (bytes[header_bytes - (little_endian ? 3 : 4)] != 1) {
        return;  // Version 7.3 is HDF5, which has its own checks.
    }
    const auto word_at = [&](std::size_t offset) {
        std::uint32_t word = 0;
        for (std::size_t byte = 0; byte < 4; ++byte) {
            word = word << 8U |
                   static_cast<unsigned char>(bytes[offset + (little_endian ? 3 - byte : byte)]);
        }
        return word;
    };
    constexpr std::size_t tag_bytes = 8;
    for (std::size_t offset = header_bytes; offset + tag_bytes <= bytes.size();) {
        const std::size_t size = word_at(offset + 4);
        const std::string_view element = bytes.substr(offset + tag_bytes, size);
        if (element.size() < size ||
            (word_at(offset) == MAT_T_COMPRESSED && !inflates_cleanly(element))) {
            throw FileError(file.name, fmt::format("the variable at byte {} is {}", offset,
                                                   element.size() < size ? "cut short"
                                                                         : "damaged or too large"));
        }
        offset += tag_bytes + size;
    }
}

template <class Number>
double element_as(const void* data, std::size_t index) {
    return static_cast<double>(static_cast<const Number*>(data)[index]);
}

using ElementReader = double (*)(const void*, std::size_t);

/// Null for a type that is not a number.
ElementReader element_reader(matio_types type) {
    switch (type) {
        case MAT_T_DOUBLE:
            return element_as<double>;
        case MAT_T_SINGLE:
            return element_as<float>;
        case MAT_T_INT8:
            return element_as<std::int8_t>;
        case MAT_T_UINT8:
            return element_as<std::uint8_t>;
        case MAT_T_INT16:
            return element_as<std::int16_t>;
        case MAT_T_UINT16:
            return element_as<std::uint16_t>;
        case MAT_T_INT32:
            return element_as<std::int32_t>;
        case MAT_T_UINT32:
            return element_as<std::uint32_t>;
        case MAT_T_INT64:
            return element_as<std::int64_t>;
        case MAT_T_UINT64:
            return element_as<std::uint64_t>;
        default:
            return nullptr;
    }
}

/// Calls `visit(row, column, value)` for each stored element. False if they are inconsistent.
template <class Visit>
bool visit_elements(const matvar_t& variable, const MatFile::Array& array, Visit visit) {
    const ElementReader element = element_reader(variable.data_type);
    if (element == nullptr || variable.data == nullptr) {
        return false;
    }
    if (variable.class_type != MAT_C_SPARSE) {
        const std::size_t count = array.rows * array.columns;
        if (variable.nbytes < count * Mat_SizeOf(variable.data_type)) {
            return false;
        }
        for (std::size_t index = 0; index < count; ++index) {
            visit(index % array.rows, index / array.rows, element(variable.data, index));
        }
        return true;
    }
    const auto& sparse = *static_cast<const mat_sparse_t*>(variable.data);
    if (sparse.njc != array.columns + 1) {
        return false;
    }
    for (std::size_t column = 0; column < array.columns; ++column) {
        for (std::size_t index = sparse.jc[column]; index < sparse.jc[column + 1]; ++index) {
            if (index >= sparse.nir || index >= sparse.ndata || sparse.ir[index] >= array.rows) {
                return false;
            }
            visit(sparse.ir[index], column, element(sparse.data, index));
        }
    }
    return true;
}

}  // namespace

struct MatFile::Handle {
    std::unique_ptr<mat_t, decltype(&Mat_Close)> file;
};

bool is_mat_file(const FileContent& file) {
    if (file.bytes.size() < header_bytes || !file.bytes.starts_with("MATLAB ")) {
        return false;
    }
    const std::string_view byte_order = std::string_view(file.bytes).substr(header_bytes - 2, 2);
    return byte_order == "IM" || byte_order == "MI";
}

MatFile::MatFile(const std::filesystem::path& path, const FileContent& content)
    : name_(content.name) {
    check_elements(content);
    handle_ = std::make_unique<Handle>(Handle{{Mat_Open(path.c_str(), MAT_ACC_RDONLY), Mat_Close}});
    if (!handle_->file) {
        throw FileError(name_, "the MATLAB file is damaged, or must be unpacked first");
    }
    while (const Variable info{Mat_VarReadNextInfo(handle_->file.get()), Mat_VarFree}) {
        const bool is_numeric =
            info->class_type >= MAT_C_SPARSE && info->class_type <= MAT_C_UINT64;
        if (is_numeric && info->rank == 2 && info->isComplex == 0 && info->name != nullptr) {
            arrays_.push_back({info->name, info->dims[0], info->dims[1]});
        }
    }
}

MatFile::~MatFile() = default;

SparseMatrix MatFile::read(const Array& array) const {
    if (array.rows > max_nodes || array.columns > max_nodes) {
        throw FileError(name_, fmt::format("{} is {} × {}, above the limit of {} nodes", array.name,
                                           array.rows, array.columns, max_nodes));
    }
    std::vector<SparseMatrix::Triplet> entries;
    const auto keep = [&](std::size_t row, std::size_t column, double value) {
        if (!std::isfinite(value)) {
            throw FileError(name_, fmt::format("{}({}, {}) is not a finite number", array.name,
                                               row + 1, column + 1));
        }
        if (value != 0) {
            entries.push_back({static_cast<int>(row), static_cast<int>(column), value});
        }
    };
    const Variable variable{Mat_VarRead(handle_->file.get(), array.name.c_str()), Mat_VarFree};
    if (!variable || !visit_elements(*variable, array, keep)) {
        throw FileError(name_, fmt::format("the variable {} is damaged", array.name));
    }
    return {static_cast<int>(array.rows), static_cast<int>(array.columns), entries};
}

}  // namespace blockhub
