#include "core/io/table_reader.h"

#include <fmt/core.h>

#include <algorithm>

#include "core/io/file_error.h"
#include "core/io/limits.h"
#include "core/io/text.h"
#include "core/support/indices.h"

namespace blockhub {
namespace {

using Cells = std::vector<std::string_view>;

void split_at_commas(std::string_view line, Cells& cells) {
    cells.clear();
    while (!line.empty()) {
        const std::size_t end = std::min(line.find(','), line.size());
        std::string_view cell = trim(line.substr(0, end));
        if (cell.size() >= 2 && cell.starts_with('"') && cell.ends_with('"')) {
            cell = cell.substr(1, cell.size() - 2);
        }
        cells.push_back(cell);
        line = trim(line.substr(std::min(end + 1, line.size())));
    }
}

/// False at the end of the text.
bool next_row(LineReader& lines, Cells& cells) {
    while (lines.next()) {
        const std::string_view line = trim(lines.line());
        if (line.starts_with('#')) {
            continue;
        }
        if (line.find(',') != std::string_view::npos) {
            split_at_commas(line, cells);
        } else {
            split_words(line, cells);
        }
        return true;
    }
    return false;
}

bool is_number(std::string_view cell) {
    return parse_number(cell).has_value();
}

/// Where the coordinates are in the lines of a table, going by its first.
struct CoordinateColumns {
    int first = 0;
    int count = 0;
    std::size_t cells = 0;
};

CoordinateColumns find_coordinates(const LineReader& lines, const Cells& cells) {
    CoordinateColumns columns{.first = is_number(cells[0]) ? 0 : 1, .cells = cells.size()};
    while (columns.first + columns.count < size_of(cells) &&
           is_number(cells[columns.first + columns.count])) {
        ++columns.count;
    }
    if (columns.count != 2 && columns.count != 3) {
        lines.fail("expected two or three coordinates, after an optional label");
    }
    return columns;
}

bool holds_matrix(const FileContent& text) {
    LineReader lines(text);
    Cells cells;
    if (!next_row(lines, cells) || !std::ranges::all_of(cells, is_number)) {
        return false;
    }
    const int width = size_of(cells);
    int height = 1;
    while (width <= 3 && height <= width && next_row(lines, cells)) {
        ++height;
    }
    return width > 3 || width == height;
}

}  // namespace

SparseMatrix read_matrix_table(const FileContent& text, const std::stop_token& stop) {
    LineReader lines(text, stop);
    std::vector<SparseMatrix::Triplet> entries;
    Cells cells;
    int size = 0;
    int row = 0;
    for (; next_row(lines, cells); ++row) {
        size = row == 0 ? size_of(cells) : size;
        if (size > max_nodes) {
            lines.fail(fmt::format("{} columns are more than the limit of {}", size, max_nodes));
        }
        if (size_of(cells) != size) {
            lines.fail(fmt::format("expected {} values as in the first row, found {}", size,
                                   cells.size()));
        }
        if (row == size) {
            lines.fail(fmt::format("a square matrix of {} columns cannot have more rows", size));
        }
        for (int column = 0; column < size; ++column) {
            const double value = lines.finite_number(cells[column], "the value");
            if (value < 0) {
                lines.fail(fmt::format("the value {} in column {} is negative",
                                       in_quotes(cells[column]), column + 1));
            }
            if (value > 0) {
                entries.push_back({row, column, value});
            }
        }
    }
    if (row == 0 || row < size) {
        lines.fail(fmt::format("the matrix ends after {} of its {} rows", row, size));
    }
    return {size, size, entries};
}

NetworkData read_coordinate_table(const FileContent& text, const std::stop_token& stop) {
    LineReader lines(text, stop);
    Cells cells;
    bool has_row = next_row(lines, cells);
    if (has_row && std::ranges::none_of(cells, is_number)) {
        has_row = next_row(lines, cells);
    }
    if (!has_row) {
        lines.fail("expected lines of coordinates, found none");
    }
    const CoordinateColumns columns = find_coordinates(lines, cells);
    NetworkData data{.file = text.name, .dimensions = columns.count};
    for (; has_row; has_row = next_row(lines, cells)) {
        if (cells.size() != columns.cells) {
            lines.fail(fmt::format("expected {} values as for the first node, found {}",
                                   columns.cells, cells.size()));
        }
        Point& point = data.points.emplace_back();
        for (int axis = 0; axis < columns.count; ++axis) {
            point[axis] = lines.finite_number(cells[columns.first + axis], "the coordinate");
        }
        if (columns.first > 0) {
            data.labels.emplace_back(cells[0]);
        }
    }
    return data;
}

NetworkData read_table(const FileContent& text, NetworkPart part, const std::stop_token& stop) {
    if (part == NetworkPart::Matrix || (part == NetworkPart::Everything && holds_matrix(text))) {
        return {.file = text.name, .matrix = read_matrix_table(text, stop)};
    }
    return read_coordinate_table(text, stop);
}

}  // namespace blockhub
