#pragma once

#include <filesystem>
#include <functional>
#include <stop_token>
#include <string>
#include <string_view>
#include <vector>

namespace blockhub {

struct FileContent {
    /// How messages refer to the file.
    std::string name;
    std::string bytes;
    /// Set by `decode_text`. A reader that keeps names then adds `guessed_encoding_note`.
    bool encoding_guessed = false;
};

inline constexpr std::string_view guessed_encoding_note =
    "Read as Windows-1252, since the text is not Unicode. If names look wrong, save it as UTF-8.";

/// Reads a whole file, and decompresses it if its content is gzip.
/// Throws FileError if it is missing, empty, damaged or too large; and ReadingStopped.
FileContent read_file(const std::filesystem::path& path, const std::stop_token& stop = {});

bool is_zip(const FileContent& file);

/// The members of a zip archive whose file name, in lower case and without folders, is `wanted`.
/// Each is named "ARCHIVE:MEMBER". Throws as `read_file` does.
std::vector<FileContent> read_zip_members(const FileContent& zip,
                                          const std::function<bool(std::string_view)>& wanted,
                                          const std::stop_token& stop = {});

}  // namespace blockhub
