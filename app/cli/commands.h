#pragma once

#include <stdexcept>
#include <stop_token>

#include "app/cli/arguments.h"
#include "app/cli/report.h"

// Each command writes its progress to standard error, and throws FileError for bad input.
namespace blockhub {

/// A fault in the options that shows only once the file is read.
class UsageError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

Report run_info(const CliArguments& arguments, const std::stop_token& stop);
Report run_detect(const CliArguments& arguments, const std::stop_token& stop);
Report run_score(const CliArguments& arguments, const std::stop_token& stop);
Report run_bound(const CliArguments& arguments, const std::stop_token& stop);
Report run_hubs(const CliArguments& arguments, const std::stop_token& stop);
Report run_sweep(const CliArguments& arguments, const std::stop_token& stop);
Report run_study(const CliArguments& arguments, const std::stop_token& stop);
Report run_measures(const CliArguments& arguments, const std::stop_token& stop);
Report run_regions(const CliArguments& arguments, const std::stop_token& stop);
Report run_lesion(const CliArguments& arguments, const std::stop_token& stop);

}  // namespace blockhub
