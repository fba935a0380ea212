#pragma once

#include "core/documents/saving/saved_work.h"
#include "core/io/assembly/node_values.h"
#include "core/io/models/block_file.h"
#include "core/io/models/dec_reader.h"
#include "core/io/models/mps_reader.h"
#include "core/io/models/mps_writer.h"
#include "core/io/models/smps_reader.h"
#include "core/io/networks/lookup_table.h"
#include "core/io/networks/participants.h"
#include "core/io/networks/region_files.h"
#include "core/io/open_cohort.h"
#include "core/io/open_instance.h"
#include "core/io/surfaces/surface_file.h"
#include "tests/support/models.h"
#include "tests/support/test_data.h"

namespace blockhub::test {

inline std::filesystem::path as_file(const std::string& name, const std::string& bytes) {
    static const ScratchFolder folder;
    return folder.write(name, bytes);
}

inline void feed_model(const std::string& reader, const FileContent& file) {
    const Model model = (reader == "mps" ? read_mps : read_lp)(decode_text(file), {});
    try {
        read_mps({"written", format_mps(model)});
    } catch (const FileError& error) {
        throw std::logic_error(error.what());
    }
}

/// The three files stand one after the other.
inline void feed_smps(const FileContent& file) {
    const std::string text = decode_text(file).bytes;
    const std::size_t time = std::min(text.find("TIME"), text.size());
    const std::size_t stoch = std::min(text.find("STOCH", time), text.size());
    read_smps({"core", text.substr(0, time)}, {"time", text.substr(time, stoch - time)},
              {"stoch", text.substr(stoch)});
}

/// Flows, then coordinates, then distances, with a line "@@" between them.
inline void feed_joined(const std::string& bytes) {
    constexpr std::string_view mark = "\n@@\n";
    NetworkOptions options;
    std::size_t end = bytes.find(mark);
    const FileContent flows{"flows", bytes.substr(0, end)};
    for (const auto& [name, path] :
         {std::pair("places", &options.coordinates), std::pair("distances", &options.distances)}) {
        if (end != std::string::npos) {
            const std::size_t start = end + mark.size();
            end = bytes.find(mark, start);
            *path = as_file(name, bytes.substr(start, end - start));
        }
    }
    read_instance(flows, options);
}

/// As work on a model, and on a network.
inline void feed_saved(const FileContent& file) {
    static const auto model = std::make_shared<const Input>(
        Input{.instance = std::make_shared<const Instance>(lp_model(three_bins))});
    static const auto network = read_input("sample:crossing", {});
    try {
        read_work(file, model);
    } catch (const FileError&) {
        read_work(file, network);
    }
}

/// The tables that go with a network of three nodes, or a cohort of four. False for other readers.
inline bool feed_side_table(const std::string& reader, const std::string& bytes) {
    static const auto towns = std::get<NetworkInstance>(
        read_instance({"towns", "from,to,trips\nAyr,Bath,3\nBath,Cork,4\nCork,Ayr,5\n"},
                      {.needs_distances = false}));
    static const Cohort cohort{
        .subjects = {{.name = "sub-01"}, {.name = "sub-02"}, {.name = "sub-03"}, {.name = "p4"}}};
    if (reader == "lookup") {
        detail::open_lookup_table(as_file(reader, bytes), {1, 2, 5});
    } else if (reader == "groups") {
        open_groups(as_file(reader, bytes), cohort);
    } else if (reader == "modules") {
        open_modules(as_file(reader, bytes), 3);
    } else if (reader == "costs") {
        detail::node_values(towns, as_file(reader, bytes), detail::NodeValue::FixedCost);
    } else {
        return false;
    }
    return true;
}

/// Feeds `bytes` to the reader that a folder of tests/fuzz/inputs is named after. False if it
/// refuses them with a FileError. Any other exception is a fault, and so is a model that cannot be
/// written and read again.
inline bool accepts(const std::string& reader, const std::string& bytes) try {
    static const Model bins = lp_model(three_bins);
    const FileContent file{"input", bytes};
    if (reader == "dec" || reader == "block") {
        (reader == "dec" ? read_dec : read_block)(decode_text(file), bins, {});
    } else if (reader == "blk") {
        read_blk(decode_text(file), bins);
    } else if (reader == "smps") {
        feed_smps(file);
    } else if (reader == "mps" || reader == "lp") {
        feed_model(reader, file);
    } else if (reader == "surface" || reader == "volume") {
        read_surface(file);
    } else if (reader == "joined") {
        feed_joined(bytes);
    } else if (reader == "saved") {
        feed_saved(file);
    } else if (reader == "cohort") {
        open_cohort({as_file(reader, bytes)}, {.needs_distances = false});
    } else if (!feed_side_table(reader, bytes)) {
        read_instance(
            file, {.needs_distances = false,
                   .rules = reader == "first-rules" ? ReadingRules::First : ReadingRules::Second});
    }
    return true;
} catch (const FileError&) {
    return false;
}

}  // namespace blockhub::test
