#pragma once

#include <QObject>
#include <filesystem>
#include <memory>
#include <vector>

#include "app/cli/arguments.h"
#include "app/jobs/job_runner.h"
#include "core/io/open_instance.h"

namespace blockhub {

struct OpenRequest {
    std::vector<std::filesystem::path> files;
    /// How to read a network, and the settings of the first run.
    JobArguments job;
};

/// Reads files in the background, and asks the user for what they leave open.
class FileOpener : public QObject {
    Q_OBJECT
public:
    /// Questions appear over `window`.
    explicit FileOpener(QWidget* window);

    /// Replaces a request that is still being read.
    void open(const OpenRequest& request);
    /// Asks for the files first.
    void choose_and_open();
    /// If false, a question is a failure instead, as it must be with no user present.
    void set_interactive(bool interactive) { interactive_ = interactive; }

    [[nodiscard]] JobRunner& runner() { return runner_; }

signals:
    /// Once for each model or network, and only if all files of the request could be read.
    void opened(const std::shared_ptr<const blockhub::OpenedFile>& file,
                const blockhub::JobArguments& job);

private:
    void ask_for_coordinates(const OpenRequest& request, const std::filesystem::path& file,
                             int nodes);
    void ask_for_matrix(const OpenRequest& request, const std::vector<std::string>& choices);

    QWidget* window_;
    JobRunner runner_;
    /// Where the latest file was.
    QString folder_;
    bool interactive_ = true;
};

}  // namespace blockhub
