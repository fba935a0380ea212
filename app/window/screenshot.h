#pragma once

#include <filesystem>

#include "app/cli/arguments.h"
#include "app/jobs/file_opener.h"

namespace blockhub {

class MainWindow;

/// Opens the request in the window, waits for every run, and saves the window showing the result.
/// Errors go to standard error.
ExitStatus take_screenshot(MainWindow& window, const OpenRequest& request,
                           const std::filesystem::path& path);

}  // namespace blockhub
