#include "app/jobs/job_runner.h"

#include <QCoreApplication>
#include <QThread>
#include <atomic>
#include <catch2/catch.hpp>
#include <thread>

namespace blockhub {
namespace {

struct EventLoop {
    static void wait_until(const std::function<bool()>& condition) {
        while (!condition()) {
            QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        }
    }

    int argument_count = 0;
    QCoreApplication application{argument_count, nullptr};
};

TEST_CASE_METHOD(EventLoop,
                 "Jobs: updates are coalesced, and run in order on the window's thread") {
    JobRunner runner;
    std::vector<int> seen;
    const auto note = [&](int value) {
        return [&, value] {
            CHECK(QThread::currentThread() == runner.thread());
            seen.push_back(value);
        };
    };
    runner.start([&](const std::stop_token&, const JobRunner::Publish& publish) {
        for (int value = 0; value < 100'000; ++value) {
            publish(note(value));
        }
        return note(100'000);
    });
    wait_until([&] { return !runner.running(); });
    CHECK(seen.back() == 100'000);
    CHECK(seen.size() < 10'000);
    CHECK(std::ranges::is_sorted(seen));
}

TEST_CASE_METHOD(EventLoop, "Jobs: a replaced job is stopped, and its late results are dropped") {
    std::vector<std::string> seen;
    std::atomic<bool> old_job_ended = false;
    JobRunner runner;
    runner.start([&](const std::stop_token& stop, const JobRunner::Publish& publish) {
        while (!stop.stop_requested()) {
            std::this_thread::yield();
        }
        publish([&] { seen.emplace_back("old progress"); });
        old_job_ended = true;
        return [&] { seen.emplace_back("old result"); };
    });
    runner.start([&](const std::stop_token&, const JobRunner::Publish&) {
        while (!old_job_ended) {
            std::this_thread::yield();
        }
        return [&] { seen.emplace_back("new result"); };
    });
    wait_until([&] { return !runner.running(); });
    CHECK(seen == std::vector<std::string>{"new result"});
}

TEST_CASE_METHOD(EventLoop, "Jobs: an exception becomes a message") {
    JobRunner runner;
    QString message;
    QObject::connect(&runner, &JobRunner::failed, [&](const QString& text) { message = text; });
    runner.start([](const std::stop_token&, const JobRunner::Publish&) -> JobRunner::Update {
        throw std::runtime_error("out of luck");
    });
    wait_until([&] { return !runner.running(); });
    CHECK(message.toStdString() == "out of luck");
}

}  // namespace
}  // namespace blockhub
