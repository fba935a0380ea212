#include "core/io/encoding.h"

#include <iconv.h>

#include <algorithm>
#include <cstdint>
#include <optional>

#include "core/io/file_error.h"

namespace blockhub {
namespace {

/// Nothing if `bytes` is not valid in that encoding.
std::optional<std::string> to_utf8(std::string& bytes, const char* encoding) {
    // By way of UTF-8 to UTF-8, iconv also serves as the check for valid input.
    iconv_t converter = iconv_open("UTF-8", encoding);
    if (reinterpret_cast<std::intptr_t>(converter) == -1) {
        return std::nullopt;
    }
    std::string text(3 * bytes.size(), '\0');
    char* in = bytes.data();
    char* out = text.data();
    std::size_t in_left = bytes.size();
    std::size_t out_left = text.size();
    iconv(converter, &in, &in_left, &out, &out_left);
    iconv_close(converter);
    if (in_left > 0) {
        return std::nullopt;
    }
    text.resize(text.size() - out_left);
    return text;
}

/// Without a mark, UTF-16 shows in the zero half of the first character, which is ASCII in
/// every format that we read.
const char* utf16_variant(std::string_view bytes) {
    if (bytes.size() < 2) {
        return nullptr;
    }
    if (bytes.starts_with("\xFF\xFE") || (bytes[0] != '\0' && bytes[1] == '\0')) {
        return "UTF-16LE";
    }
    if (bytes.starts_with("\xFE\xFF") || (bytes[0] == '\0' && bytes[1] != '\0')) {
        return "UTF-16BE";
    }
    return nullptr;
}

std::optional<std::string> as_utf8(std::string bytes, bool& guessed) {
    if (const char* variant = utf16_variant(bytes)) {
        return to_utf8(bytes, variant);
    }
    if (std::ranges::all_of(bytes, [](unsigned char byte) { return byte < 0x80; })) {
        return bytes;
    }
    for (const char* encoding : {"UTF-8", "WINDOWS-1252", "ISO-8859-1"}) {
        if (auto text = to_utf8(bytes, encoding)) {
            return text;
        }
        guessed = true;
    }
    return std::nullopt;
}

void unify_line_ends(std::string& text) {
    if (text.find('\r') == std::string::npos) {
        return;
    }
    std::size_t written = 0;
    char previous = '\0';
    for (const char character : text) {
        if (character != '\n' || previous != '\r') {
            text[written++] = character == '\r' ? '\n' : character;
        }
        previous = character;
    }
    text.resize(written);
}

}  // namespace

FileContent decode_text(FileContent file) {
    std::optional<std::string> text = as_utf8(std::move(file.bytes), file.encoding_guessed);
    if (!text || text->find('\0') != std::string::npos) {
        throw FileError(file.name, "the content is neither text nor a known binary format");
    }
    constexpr std::string_view byte_order_mark = "\xEF\xBB\xBF";
    if (text->starts_with(byte_order_mark)) {
        text->erase(0, byte_order_mark.size());
    }
    // DOS programs end a file with Ctrl-Z.
    if (text->ends_with('\x1A')) {
        text->pop_back();
    }
    unify_line_ends(*text);
    file.bytes = std::move(*text);
    return file;
}

}  // namespace blockhub
