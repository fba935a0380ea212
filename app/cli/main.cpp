#include <fmt/core.h>

#include <cstdio>

#include "app/arguments/arguments.h"
#include "app/cli/interrupt.h"
#include "core/documents/commands/invocation.h"

namespace blockhub {
namespace {

ExitStatus complain(const char* message, ExitStatus status) {
    std::fprintf(stderr, "blockhub-cli: %s\n", message);
    return status;
}

ExitStatus run(int count, const char* const* words) {
    const auto parsed = parse_cli_arguments(count, words);
    if (const auto* status = std::get_if<ExitStatus>(&parsed)) {
        return *status;
    }
    const auto& arguments = std::get<Arguments>(parsed);
    const InterruptWatcher interrupt;
    const Report report = run_checked(
        *arguments.command, {arguments.files.at(0),
                             arguments.options,
                             interrupt.token(),
                             [](const std::string& line) { fmt::print(stderr, "{}\n", line); },
                             arguments.flags,
                             {arguments.files.begin() + 1, arguments.files.end()}});
    fmt::print("{}", arguments.json ? report.json_text() + "\n" : report.summary);
    if (std::fflush(stdout) != 0) {
        return complain("cannot write to standard output", BadInput);
    }
    return report.failure.empty() ? Done : complain(report.failure.c_str(), BadInput);
}

}  // namespace
}  // namespace blockhub

int main(int argc, char** argv) {
    try {
        return blockhub::run(argc, argv);
    } catch (const blockhub::UsageError& error) {
        return blockhub::complain(error.what(), blockhub::BadUsage);
    } catch (const std::bad_alloc&) {
        return blockhub::complain("there is not enough memory", blockhub::BadInput);
    } catch (const std::exception& error) {
        return blockhub::complain(error.what(), blockhub::BadInput);
    }
}
