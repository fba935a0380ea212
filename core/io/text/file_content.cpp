#include "core/io/text/file_content.h"

#include <archive.h>
#include <archive_entry.h>
#include <fmt/core.h>
#include <libdeflate.h>
#include <zlib.h>

#include <cerrno>
#include <clocale>
#include <cstdio>
#include <memory>
#include <optional>
#include <system_error>

#include "core/io/text/file_error.h"
#include "core/io/text/limits.h"
#include "core/io/text/text.h"
#include "core/support/large_buffer.h"

namespace blockhub {
namespace {

constexpr unsigned chunk_bytes = 1U << 18U;
/// The most that is decompressed before its whole size is known.
constexpr std::size_t unmeasured = 200'000'000;
/// Deflate packs about a thousand times at best, so a size that is stated beyond this is false.
constexpr std::size_t tightest_packing = 1100;

/// Fills a buffer of `chunk_bytes`, and returns how many bytes it put there; 0 at the end.
using ChunkSource = std::function<std::size_t(char*)>;

void check_size(const std::string& name, double bytes) {
    if (bytes > max_file_bytes) {
        throw FileError(name, fmt::format("the content is larger than the limit of {} GB",
                                          max_file_bytes / 1'000'000'000));
    }
}

/// Returns the number of bytes, and keeps them unless `kept` is null. Gives up past `most`.
std::size_t drain(const std::string& name, const ChunkSource& read, std::string* kept,
                  std::size_t most, const std::stop_token& stop) {
    std::string chunk(chunk_bytes, '\0');
    std::size_t total = 0;
    for (std::size_t count = 0; total <= most && (count = read(chunk.data())) > 0;) {
        if (stop.stop_requested()) {
            throw ReadingStopped();
        }
        check_size(name, static_cast<double>(total += count));
        if (kept != nullptr) {
            kept->append(chunk, 0, count);
        }
    }
    return total;
}

/// A stream that grows very large is measured before more room is taken for it.
FileContent expand(const std::string& name, const std::function<ChunkSource()>& open,
                   const std::stop_token& stop) {
    FileContent content{name};
    const ChunkSource read = open();
    if (drain(name, read, &content.bytes, unmeasured, stop) > unmeasured) {
        content.bytes.reserve(drain(name, open(), nullptr, max_file_bytes, stop));
        drain(name, read, &content.bytes, max_file_bytes, stop);
    }
    return content;
}

ChunkSource inflater(const std::string& name, std::string_view compressed) {
    const std::shared_ptr<z_stream> stream(new z_stream{}, [](z_stream* ended) {
        inflateEnd(ended);
        delete ended;
    });
    constexpr int zlib_or_gzip = 32 + MAX_WBITS;
    inflateInit2(stream.get(), zlib_or_gzip);
    stream->next_in = reinterpret_cast<Bytef*>(const_cast<char*>(compressed.data()));
    stream->avail_in = static_cast<uInt>(compressed.size());
    return [=, status = Z_OK](char* buffer) mutable {
        stream->next_out = reinterpret_cast<Bytef*>(buffer);
        stream->avail_out = chunk_bytes;
        while (status == Z_OK && stream->avail_out > 0) {
            status = inflate(stream.get(), Z_NO_FLUSH);
            // gzip streams may follow each other.
            status = status == Z_STREAM_END && stream->avail_in > 0 && *stream->next_in == 0x1F
                         ? inflateReset(stream.get())
                         : status;
        }
        if (status != Z_OK && status != Z_STREAM_END) {
            throw FileError(name, status == Z_BUF_ERROR ? "the gzip data is cut short"
                                                        : "the gzip data is damaged");
        }
        return std::size_t{chunk_bytes - stream->avail_out};
    };
}

/// Three times as fast as zlib, for the usual file: one sound member that states its size.
std::optional<std::string> gunzip_at_once(std::string_view compressed) {
    std::size_t size = 0;
    for (std::size_t back = 1; back <= std::min<std::size_t>(4, compressed.size()); ++back) {
        size = size << 8U | static_cast<unsigned char>(compressed[compressed.size() - back]);
    }
    if (size > std::min(unmeasured, tightest_packing * compressed.size())) {
        return std::nullopt;
    }
    std::string bytes;
    reserve_large(bytes, size);
    bytes.resize(size);
    const std::unique_ptr<libdeflate_decompressor, void (*)(libdeflate_decompressor*)> engine(
        libdeflate_alloc_decompressor(), libdeflate_free_decompressor);
    std::size_t used = 0;
    const bool whole =
        libdeflate_gzip_decompress_ex(engine.get(), compressed.data(), compressed.size(),
                                      bytes.data(), size, &used, nullptr) == LIBDEFLATE_SUCCESS;
    return whole && used == compressed.size() ? std::optional(std::move(bytes)) : std::nullopt;
}

/// A zip archive, or a bzip2 or xz stream as an archive of one member.
class Archive {
public:
    explicit Archive(const FileContent& file)
        : name_(file.name), reader_(archive_read_new(), archive_read_free) {
        if (is_zip(file)) {
            archive_read_support_format_zip(reader_.get());
        } else {
            archive_read_support_filter_bzip2(reader_.get());
            archive_read_support_filter_xz(reader_.get());
            archive_read_support_format_raw(reader_.get());
        }
        check(archive_read_open_memory(reader_.get(), file.bytes.data(), file.bytes.size()));
    }

    /// Moves to the next file that is not hidden.
    bool next() {
        // libarchive gives names in the thread's encoding, and none that it cannot hold.
        static const locale_t unicode = newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
        do {
            const locale_t before = uselocale(unicode);
            const int status = archive_read_next_header(reader_.get(), &entry_);
            const char* name = status == ARCHIVE_OK || status == ARCHIVE_WARN
                                   ? archive_entry_pathname(entry_)
                                   : nullptr;
            uselocale(before);
            if (status == ARCHIVE_EOF) {
                return false;
            }
            check(status);
            path_ = name != nullptr ? name : "unnamed";
        } while (short_name().empty() || short_name().starts_with('.'));
        return true;
    }

    [[nodiscard]] const std::string& path() const { return path_; }
    [[nodiscard]] std::string short_name() const {
        return lower_case(path_.substr(path_.find_last_of("/\\") + 1));
    }
    [[nodiscard]] double stated_size() const {
        return static_cast<double>(archive_entry_size(entry_));
    }

    [[nodiscard]] ChunkSource source() const {
        return [self = *this](char* buffer) {
            const la_ssize_t count = archive_read_data(self.reader_.get(), buffer, chunk_bytes);
            self.check(count < 0 ? ARCHIVE_FATAL : ARCHIVE_OK);
            return static_cast<std::size_t>(count);
        };
    }

private:
    void check(int status) const {
        if (status < ARCHIVE_WARN) {
            const char* detail = archive_error_string(reader_.get());
            throw FileError(name_, fmt::format("the compressed data is damaged or cut short ({})",
                                               detail != nullptr ? trim(detail) : "no detail"));
        }
    }

    std::string name_;
    std::shared_ptr<archive> reader_;
    archive_entry* entry_ = nullptr;
    std::string path_;
};

}  // namespace

FileContent read_bytes(const std::filesystem::path& path, const std::stop_token& stop) {
    FileContent content{path.string()};
    const auto fail = [&](const std::string& action) {
        throw FileError(content.name, "cannot " + action +
                                          " the file: " + std::generic_category().message(errno));
    };
    const std::unique_ptr<std::FILE, int (*)(std::FILE*)> file(std::fopen(path.c_str(), "rbe"),
                                                               std::fclose);
    if (!file) {
        fail("open");
    }
    std::error_code no_size;
    if (const std::uintmax_t size = std::filesystem::file_size(path, no_size); !no_size) {
        check_size(content.name, static_cast<double>(size));
        reserve_large(content.bytes, size);
    }
    drain(
        content.name, [&](char* buffer) { return std::fread(buffer, 1, chunk_bytes, file.get()); },
        &content.bytes, max_file_bytes, stop);
    if (std::ferror(file.get()) != 0) {
        fail("read");
    }
    return content;
}

FileContent read_file(const std::filesystem::path& path, const std::stop_token& stop) {
    FileContent content = unpack(read_bytes(path, stop), stop);
    if (content.bytes.empty()) {
        throw FileError(content.name, "the file is empty");
    }
    return content;
}

FileContent inflate_stream(const std::string& name, std::string_view compressed,
                           const std::stop_token& stop) {
    return expand(
        name, [&] { return inflater(name, compressed); }, stop);
}

FileContent decompress(FileContent file, const std::stop_token& stop) {
    if (file.bytes.starts_with("\x1F\x8B")) {
        std::optional<std::string> bytes = gunzip_at_once(file.bytes);
        return bytes ? FileContent{file.name, std::move(*bytes)}
                     : inflate_stream(file.name, file.bytes, stop);
    }
    if (!(file.bytes.starts_with("BZh") && file.bytes.find("1AY&SY") == 4) &&
        !file.bytes.starts_with("\xFD"
                                "7zXZ")) {
        return file;
    }
    return expand(
        file.name,
        [&] {
            Archive stream(file);
            stream.next();
            return stream.source();
        },
        stop);
}

FileContent unpack(FileContent file, const std::stop_token& stop) {
    file = decompress(std::move(file), stop);
    if (!is_zip(file) || zip_member_names(file).size() != 1) {
        return file;
    }
    const auto any = [](std::string_view) { return true; };
    FileContent member = decompress(std::move(read_zip_members(file, any, stop).at(0)), stop);
    member.name = file.name;
    return member;
}

bool is_zip(const FileContent& file) {
    return file.bytes.starts_with("PK\x03\x04");
}

std::vector<std::string> zip_member_names(const FileContent& zip) {
    std::vector<std::string> names;
    for (Archive archive(zip); archive.next();) {
        names.push_back(archive.short_name());
    }
    return names;
}

std::vector<FileContent> read_zip_members(const FileContent& zip,
                                          const std::function<bool(std::string_view)>& wanted,
                                          const std::stop_token& stop) {
    std::vector<FileContent> members;
    double total = 0;
    for (Archive archive(zip); archive.next();) {
        if (wanted(archive.short_name())) {
            check_size(zip.name, total + archive.stated_size());
            FileContent& member =
                members.emplace_back(FileContent{zip.name + ":" + archive.path()});
            member.bytes.reserve(static_cast<std::size_t>(
                std::clamp(archive.stated_size(), 0.0,
                           static_cast<double>(tightest_packing * zip.bytes.size()))));
            total += static_cast<double>(
                drain(member.name, archive.source(), &member.bytes, max_file_bytes, stop));
        }
    }
    return members;
}

}  // namespace blockhub
