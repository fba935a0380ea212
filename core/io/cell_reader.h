#pragma once

#include <optional>
#include <stop_token>
#include <string>
#include <string_view>
#include <vector>

#include "core/io/text.h"

namespace blockhub {

/// Walks the rows of a table in decoded text, which must outlive it. The first row settles whether
/// semicolons, tabs, commas or blanks separate the cells. Cells may be in double quotes.
class CellReader {
public:
    explicit CellReader(const FileContent& text, std::stop_token stop = {});

    /// Moves to the next row that has a value and is no # comment; false at the end.
    /// Throws ReadingStopped.
    bool next();
    /// Trimmed, without their quotes, and without empty ones at the end of the row.
    [[nodiscard]] const std::vector<std::string>& cells() const { return cells_; }

    /// Between semicolons, a number may have a decimal comma.
    [[nodiscard]] bool is_number(int cell) const;
    /// Fails unless the cell is a finite number. `what` names it, as in "the coordinate".
    [[nodiscard]] double finite_number(int cell, std::string_view what) const;
    /// Throws a FileError at the current row's line.
    [[noreturn]] void fail(const std::string& cause) const { lines_.fail(cause); }

private:
    void split(std::string_view line, char separator);
    [[nodiscard]] std::string with_decimal_point(int cell) const;

    LineReader lines_;
    std::optional<char> separator_;
    std::vector<std::string> cells_;
};

}  // namespace blockhub
