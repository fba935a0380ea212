#pragma once

#include <filesystem>
#include <memory>
#include <string>
#include <vector>

#include "core/io/file_content.h"
#include "core/support/sparse_matrix.h"

namespace blockhub {

bool is_mat_file(const FileContent& file);

/// The real two-dimensional arrays of a MATLAB file of version 5 to 7.3, dense or sparse.
class MatFile {
public:
    struct Array {
        std::string name;
        std::size_t rows = 0;
        std::size_t columns = 0;
    };

    /// `content` is what `read_file` gave for `path`. Throws FileError if it is damaged.
    MatFile(const std::filesystem::path& path, const FileContent& content);
    ~MatFile();
    MatFile(const MatFile&) = delete;
    MatFile& operator=(const MatFile&) = delete;

    /// In the order of the file. None has been read yet.
    [[nodiscard]] const std::vector<Array>& arrays() const { return arrays_; }

    /// Throws FileError if the array is too large or damaged, or holds a value that is not finite.
    [[nodiscard]] SparseMatrix read(const Array& array) const;

private:
    struct Handle;
    std::string name_;
    std::unique_ptr<Handle> handle_;
    std::vector<Array> arrays_;
};

}  // namespace blockhub
