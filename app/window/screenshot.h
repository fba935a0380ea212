#pragma once

#include "app/cli/arguments.h"

namespace blockhub {

class MainWindow;

/// Opens the files, waits for their runs, and saves the screenshot and the exports that the
/// arguments name. Says on standard error what went wrong.
ExitStatus save_pictures(MainWindow& window, const WindowArguments& arguments);

}  // namespace blockhub
