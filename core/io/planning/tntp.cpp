#include <fmt/core.h>

#include <algorithm>
#include <cmath>

#include "core/io/planning/planning_formats.h"
#include "core/io/text/limits.h"
#include "core/io/text/text.h"
#include "core/support/amount_text.h"
#include "core/support/indices.h"

namespace blockhub::detail {
namespace {

class TntpParser {
public:
    TntpParser(const FileContent& text, const TableRequest& request)
        : lines_(text, request.stop), request_(request), parts_{text.name} {}

    FileParts parse() && {
        while (lines_.next()) {
            std::string line = lower_case(trim(lines_.line().substr(0, lines_.line().find('~'))));
            if (line.starts_with('<')) {
                read_metadata(line);
                continue;
            }
            std::ranges::replace_if(
                line, [](char letter) { return letter == ':' || letter == ';'; }, ' ');
            split_words(line, words_);
            if (!words_.empty()) {
                has_links_ ? read_link() : read_trips();
            }
        }
        finish();
        return std::move(parts_);
    }

private:
    void read_metadata(std::string_view line) {
        const double value = parse_number(trim(line.substr(line.find('>') + 1))).value_or(0);
        has_links_ = has_links_ || line.starts_with("<number of links");
        if (line.starts_with("<number of zones") && value >= 1) {
            check_node_count(parts_.file, lines_.line_number(),
                             static_cast<std::size_t>(std::min(value, 1e18)));
            zones_ = static_cast<int>(value);
        }
        stated_total_ = line.starts_with("<total od flow") ? value : stated_total_;
        first_through_node_ = line.starts_with("<first thru node") ? value : first_through_node_;
    }

    /// From 0.
    int node(std::string_view word) {
        const int number = lines_.count(word, "the node");
        const int most = has_links_ ? max_listed_places : max_nodes;
        if (number < 1 || number > most) {
            lines_.fail(fmt::format("the node {} is not from 1 to {}", number, most));
        }
        size_ = std::max(size_, number);
        return number - 1;
    }

    void add(int from, int to, std::string_view word) {
        entries_.push_back({from, to, lines_.finite_number(word, "the value")});
        if (entries_.back().value < 0 && first_negative_.empty()) {
            first_negative_ = fmt::format("line {}", lines_.line_number());
        }
    }

    void read_trips() {
        std::size_t at = 0;
        if (words_[0] == "origin" && words_.size() > 1) {
            origin_ = node(words_[1]);
            at = 2;
        }
        if (origin_ < 0 || words_.size() % 2 != 0) {
            lines_.fail(
                "expected \"Origin\" and its number, then \"destination : trips;\" for each");
        }
        for (; at < words_.size(); at += 2) {
            add(origin_, node(words_[at]), words_[at + 1]);
        }
    }

    /// Its two nodes, capacity, length and free-flow time come first.
    void read_link() {
        const std::size_t column = request_.options.distance_variable == "free_flow_time" ? 4 : 3;
        if (words_.size() <= column) {
            lines_.fail("expected a link's two nodes, capacity, length and free-flow time");
        }
        const int from = node(words_[0]);
        add(from, node(words_[1]), words_[column]);
        // A link of no length is still a link, where a matrix takes 0 for none.
        constexpr double next_to_nothing = 1e-9;
        entries_.back().value += entries_.back().value == 0 ? next_to_nothing : 0;
    }

    void finish() {
        if (has_links_) {
            const auto order = [](const SparseMatrix::Triplet& link) {
                return std::tuple(link.row, link.column, link.value);
            };
            std::ranges::sort(entries_, {}, order);
            const auto same_ends = [](const auto& one, const auto& other) {
                return one.row == other.row && one.column == other.column;
            };
            entries_.erase(std::unique(entries_.begin(), entries_.end(), same_ends),
                           entries_.end());
        }
        size_ = std::max(size_, zones_);
        if (entries_.empty() || (has_links_ && request_.role == Role::Flows)) {
            throw FileError(
                parts_.file,
                entries_.empty()
                    ? "the file has neither trips nor links"
                    : "the file holds links; give it with --distances, beside the trips");
        }
        MatrixPart matrix{.name = !has_links_ ? ""
                                  : request_.options.distance_variable == "free_flow_time"
                                      ? "free_flow_time"
                                      : "length",
                          .values = SparseMatrix(size_, size_, entries_),
                          .listed = has_links_,
                          .first_negative = first_negative_,
                          .directed = true,
                          .meaning = has_links_ ? Meaning::Distances : Meaning::Flows,
                          .key_heading = "zone node"};
        std::ranges::transform(first_indices(size_), std::back_inserter(matrix.keys),
                               [](int node) { return std::to_string(node + 1); });
        if (const double total = matrix.values.sum();
            !has_links_ && stated_total_ > 0 &&
            std::abs(total - stated_total_) > 1e-3 * stated_total_) {
            parts_.notes.push_back(
                fmt::format("The trips add up to {}, but the file states {}. It may be cut short.",
                            amount_text(total), amount_text(stated_total_)));
        }
        if (has_links_ && first_through_node_ > 1) {
            parts_.notes.emplace_back(
                "Shortest paths may pass through zones, which the file's first through node "
                "forbids.");
        }
        parts_.matrices.push_back(std::move(matrix));
    }

    LineReader lines_;
    const TableRequest& request_;
    FileParts parts_;
    std::vector<std::string_view> words_;
    bool has_links_ = false;
    int zones_ = 0;
    double stated_total_ = 0;
    double first_through_node_ = 0;
    int size_ = 0;
    int origin_ = -1;
    std::vector<SparseMatrix::Triplet> entries_;
    std::string first_negative_;
};

}  // namespace

bool looks_like_tntp(const FileContent& text) {
    const std::string start = lower_case(std::string_view(text.bytes).substr(0, 2000));
    return start.find("<number of zones>") != std::string::npos ||
           start.find("<end of metadata>") != std::string::npos;
}

FileParts read_tntp(const FileContent& text, const TableRequest& request) {
    return TntpParser(text, request).parse();
}

void without_row_ends(FileContent& text) {
    std::string& bytes = text.bytes;
    for (std::size_t at = 0; (at = bytes.find(';', at)) != std::string::npos; ++at) {
        const std::size_t next = bytes.find_first_not_of(" \t", at + 1);
        if (next != std::string::npos && bytes[next] != '\n') {
            return;
        }
    }
    if (bytes.find(';') != std::string::npos) {
        std::ranges::replace(bytes, ';', ' ');
    }
}

}  // namespace blockhub::detail
