#include "core/io/file_content.h"

#include <archive.h>
#include <archive_entry.h>
#include <fmt/core.h>
#include <zlib.h>

#include <cerrno>
#include <memory>
#include <system_error>

#include "core/io/file_error.h"
#include "core/io/limits.h"
#include "core/io/text.h"

namespace blockhub {
namespace {

constexpr unsigned chunk_bytes = 1U << 18U;

/// Calls `read(buffer)`, which returns the number of bytes it put there, until that is 0.
template <class Read>
FileContent read_chunks(const std::string& name, const std::stop_token& stop, Read read) {
    FileContent content{.name = name};
    std::string chunk(chunk_bytes, '\0');
    while (const std::size_t count = read(chunk.data())) {
        if (stop.stop_requested()) {
            throw ReadingStopped();
        }
        if (content.bytes.size() + count > max_file_bytes) {
            throw FileError(name, fmt::format("the content is larger than the limit of {} GB",
                                              max_file_bytes / 1'000'000'000));
        }
        content.bytes.append(chunk, 0, count);
    }
    return content;
}

[[noreturn]] void fail_damaged(const std::string& name, archive* reader) {
    const char* detail = archive_error_string(reader);
    throw FileError(name, fmt::format("the zip archive is damaged or cut short ({})",
                                      detail != nullptr ? trim(detail) : "no detail"));
}

}  // namespace

FileContent read_file(const std::filesystem::path& path, const std::stop_token& stop) {
    const std::string name = path.string();
    // zlib passes content that is not gzip through unchanged.
    const std::unique_ptr<gzFile_s, decltype(&gzclose)> file(gzopen(path.c_str(), "rbe"), gzclose);
    if (!file) {
        throw FileError(name, "cannot open the file: " + std::generic_category().message(errno));
    }
    FileContent content = read_chunks(name, stop, [&](char* buffer) {
        const int count = gzread(file.get(), buffer, chunk_bytes);
        int status = Z_OK;
        gzerror(file.get(), &status);
        if (status == Z_ERRNO) {
            throw FileError(name,
                            "cannot read the file: " + std::generic_category().message(errno));
        }
        if (status != Z_OK) {
            throw FileError(name, status == Z_BUF_ERROR ? "the gzip data is cut short"
                                                        : "the gzip data is damaged");
        }
        return static_cast<std::size_t>(count);
    });
    if (content.bytes.empty()) {
        throw FileError(name, "the file is empty");
    }
    return content;
}

bool is_zip(const FileContent& file) {
    return file.bytes.starts_with("PK\x03\x04");
}

std::vector<FileContent> read_zip_members(const FileContent& zip,
                                          const std::function<bool(std::string_view)>& wanted,
                                          const std::stop_token& stop) {
    const std::unique_ptr<archive, decltype(&archive_read_free)> reader(archive_read_new(),
                                                                        archive_read_free);
    archive_read_support_format_zip(reader.get());
    if (archive_read_open_memory(reader.get(), zip.bytes.data(), zip.bytes.size()) != ARCHIVE_OK) {
        fail_damaged(zip.name, reader.get());
    }
    std::vector<FileContent> members;
    while (true) {
        archive_entry* entry = nullptr;
        const int status = archive_read_next_header(reader.get(), &entry);
        if (status == ARCHIVE_EOF) {
            return members;
        }
        if (status < ARCHIVE_WARN) {
            fail_damaged(zip.name, reader.get());
        }
        const char* path = archive_entry_pathname(entry);
        if (path == nullptr ||
            !wanted(lower_case(std::filesystem::path(path).filename().string()))) {
            continue;
        }
        members.push_back(read_chunks(zip.name + ":" + path, stop, [&](char* buffer) {
            const la_ssize_t count = archive_read_data(reader.get(), buffer, chunk_bytes);
            if (count < 0) {
                fail_damaged(zip.name, reader.get());
            }
            return static_cast<std::size_t>(count);
        }));
    }
}

}  // namespace blockhub
