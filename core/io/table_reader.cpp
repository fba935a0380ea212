#include "core/io/table_reader.h"

#include <fmt/core.h>

#include <algorithm>

#include "core/io/cell_reader.h"
#include "core/io/limits.h"
#include "core/support/indices.h"

namespace blockhub {
namespace {

int numbers_in_row(const CellReader& table) {
    int count = 0;
    for (int cell = 0; cell < size_of(table.cells()); ++cell) {
        count += table.is_number(cell) ? 1 : 0;
    }
    return count;
}

/// Which cells of a row hold what. -1 is none.
struct CoordinateColumns {
    std::vector<int> axes;
    int label = -1;
};

int column_headed(const std::vector<std::string>& header, std::string_view name) {
    const auto found = std::ranges::find(header, name, lower_case);
    return found == header.end() ? -1 : static_cast<int>(found - header.begin());
}

/// Goes by the header, which may be empty, and by the first row of values.
CoordinateColumns find_coordinates(const std::vector<std::string>& header,
                                   const CellReader& table) {
    const int width = size_of(table.cells());
    CoordinateColumns columns;
    if (column_headed(header, "x") >= 0 && column_headed(header, "y") >= 0) {
        if (size_of(header) != width) {
            table.fail(
                fmt::format("expected {} values as in the header, found {}", header.size(), width));
        }
        columns.axes = {column_headed(header, "x"), column_headed(header, "y"),
                        column_headed(header, "z")};
        std::erase(columns.axes, -1);
        columns.label = std::max(column_headed(header, "label"), column_headed(header, "name"));
    } else {
        for (int cell = table.is_number(0) ? 0 : 1; cell < width && table.is_number(cell); ++cell) {
            columns.axes.push_back(cell);
        }
        // Text after the numbers must not pass for a label if it is a damaged z.
        if (columns.axes.size() != 3 &&
            (columns.axes.size() != 2 || columns.axes.back() + 1 < width)) {
            table.fail(
                "expected two or three coordinates after an optional label, or a header with x and "
                "y");
        }
    }
    for (int cell = 0; cell < width && columns.label < 0; ++cell) {
        if (!table.is_number(cell) && !table.cells()[cell].empty()) {
            columns.label = cell;
        }
    }
    return columns;
}

bool holds_matrix(const FileContent& text) {
    CellReader table(text);
    if (!table.next() || !table.is_number(0)) {
        return false;
    }
    if (numbers_in_row(table) > 3) {
        return true;
    }
    const int width = size_of(table.cells());
    int height = 1;
    while (height <= width && table.next()) {
        ++height;
    }
    return width == height;
}

}  // namespace

bool looks_like_table(const FileContent& text) {
    CellReader table(text);
    for (int row = 0; row < 2 && table.next(); ++row) {
        const int numbers = numbers_in_row(table);
        if (numbers >= 2 && 2 * numbers >= size_of(table.cells())) {
            return true;
        }
    }
    return false;
}

SparseMatrix read_matrix_table(const FileContent& text, const std::stop_token& stop) {
    CellReader table(text, stop);
    std::vector<SparseMatrix::Triplet> entries;
    int size = 0;
    int row = 0;
    for (; table.next(); ++row) {
        const int width = size_of(table.cells());
        size = row == 0 ? width : size;
        if (size > max_nodes) {
            table.fail(fmt::format("{} columns are more than the limit of {}", size, max_nodes));
        }
        if (width != size) {
            table.fail(
                fmt::format("expected {} values as in the first row, found {}", size, width));
        }
        if (row == size) {
            table.fail(fmt::format("a square matrix of {} columns cannot have more rows", size));
        }
        for (int column = 0; column < size; ++column) {
            const double value = table.finite_number(column, "the value");
            if (value < 0) {
                table.fail(fmt::format("the value {} in column {} is negative",
                                       in_quotes(table.cells()[column]), column + 1));
            }
            if (value > 0) {
                entries.push_back({row, column, value});
            }
        }
    }
    if (row == 0 || row < size) {
        table.fail(fmt::format("the matrix ends after {} of its {} rows", row, size));
    }
    return {size, size, entries};
}

NetworkData read_coordinate_table(const FileContent& text, const std::stop_token& stop) {
    CellReader table(text, stop);
    std::vector<std::string> header;
    bool has_row = table.next();
    if (has_row && numbers_in_row(table) == 0) {
        header = table.cells();
        has_row = table.next();
    }
    if (!has_row) {
        table.fail("expected lines of coordinates, found none");
    }
    const CoordinateColumns columns = find_coordinates(header, table);
    const std::size_t width = table.cells().size();
    NetworkData data{.file = text.name, .dimensions = size_of(columns.axes)};
    for (; has_row; has_row = table.next()) {
        if (table.cells().size() != width) {
            table.fail(fmt::format("expected {} values as for the first node, found {}", width,
                                   table.cells().size()));
        }
        Point& point = data.points.emplace_back();
        for (int axis = 0; axis < data.dimensions; ++axis) {
            point[axis] = table.finite_number(columns.axes[axis], "the coordinate");
        }
        if (columns.label >= 0) {
            data.labels.push_back(table.cells()[columns.label]);
        }
    }
    if (text.encoding_guessed && !data.labels.empty()) {
        data.notes.emplace_back(guessed_encoding_note);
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
