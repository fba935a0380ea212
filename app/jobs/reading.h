#pragma once

#include <QString>
#include <memory>

#include "app/saved/saved_work.h"
#include "core/io/open_instance.h"

namespace blockhub {

struct OpenRequest {
    std::vector<std::filesystem::path> files;
    /// How to read a network, and the settings of the first run.
    JobArguments job;
    /// For saved work: further places where its inputs may be now.
    std::vector<std::filesystem::path> located;
    /// The saved work is a copy kept for recovery, so it counts as unsaved.
    bool recovering = false;
};

/// A model or network, ready for its workspace.
struct Opening {
    std::shared_ptr<const OpenedFile> file;
    JobArguments job;
    std::vector<InputFile> inputs;
    /// If it comes from saved work: that, and its file unless it was recovered.
    std::shared_ptr<const SavedWork> work;
    std::filesystem::path saved_as;
};

/// All that a request names, read.
struct Reading {
    std::vector<Opening> openings;
    /// For the last model of `openings`, or else for the one that was open.
    std::vector<std::pair<Structure, QString>> structures;
    /// Surfaces that came without a network.
    std::vector<std::filesystem::path> surfaces;
};

/// An input of saved work is not where it was, or no longer what it was.
class InputMissing : public FileError {
public:
    InputMissing(const std::filesystem::path& input, bool changed);
};

/// Throws FileError.
InputFile fingerprint(const std::filesystem::path& file, const std::stop_token& stop = {});

/// `model` is the open one, or null. Throws FileError, among them InputMissing, MissingCoordinates
/// and AmbiguousLayout; and ReadingStopped.
Reading read_request(OpenRequest request, const Model* model, const std::stop_token& stop);

}  // namespace blockhub
