#pragma once

#include <QJsonObject>
#include <filesystem>
#include <map>
#include <optional>
#include <vector>

#include "app/cli/arguments.h"
#include "core/bound/lagrangian_bound.h"
#include "core/connectome/hub_regions.h"
#include "core/connectome/lesion.h"
#include "core/connectome/modules.h"
#include "core/hubs/sweep.h"
#include "core/io/open_instance.h"

namespace blockhub {

inline constexpr int saved_work_version = 1;

/// A file that the work was computed from.
struct InputFile {
    std::filesystem::path path;
    /// Of the file as stored, in hexadecimal.
    std::string sha256;
};

/// All that a workspace needs to come back as it was, without solving again.
struct SavedWork {
    /// The model or network, and the options and parameters with which it was last run.
    std::filesystem::path file;
    JobArguments job;
    std::vector<InputFile> inputs;

    History history;
    bool searched = false;
    /// By step.
    std::map<int, BoundRun> bounds;
    std::vector<int> pins;

    HubRun run;
    SweepOptions sweep_options;
    Sweep sweep;
    std::optional<ModuleHubs> module_hubs;
    std::optional<HubRegions> hub_regions;
    std::optional<Lesion> lesion;

    /// The step in the picture, and whatever else the workspace keeps of its look.
    int step = 0;
    QJsonObject view;
};

bool is_saved_work(const std::filesystem::path& file);

/// The paths in `file` and `job` that name files to read, to check or to redirect.
std::vector<std::filesystem::path*> input_paths(std::filesystem::path& file, JobArguments& job);

/// Writes atomically. Throws FileError.
void save_work(const std::filesystem::path& file, SavedWork work);

/// A .blockhub file, read in two steps since its results can be checked only against their input.
class SavedFile {
public:
    /// Throws FileError, also for a newer version.
    explicit SavedFile(const FileContent& content);

    /// With the file, job, inputs and view only. A path leads to the input beside the saved file if
    /// that exists, and else to where it was.
    [[nodiscard]] const SavedWork& outline() const { return outline_; }
    /// Adds the results to `work`. Throws FileError if they do not fit the instance.
    void complete(SavedWork& work, const Instance& instance) const;

private:
    std::string name_;
    QJsonObject json_;
    SavedWork outline_;
};

/// For the list of recent files.
QJsonObject to_json(NetworkOptions options);
/// Throws std::runtime_error.
NetworkOptions network_options_from(const QJsonObject& json);

}  // namespace blockhub
