#pragma once

#include <sys/wait.h>

#include <cstdlib>
#include <string>

#include "tests/support/test_data.h"

namespace blockhub::test {

struct ProgramResult {
    int status = 0;
    std::string output;
    std::string errors;
};

/// Runs shell commands in `folder`, with the built programs first on the PATH.
inline ProgramResult run_in(const ScratchFolder& folder, const std::string& commands) {
    const std::string line = "cd '" + (folder / "").string() +
                             "' && PATH='" PROGRAM_FOLDER "':$PATH && { " + commands +
                             "\n} >.output 2>.errors";
    const int status = std::system(line.c_str());
    return {WIFEXITED(status) ? WEXITSTATUS(status) : -1, content_of(folder / ".output"),
            content_of(folder / ".errors")};
}

}  // namespace blockhub::test
