#include "core/mip/name_search.h"

#include <string>

#include "core/support/indices.h"

namespace blockhub {
namespace {

char folded(char letter) {
    return letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter - 'A' + 'a') : letter;
}

/// Unlike fnmatch, it takes the brackets of names such as x[1] literally.
bool matches_wildcards(std::string_view name, std::string_view pattern) {
    std::size_t at = 0;
    std::size_t after_star = 0;
    std::size_t star_covers_to = 0;
    for (std::size_t letter = 0; letter < name.size();) {
        if (at < pattern.size() && pattern[at] == '*') {
            after_star = ++at;
            star_covers_to = letter;
        } else if (at < pattern.size() &&
                   (pattern[at] == '?' || folded(pattern[at]) == folded(name[letter]))) {
            ++at;
            ++letter;
        } else if (after_star > 0) {
            at = after_star;
            letter = ++star_covers_to;
        } else {
            return false;
        }
    }
    return pattern.find_first_not_of('*', at) == std::string_view::npos;
}

}  // namespace

NameMatches find_by_name(const Model& model, std::string_view text) {
    const std::string around = text.find_first_of("*?") == std::string_view::npos ? "*" : "";
    const std::string pattern = around + std::string(text) + around;
    const auto matching = [&](const auto& items) {
        std::vector<int> found;
        for (int index = 0; index < size_of(items); ++index) {
            if (matches_wildcards(items[index].name, pattern)) {
                found.push_back(index);
            }
        }
        return found;
    };
    return {matching(model.rows), matching(model.columns)};
}

}  // namespace blockhub
