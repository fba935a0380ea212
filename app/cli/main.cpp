#include <fmt/core.h>

#include <cstdio>

#include "app/cli/commands.h"
#include "app/cli/interrupt.h"

namespace blockhub {
namespace {

ExitStatus complain(const char* message, ExitStatus status) {
    std::fprintf(stderr, "blockhub-cli: %s\n", message);
    return status;
}

Report run_command(const CliArguments& arguments) {
    for (const std::filesystem::path& output : arguments.outputs) {
        if (std::error_code missing; std::filesystem::equivalent(arguments.file, output, missing)) {
            throw UsageError("--output would overwrite " + arguments.file.string());
        }
    }
    const InterruptWatcher interrupt;
    const ThreadCap cap(arguments.job.threads);
    // In the order of `CliArguments::Command`.
    constexpr std::array commands{run_info,  run_detect, run_score,    run_bound,   run_hubs,
                                  run_sweep, run_study,  run_measures, run_regions, run_lesion};
    try {
        return commands.at(static_cast<std::size_t>(arguments.command))(arguments,
                                                                        interrupt.token());
    } catch (const std::invalid_argument& error) {
        throw FileError(arguments.file.string(), error.what());
    }
}

ExitStatus run(int count, const char* const* words) {
    const auto parsed = parse_cli_arguments(count, words);
    if (const auto* status = std::get_if<ExitStatus>(&parsed)) {
        return *status;
    }
    const auto& arguments = std::get<CliArguments>(parsed);
    const Report report = run_command(arguments);
    if (arguments.json) {
        // A file's name may hold bytes that are not UTF-8.
        fmt::print("{}\n",
                   report.json.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace));
    } else {
        fmt::print("{}", report.summary);
    }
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
    } catch (const std::exception& error) {
        return blockhub::complain(error.what(), blockhub::BadInput);
    }
}
