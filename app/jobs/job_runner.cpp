#include "app/jobs/job_runner.h"

#include <sys/resource.h>

#include <mutex>
#include <thread>
#include <utility>

namespace blockhub {

struct JobRunner::Job {
    struct Mail {
        Update update;
        bool last = false;
    };

    void post(Mail newer) {
        const std::scoped_lock lock(mutex);
        mail = std::move(newer);
    }

    Mail collect() {
        const std::scoped_lock lock(mutex);
        return {std::exchange(mail.update, nullptr), mail.last};
    }

    std::mutex mutex;
    Mail mail;
    /// Last, so that it is joined before the rest is destroyed.
    std::jthread thread;
};

JobRunner::JobRunner(QObject* parent) : QObject(parent) {
    frames_.setInterval(16);
    connect(&frames_, &QTimer::timeout, this, &JobRunner::deliver);
}

JobRunner::~JobRunner() = default;

void JobRunner::start(Work work) {
    if (current_) {
        stop();
        replaced_.push_back(std::move(current_));
    }
    clock_ = {};
    current_ = std::make_unique<Job>();
    current_->thread = std::jthread([this, job = current_.get(),
                                     task = std::move(work)](const std::stop_token& token) {
        // Jobs fill every core, and the window must not queue behind them. On Linux this sets the
        // calling thread, and what it starts.
        setpriority(PRIO_PROCESS, 0, getpriority(PRIO_PROCESS, 0) + 5);
        try {
            job->post(
                {task(token, [job](Update update) { job->post({std::move(update)}); }), true});
        } catch (const std::exception& error) {
            job->post({[this, message = QString(error.what())] { emit failed(message); }, true});
        }
    });
    frames_.start();
    emit running_changed();
}

void JobRunner::stop() {
    if (current_) {
        current_->thread.request_stop();
    }
}

void JobRunner::abandon() {
    if (current_) {
        stop();
        replaced_.push_back(std::move(current_));
        emit running_changed();
    }
}

void JobRunner::deliver() {
    std::erase_if(replaced_, [](const auto& job) { return job->collect().last; });
    if (!current_) {
        if (replaced_.empty()) {
            frames_.stop();
        }
        return;
    }
    const Job::Mail mail = current_->collect();
    if (mail.last) {
        current_.reset();
    }
    if (mail.update) {
        mail.update();
    }
    if (mail.last) {
        emit running_changed();
    }
}

}  // namespace blockhub
