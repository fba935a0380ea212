#include "core/io/cell_reader.h"

#include <algorithm>
#include <utility>

namespace blockhub {
namespace {

char separator_of(std::string_view line) {
    std::string unquoted;
    bool quoted = false;
    for (const char character : trim(line)) {
        quoted = quoted != (character == '"');
        unquoted += quoted ? '"' : character;
    }
    // Tabs that merely align columns come in runs, or with blanks.
    const auto has = [&](std::string_view part) {
        return unquoted.find(part) != std::string::npos;
    };
    if (has(";")) {
        return ';';
    }
    if (has("\t") && !has("\t\t") && !has(" \t") && !has("\t ") && !has(",\t")) {
        return '\t';
    }
    return has(",") ? ',' : ' ';
}

}  // namespace

CellReader::CellReader(const FileContent& text, std::stop_token stop)
    : lines_(text, std::move(stop)) {}

bool CellReader::next() {
    while (lines_.next()) {
        const std::string_view line = trim(lines_.line());
        if (line.starts_with('#')) {
            continue;
        }
        separator_ = separator_ ? *separator_ : separator_of(line);
        split(line, *separator_);
        if (!cells_.empty()) {
            return true;
        }
    }
    return false;
}

void CellReader::split(std::string_view line, char separator) {
    cells_.clear();
    std::string cell;
    const auto end_cell = [&] {
        if (separator != ' ' || !cell.empty()) {
            cells_.emplace_back(trim(cell));
        }
        cell.clear();
    };
    bool quoted = false;
    for (std::size_t at = 0; at < line.size(); ++at) {
        const char character = line[at];
        if (quoted && line.substr(at, 2) == "\"\"") {
            cell += line[at++];
        } else if (character == '"' && (quoted || trim(cell).empty())) {
            quoted = !quoted;
        } else if (!quoted && (separator == ' ' ? is_blank(character) : character == separator)) {
            end_cell();
        } else {
            cell += character;
        }
    }
    if (quoted) {
        fail("a quotation mark is not closed on this line");
    }
    end_cell();
    while (!cells_.empty() && cells_.back().empty()) {
        cells_.pop_back();
    }
}

std::string CellReader::with_decimal_point(int cell) const {
    std::string word = cells_[cell];
    if (separator_ == ';') {
        std::ranges::replace(word, ',', '.');
    }
    return word;
}

bool CellReader::is_number(int cell) const {
    return parse_number(with_decimal_point(cell)).has_value();
}

double CellReader::finite_number(int cell, std::string_view what) const {
    // A message should quote the cell as the file has it.
    const bool respell = separator_ == ';' && is_number(cell);
    return respell ? lines_.finite_number(with_decimal_point(cell), what)
                   : lines_.finite_number(cells_[cell], what);
}

}  // namespace blockhub
