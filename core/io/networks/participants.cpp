#include "core/io/networks/participants.h"

#include <fmt/format.h>

#include <cctype>
#include <map>
#include <set>

#include "core/io/first_rules/grid.h"
#include "core/io/text/encoding.h"
#include "core/io/text/file_error.h"
#include "core/io/text/text.h"
#include "core/support/indices.h"
#include "core/support/wording.h"

namespace blockhub {
namespace {

/// Its runs of letters and of digits, in lower case and without leading zeros, each between blanks.
/// So "sub-007" occurs in "SUB7_run1.csv", and not in "sub-70.csv".
std::string comparable(std::string_view name) {
    std::string text = " ";
    for (const unsigned char letter : lower_case(name)) {
        const bool is_digit = std::isdigit(letter) != 0;
        const bool is_part = is_digit || std::isalpha(letter) != 0 || letter >= 0x80;
        const bool after_digit = std::isdigit(static_cast<unsigned char>(text.back())) != 0;
        if (text.back() != ' ' && (!is_part || is_digit != after_digit)) {
            text += ' ';
        }
        if (is_digit && text.ends_with(" 0")) {
            text.pop_back();
        }
        text += is_part ? std::string(1, static_cast<char>(letter)) : "";
    }
    return text.back() == ' ' ? text : text + ' ';
}

/// Takes off the words that all of the comparable texts have at their start, such as "sub".
std::vector<std::string> without_common_start(std::vector<std::string> texts) {
    while (texts.size() > 1 && texts[0].size() > 1) {
        const std::string start = texts[0].substr(0, texts[0].find(' ', 1) + 1);
        if (!std::ranges::all_of(texts, [&](const auto& one) { return one.starts_with(start); })) {
            break;
        }
        for (std::string& text : texts) {
            text.erase(0, start.size() - 1);
        }
    }
    return texts;
}

/// For each name, the id that occurs first in it, and of those the longest. -1 if there is none,
/// or several.
std::vector<int> ids_in_names(const std::vector<std::string>& names,
                              const std::vector<std::string>& ids) {
    std::vector<int> found;
    for (const std::string& name : names) {
        std::pair best{std::ssize(name), std::ptrdiff_t{0}};
        int& chosen = found.emplace_back(-1);
        for (int id = 0; id < size_of(ids); ++id) {
            const std::size_t place = ids[id].size() > 1 ? name.find(ids[id]) : std::string::npos;
            const std::pair rank{static_cast<std::ptrdiff_t>(place), -std::ssize(ids[id])};
            if (place != std::string::npos && rank <= best) {
                chosen = rank < best ? id : -1;
                best = rank;
            }
        }
    }
    return found;
}

class Participants {
public:
    Participants(const detail::Grid& grid, const Cohort& cohort) : grid_(grid), cohort_(cohort) {
        // A title above the headings has fewer cells.
        const auto header = std::ranges::find_if(
            grid.rows, [](const detail::GridRow& row) { return row.width() >= 2; });
        if (grid.rows.end() - header < 2) {
            throw FileError(grid.name, "expected headings, and a row for each participant");
        }
        for (int column = 0; column < header->width(); ++column) {
            headings_.push_back(header->text(column));
        }
        body_ = {header + 1, grid.rows.end()};
    }

    [[nodiscard]] SubjectGroups groups(const std::string& wanted) const {
        SubjectGroups groups;
        const std::vector<int> row_of = match_subjects(groups.notes);
        const int column = group_column(wanted, row_of);
        const std::map<std::string, std::string> values = values_in(column, row_of);
        if (values.size() != 2) {
            throw FileError(
                grid_.name,
                fmt::format("the column {} has {} among these subjects, and a "
                            "comparison needs exactly two",
                            in_quotes(headings_[column]), counted(size_of(values), "value")));
        }
        groups.column = headings_[column];
        groups.names = {values.begin()->second, values.rbegin()->second};
        std::vector<std::string> left_out;
        for (int subject = 0; subject < size_of(row_of); ++subject) {
            const std::string value = value_at(row_of[subject], column);
            groups.group_of.push_back(value.empty() ? -1 : value == values.begin()->first ? 0 : 1);
            if (value.empty()) {
                left_out.push_back(cohort_.subjects[subject].name);
            }
        }
        if (!left_out.empty()) {
            groups.notes.push_back(fmt::format("In neither group: {}.", fmt::join(left_out, ", ")));
        }
        return groups;
    }

private:
    /// In lower case. Empty if the row is -1 or the value is marked as missing.
    [[nodiscard]] std::string value_at(int row, int column) const {
        const std::string value = row < 0 ? "" : lower_case(trim(body_[row].text(column)));
        return value == "n/a" || value == "na" || value == "nan" ? "" : value;
    }

    /// Each with its first spelling.
    [[nodiscard]] std::map<std::string, std::string> values_in(int column,
                                                               const std::vector<int>& rows) const {
        std::map<std::string, std::string> values;
        for (const int row : rows) {
            if (const std::string value = value_at(row, column); !value.empty()) {
                values.emplace(value, body_[row].text(column));
            }
        }
        return values;
    }

    [[nodiscard]] std::vector<std::string> comparable_ids(int column) const {
        std::vector<std::string> ids;
        for (const detail::GridRow& row : body_) {
            // A large number's shortest form has an exponent.
            ids.push_back(comparable(row.is_number(column)
                                         ? fmt::format("{:.15g}", row.number(column))
                                         : row.text(column)));
        }
        return ids;
    }

    /// The subjects' names, without the words that all of them have at the end, such as "scale 33".
    [[nodiscard]] std::vector<std::string> comparable_names() const {
        std::vector<std::string> names;
        for (const Network& subject : cohort_.subjects) {
            // Of a stack's subject, only the number counts.
            const std::size_t mark = subject.name.rfind(subject_mark);
            names.push_back(
                comparable(mark == std::string::npos ? subject.name : subject.name.substr(mark)));
        }
        while (names.size() > 1 && names[0].size() > 1) {
            const std::string ending = names[0].substr(names[0].rfind(' ', names[0].size() - 2));
            if (!std::ranges::all_of(names,
                                     [&](const auto& one) { return one.ends_with(ending); })) {
                break;
            }
            for (std::string& name : names) {
                name.resize(name.size() - ending.size() + 1);
            }
        }
        return names;
    }

    /// For subjects that are numbers from 1, by a column that holds just 0, 1, 2 and so on, in any
    /// order. Empty if there is none.
    [[nodiscard]] std::vector<int> rows_counted_from_zero(
        const std::vector<std::string>& names) const {
        for (int column = 0; column < size_of(headings_); ++column) {
            std::vector<std::string> ids;
            std::vector<double> numbers;
            for (const detail::GridRow& row : body_) {
                numbers.push_back(parse_number(trim(row.text(column))).value_or(-1));
                ids.push_back(comparable(fmt::format("{:.15g}", numbers.back() + 1)));
            }
            std::ranges::sort(numbers);
            if (std::ranges::equal(numbers, first_indices(size_of(numbers)))) {
                return ids_in_names(names, ids);
            }
        }
        return {};
    }

    [[nodiscard]] std::vector<int> match_subjects(std::vector<std::string>& notes) const {
        const std::vector<std::string> names = comparable_names();
        const auto matched = [](const std::vector<int>& rows) {
            std::set<int> distinct(rows.begin(), rows.end());
            distinct.erase(-1);
            return size_of(distinct);
        };
        std::vector<int> best;
        for (int column = 0; column < size_of(headings_); ++column) {
            // Only one of the two may have a prefix, as with "sub-07" and "07_sc.csv".
            const std::vector<std::string> ids = comparable_ids(column);
            for (const std::vector<int>& rows :
                 {ids_in_names(names, ids),
                  ids_in_names(without_common_start(names), without_common_start(ids))}) {
                if (matched(rows) > matched(best)) {
                    best = rows;
                }
            }
        }
        if (std::vector<int> rows = rows_counted_from_zero(names);
            matched(rows) == size_of(names) && matched(best) < size_of(names)) {
            notes.emplace_back("The table counts the subjects from 0.");
            return rows;
        }
        const bool is_stack = cohort_.subjects[0].name.find(subject_mark) != std::string::npos;
        if (is_stack && matched(best) < size_of(names) &&
            body_.size() == names.size() + cohort_.skipped.size()) {
            notes.emplace_back("The table's rows are taken in the order of the stack.");
            best.clear();
            for (const std::string& name : names) {
                const double number = parse_number(trim(name)).value_or(0);
                best.push_back(number <= size_of(body_) ? static_cast<int>(number) - 1 : -1);
            }
        }
        if (2 * matched(best) < std::min(size_of(names), size_of(body_))) {
            throw FileError(grid_.name, "no column has the ids of the subjects, such as " +
                                            in_quotes(cohort_.subjects[0].name));
        }
        return best;
    }

    [[nodiscard]] int group_column(const std::string& wanted, const std::vector<int>& rows) const {
        static const std::set<std::string> usual{"group", "diagnosis", "dx", "condition"};
        std::vector<int> two_valued;
        for (int column = 0; column < size_of(headings_); ++column) {
            const std::string heading = lower_case(headings_[column]);
            if (wanted.empty()
                    ? usual.contains(heading)
                    : heading == lower_case(wanted) || wanted == std::to_string(column + 1)) {
                return column;
            }
            if (values_in(column, rows).size() == 2) {
                two_valued.push_back(column);
            }
        }
        if (!wanted.empty() || two_valued.size() != 1) {
            throw FileError(grid_.name, fmt::format("choose the column of the groups with "
                                                    "--group-column; the table has: {}",
                                                    fmt::join(headings_, ", ")));
        }
        return two_valued.front();
    }

    const detail::Grid& grid_;
    const Cohort& cohort_;
    std::vector<std::string> headings_;
    std::span<const detail::GridRow> body_;
};

}  // namespace

SubjectGroups open_groups(const std::filesystem::path& path, const Cohort& cohort,
                          const std::string& column) {
    const detail::Grid grid = detail::read_grid(decode_text(read_file(path)));
    return Participants(grid, cohort).groups(column);
}

}  // namespace blockhub
