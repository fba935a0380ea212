#pragma once

#include <QObject>
#include <QTimer>
#include <functional>
#include <memory>
#include <stop_token>
#include <vector>

#include "core/support/run_limit.h"

namespace blockhub {

/// Runs one job at a time on a background thread, and carries its results to the window's thread.
class JobRunner : public QObject {
    Q_OBJECT
public:
    /// Made by the job and run on the window's thread. It should own an immutable snapshot.
    using Update = std::function<void()>;
    /// Callable from the job at any rate: each frame, only the latest update is run.
    using Publish = std::function<void(Update)>;
    /// Must own all that it reads, and return soon after a stop request. Returns the last update.
    using Work = std::function<Update(const std::stop_token&, const Publish&)>;

    explicit JobRunner(QObject* parent = nullptr);
    /// Stops the jobs and waits for them.
    ~JobRunner() override;

    /// A job that is still running is stopped without waiting, and its updates are dropped.
    void start(Work work);
    /// Asks the job to stop. Its last update still comes.
    void stop();
    /// Stops the job without waiting, and drops its updates.
    void abandon();

    /// Already false while the last update runs.
    [[nodiscard]] bool running() const { return current_ != nullptr; }
    /// Since the latest job started.
    [[nodiscard]] double seconds() const { return clock_.seconds(); }

signals:
    /// After a start, and after the last update or the failure.
    void running_changed();
    /// The job threw.
    void failed(const QString& message);

private:
    struct Job;
    void deliver();

    std::unique_ptr<Job> current_;
    std::vector<std::unique_ptr<Job>> replaced_;
    QTimer frames_;
    Stopwatch clock_;
};

}  // namespace blockhub
