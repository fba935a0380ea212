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
    /// After `opened`, for the model that was opened last.
    void structure_read(const blockhub::Structure& structure, const QString& source);

private:
    struct Reading;
    static Reading read_all(OpenRequest request, std::shared_ptr<const Model> model,
                            const std::stop_token& stop);
    void deliver(const Reading& reading);
    void ask_for_coordinates(const OpenRequest& request, const std::filesystem::path& file,
                             int nodes);
    void ask_for_matrix(const OpenRequest& request, const std::vector<std::string>& choices);

    QWidget* window_;
    JobRunner runner_;
    /// Where the latest file was.
    QString folder_;
    /// The model that was opened last, to which a structure file on its own belongs.
    std::shared_ptr<const Model> model_;
    bool interactive_ = true;
};

}  // namespace blockhub
