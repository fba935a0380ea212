#include "core/io/open_instance.h"

#include <algorithm>

#include "core/io/import_preview.h"
#include "core/io/models/dec_reader.h"
#include "core/io/models/lp_reader.h"
#include "core/io/models/mps_reader.h"
#include "core/io/models/smps_reader.h"
#include "core/io/network_files.h"
#include "core/io/network_text.h"
#include "core/io/networks/atlas_reader.h"
#include "core/io/networks/connectome_steps.h"
#include "core/io/networks/graphml_reader.h"
#include "core/io/networks/mat_reader.h"
#include "core/io/networks/npy_reader.h"
#include "core/io/networks/zip_reader.h"
#include "core/io/planning/planning_formats.h"
#include "core/io/sample_paths.h"
#include "core/io/text/encoding.h"
#include "core/io/text/text.h"
#include "core/io/volumes/installed_atlases.h"
#include "core/io/volumes/nifti_image.h"
#include "core/support/indices.h"

namespace blockhub {
namespace {

using detail::FileParts;
using detail::Role;
using detail::TableRequest;
using std::filesystem::path;
using Source = std::variant<Model, FileParts>;

FileParts parts_of(NetworkData data) {
    FileParts parts{data.file};
    parts.matrices.push_back({.values = data.matrix.value_or(SparseMatrix())});
    parts.matrices.back().own = std::make_shared<const NetworkData>(std::move(data));
    return parts;
}

Source read_text(FileContent text, const TableRequest& request) {
    const std::stop_token& stop = request.stop;
    if (const bool lp = looks_like_lp(text); lp || looks_like_mps(text)) {
        Model model = lp ? read_lp(text, stop) : read_mps(text, stop);
        model.name = model.name.empty() ? path(text.name).filename().string() : model.name;
        if (is_smps_core(text.name)) {
            model.notes.emplace_back(
                "This is only the core of an SMPS model, without its scenarios. For the whole, "
                "open the .smps or the .sto file.");
        }
        return model;
    }
    if (detail::looks_like_graphml(text)) {
        return detail::read_graphml(text, request.options.rules);
    }
    if (looks_like_dec(text)) {
        throw FileError(text.name,
                        "the file holds a structure, which is read together with its model");
    }
    return detail::read_network_text(std::move(text), request);
}

Source read_content(FileContent content, const TableRequest& request) {
    const std::stop_token& stop = request.stop;
    if (detail::is_mat_file(content)) {
        return detail::read_mat(content, request.options.rules);
    }
    if (detail::is_nifti(content)) {
        return detail::read_nifti_parts(content, request);
    }
    if (detail::is_npy(content)) {
        FileParts parts{.file = content.name, .rules = request.options.rules};
        detail::read_npy(content, "array", parts);
        return parts;
    }
    if (detail::is_hdf5(content)) {
        return detail::read_omx(content, request);
    }
    if (!is_zip(content)) {
        return read_text(decode_text(std::move(content)), request);
    }
    const auto is_model = [](std::string_view name) {
        return name.find(".mps") != std::string_view::npos || name.ends_with(".lp") ||
               name.ends_with(".lp.gz");
    };
    std::vector<FileContent> models = read_zip_members(content, is_model, stop);
    if (models.size() > 1) {
        throw FileError(content.name, "the archive holds " + std::to_string(models.size()) +
                                          " models; unpack the one to open");
    }
    return models.empty()
               ? detail::read_zip(content, request)
               : read_text(decode_text(decompress(std::move(models.front()), stop)), request);
}

Source read_source(const path& file, const TableRequest& request) try {
    const std::stop_token& stop = request.stop;
    if (is_smps_file(file)) {
        return open_smps(file, stop);
    }
    if (!is_sample(file)) {
        return read_content(read_file(resolve_atlas(file), stop), request);
    }
    auto sample = make_sample(file);
    return sample.index() == 0 ? Source(std::get<Model>(std::move(sample)))
                               : parts_of(std::get<NetworkData>(std::move(sample)));
} catch (const std::bad_alloc&) {
    throw FileError(file.string(), "there is not enough memory to read the file");
}

FileParts read_part(const path& file, const TableRequest& request) {
    Source source = read_source(file, request);
    if (source.index() == 0) {
        throw FileError(file.string(), "the file holds a model, not a part of a network");
    }
    return std::get<FileParts>(std::move(source));
}

Instance complete(Source source, const TableRequest& request) {
    if (auto* model = std::get_if<Model>(&source)) {
        return std::move(*model);
    }
    const std::string file = std::get<FileParts>(source).file;
    const NetworkOptions assembling = detail::before_connectome_steps(request.options);
    NetworkInstance instance = detail::network_of_files(
        std::get<FileParts>(std::move(source)),
        {assembling, request.role, request.stop, request.progress, request.regions, request.log},
        read_part);
    detail::finish_connectome(instance, file, request.options,
                              [&](const path& other, const NetworkOptions& reading) {
                                  return open_network(other, reading, request.stop);
                              });
    return instance;
}

bool has_positions(const FileParts& parts) {
    return std::ranges::any_of(parts.nodes,
                               [](const auto& nodes) { return nodes.dimensions > 0; }) ||
           std::ranges::any_of(parts.matrices, [](const auto& matrix) {
               return (matrix.own && matrix.own->dimensions > 0) ||
                      (matrix.places && matrix.places->dimensions > 0);
           });
}

/// The index of the source that has the nodes which `needy` lacks, or -1.
int find_partner(const Source& needy, const std::vector<Source>& sources) {
    const auto* flows = std::get_if<FileParts>(&needy);
    if (flows == nullptr || flows->matrices.empty() || has_positions(*flows)) {
        return -1;
    }
    const auto found = std::ranges::find_if(sources, [&](const Source& source) {
        const auto* parts = std::get_if<FileParts>(&source);
        return parts != nullptr && parts != flows &&
               std::ranges::any_of(parts->nodes, [&](const detail::NodePart& nodes) {
                   return parts->matrices.empty() ||
                          (nodes.dimensions > 0 &&
                           std::cmp_equal(nodes.size(), flows->matrices.front().values.rows()));
               });
    });
    return found == sources.end() ? -1 : static_cast<int>(found - sources.begin());
}

/// BrainNet Viewer keeps a network in NAME.edge and NAME.node.
NetworkOptions with_node_file(const path& file, NetworkOptions options) {
    const path nodes = path(file).replace_extension(".node");
    if (std::error_code missing; options.coordinates.empty() &&
                                 lower_case(file.extension().string()) == ".edge" &&
                                 std::filesystem::exists(nodes, missing)) {
        options.coordinates = nodes;
    }
    return options;
}

/// Reads the files, and calls `take` with each that is not another's partner, its content, and the
/// options with its partner filled in.
void for_each_instance(
    const std::vector<path>& paths, const TableRequest& request,
    const std::function<void(const path&, Source, const NetworkOptions&)>& take) {
    const NetworkOptions& options = request.options;
    std::vector<Source> sources;
    sources.reserve(paths.size());
    for (const path& file : paths) {
        sources.push_back(read_source(file, request));
    }
    std::vector<int> partners;
    partners.reserve(paths.size());
    for (const Source& source : sources) {
        partners.push_back(options.coordinates.empty() ? find_partner(source, sources) : -1);
    }
    for (int index = 0; index < size_of(paths); ++index) {
        if (std::ranges::count(partners, index) > 0 ||
            (paths.size() > 1 && paths[index] == options.coordinates)) {
            continue;
        }
        NetworkOptions completed = with_node_file(paths[index], options);
        completed.coordinates =
            partners[index] < 0 ? completed.coordinates : paths[partners[index]];
        take(paths[index], std::move(sources[index]), completed);
    }
}

}  // namespace

Instance read_instance(FileContent content, const NetworkOptions& options,
                       const std::stop_token& stop) {
    const TableRequest request{options, Role::Flows, stop};
    return complete(read_content(unpack(std::move(content), stop), request), request);
}

Instance open_instance(const std::filesystem::path& path, const NetworkOptions& options,
                       const std::stop_token& stop, const ReadingProgress& progress) {
    const NetworkOptions completed = with_node_file(path, options);
    const TableRequest request{completed, Role::Flows, stop, progress};
    return complete(read_source(path, request), request);
}

Model open_model(const std::filesystem::path& path, const std::stop_token& stop) {
    Source source = read_source(path, {NetworkOptions(), Role::Flows, stop});
    if (auto* model = std::get_if<Model>(&source)) {
        return std::move(*model);
    }
    throw FileError(path.string(), "the file holds a network, not a model");
}

NetworkInstance open_network(const std::filesystem::path& path, const NetworkOptions& options,
                             const std::stop_token& stop, const ReadingProgress& progress) {
    Instance instance = open_instance(path, options, stop, progress);
    if (auto* network = std::get_if<NetworkInstance>(&instance)) {
        return std::move(*network);
    }
    throw FileError(path.string(), "the file holds a model, not a network");
}

std::vector<OpenedFile> open_instances(const std::vector<path>& paths,
                                       const NetworkOptions& options, const std::stop_token& stop,
                                       const ReadingProgress& progress) {
    std::vector<OpenedFile> opened;
    for_each_instance(paths, {options, Role::Flows, stop, progress},
                      [&](const path& file, Source source, const NetworkOptions& completed) {
                          opened.push_back({file, completed.coordinates,
                                            complete(std::move(source),
                                                     {completed, Role::Flows, stop, progress})});
                      });
    return opened;
}

detail::ImportPreview detail::preview_import(const std::vector<path>& paths, NetworkOptions options,
                                             const std::stop_token& stop,
                                             const ReadingProgress& progress) {
    ImportPreview preview{.coordinates = options.coordinates};
    options.confirm_guesses = false;
    const auto take = [&](const path& file, Source source, const NetworkOptions& completed) {
        if (source.index() == 0 || !preview.flows.empty()) {
            return;
        }
        preview.flows = file;
        preview.coordinates = completed.coordinates;
        // The partner is read again, in its role.
        std::erase_if(preview.log.tables, [&](const auto& table) {
            return !table->file.starts_with(file.string()) || table->file == completed.coordinates;
        });
        preview.instance =
            std::make_shared<const NetworkInstance>(std::get<NetworkInstance>(complete(
                std::move(source), {completed, Role::Flows, stop, progress, 0, &preview.log})));
    };
    try {
        for_each_instance(paths, {options, Role::Flows, stop, progress, 0, &preview.log}, take);
        preview.error = preview.instance ? "" : "None of the files holds a network.";
    } catch (const FileError& error) {
        preview.error = error.what();
    }
    if (preview.flows.empty() && !paths.empty()) {
        preview.flows = paths.front();
    }
    return preview;
}

}  // namespace blockhub
