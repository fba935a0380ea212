#include "core/io/open_instance.h"

#include <algorithm>

#include "core/io/ap_reader.h"
#include "core/io/encoding.h"
#include "core/io/lp_reader.h"
#include "core/io/mat_reader.h"
#include "core/io/mps_reader.h"
#include "core/io/table_reader.h"
#include "core/io/tvb_reader.h"
#include "core/samples/samples.h"
#include "core/support/indices.h"

namespace blockhub {
namespace {

using std::filesystem::path;
using Source = std::variant<Model, NetworkData>;

Source read_source(const path& file, NetworkPart part, const std::string& variable,
                   const std::stop_token& stop) {
    if (is_sample(file)) {
        return make_sample(file);
    }
    FileContent content = read_file(file, stop);
    if (is_mat_file(content)) {
        return read_mat(MatFile(file, content), content.name, part, variable);
    }
    if (is_zip(content)) {
        return read_tvb(content, part, stop);
    }
    const FileContent text = decode_text(std::move(content));
    if (const bool lp = looks_like_lp(text); lp || looks_like_mps(text)) {
        Model model = lp ? read_lp(text, stop) : read_mps(text, stop);
        model.name = model.name.empty() ? file.filename().string() : model.name;
        return model;
    }
    if (looks_like_ap(text)) {
        return read_ap(text, stop);
    }
    if (part == NetworkPart::Everything && !looks_like_table(text)) {
        throw FileError(
            text.name, 1,
            "the format is not known; expected MPS, LP, the Australia Post layout, a MATLAB "
            "file, a connectivity zip or a table of numbers");
    }
    return read_table(text, part, stop);
}

std::optional<NetworkData> read_part(const path& file, NetworkPart part,
                                     const std::stop_token& stop) {
    if (file.empty()) {
        return std::nullopt;
    }
    try {
        Source source = read_source(file, part, {}, stop);
        auto* data = std::get_if<NetworkData>(&source);
        if (data == nullptr) {
            throw FileError(file.string(), "the file holds a model, not a part of a network");
        }
        // A matrix that comes with coordinates is a network's flows.
        if (part == NetworkPart::Matrix && !data->points.empty()) {
            data->matrix.reset();
        }
        return std::move(*data);
    } catch (const AmbiguousMatrix&) {
        throw FileError(file.string(), "a file of distances must hold only one square matrix");
    }
}

/// `partner`, if not null, supplies the coordinates where the options name no file.
Instance complete(Source source, const NetworkData* partner, const NetworkOptions& options,
                  const std::stop_token& stop) {
    if (auto* model = std::get_if<Model>(&source)) {
        return std::move(*model);
    }
    const auto coordinates = read_part(options.coordinates, NetworkPart::Coordinates, stop);
    const auto distances = read_part(options.distances, NetworkPart::Matrix, stop);
    return assemble_network(std::get<NetworkData>(source), coordinates ? &*coordinates : partner,
                            distances ? &*distances : nullptr, options);
}

/// The index of the source whose coordinates `needy` lacks, or -1.
int find_partner(const Source& needy, const std::vector<Source>& sources) {
    const auto* flows = std::get_if<NetworkData>(&needy);
    if (flows == nullptr || !flows->matrix || !flows->points.empty()) {
        return -1;
    }
    const auto found = std::ranges::find_if(sources, [&](const Source& source) {
        const auto* data = std::get_if<NetworkData>(&source);
        return data != nullptr && size_of(data->points) == flows->matrix->rows();
    });
    return found == sources.end() ? -1 : static_cast<int>(found - sources.begin());
}

}  // namespace

Instance open_instance(const std::filesystem::path& path, const NetworkOptions& options,
                       const std::stop_token& stop) {
    return complete(read_source(path, NetworkPart::Everything, options.variable, stop), nullptr,
                    options, stop);
}

Model open_model(const std::filesystem::path& path, const std::stop_token& stop) {
    Source source = read_source(path, NetworkPart::Everything, {}, stop);
    if (auto* model = std::get_if<Model>(&source)) {
        return std::move(*model);
    }
    throw FileError(path.string(), "the file holds a network, not a model");
}

NetworkInstance open_network(const std::filesystem::path& path, const NetworkOptions& options,
                             const std::stop_token& stop) {
    Instance instance = open_instance(path, options, stop);
    if (auto* network = std::get_if<NetworkInstance>(&instance)) {
        return std::move(*network);
    }
    throw FileError(path.string(), "the file holds a model, not a network");
}

std::vector<OpenedFile> open_instances(const std::vector<path>& paths,
                                       const NetworkOptions& options, const std::stop_token& stop) {
    std::vector<Source> sources;
    sources.reserve(paths.size());
    for (const path& file : paths) {
        sources.push_back(read_source(file, NetworkPart::Everything, options.variable, stop));
    }
    std::vector<int> partners;
    partners.reserve(paths.size());
    for (const Source& source : sources) {
        partners.push_back(options.coordinates.empty() ? find_partner(source, sources) : -1);
    }
    std::vector<OpenedFile> opened;
    for (int index = 0; index < size_of(paths); ++index) {
        if (std::ranges::count(partners, index) > 0) {
            continue;
        }
        const int partner = partners[index];
        const NetworkData* coordinates =
            partner < 0 ? nullptr : &std::get<NetworkData>(sources[partner]);
        opened.push_back({paths[index], partner < 0 ? options.coordinates : paths[partner],
                          complete(std::move(sources[index]), coordinates, options, stop)});
    }
    return opened;
}

}  // namespace blockhub
