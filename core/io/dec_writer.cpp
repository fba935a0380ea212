#include "core/io/dec_writer.h"

#include <fmt/core.h>

#include <algorithm>

#include "core/io/text.h"
#include "core/io/write_file.h"
#include "core/support/indices.h"
#include "core/support/wording.h"

namespace blockhub {
namespace {

/// GCG splits such a name into several tokens, and then ignores the file without a word.
bool gcg_would_split(const Row& row) {
    return row.name.find_first_of("-+:<>= \\") != std::string::npos ||
           row.name.find_first_of("0123456789") == 0;
}

}  // namespace

std::string format_dec(const Model& model, const Structure& structure) {
    const int blocks = size_of(structure.blocks);
    const std::vector<int> order = order_by_block(structure.row_block, blocks);
    std::string text = fmt::format("PRESOLVED\n0\nNBLOCKS\n{}\n", blocks);
    auto next = order.begin();
    const auto list_rows = [&](int count) {
        for (int row = 0; row < count; ++row) {
            text += model.rows[*next++].name + '\n';
        }
    };
    for (int block = 0; block < blocks; ++block) {
        text += fmt::format("BLOCK {}\n", block + 1);
        list_rows(structure.blocks[block].rows);
    }
    text += "MASTERCONSS\n";
    list_rows(structure.quality.border_rows);
    return text;
}

std::vector<std::string> save_dec(const std::filesystem::path& path, const Model& model,
                                  const Structure& structure) {
    write_file(path, format_dec(model, structure));
    const auto example = std::ranges::find_if(model.rows, gcg_would_split);
    if (example == model.rows.end()) {
        return {};
    }
    return {fmt::format(
        "GCG will not read {}, such as {}: it splits names at blanks, at - + : < > = and after "
        "leading digits. Rename these rows to use the file there.",
        counted(std::ranges::count_if(model.rows, gcg_would_split), "row name"),
        in_quotes(example->name))};
}

}  // namespace blockhub
