// Prints the engine's tables that the arguments name, or all.

#include <fmt/core.h>
#include <malloc.h>

#include <algorithm>
#include <fstream>
#include <vector>

#include "tests/benchmarks/tables.h"

namespace blockhub::test {

void print_heading(std::string_view columns) {
    fmt::print("\n| {} |\n|---|", columns);
    for (auto count = std::ranges::count(columns, '|'); count > 0; --count) {
        fmt::print("--:|");
    }
    fmt::print("\n");
}

double peak_megabytes(const std::function<void()>& work) {
    malloc_trim(0);
    // This resets the kernel's high-water mark.
    std::ofstream("/proc/self/clear_refs") << 5;
    work();
    std::ifstream status("/proc/self/status");
    for (std::string word; status >> word && word != "VmHWM:";) {
    }
    double kibibytes = 0;
    status >> kibibytes;
    return kibibytes * 1024 / 1e6;
}

}  // namespace blockhub::test

int main(int argc, char** argv) try {
    using namespace blockhub::test;
    std::setvbuf(stdout, nullptr, _IOLBF, 0);
    const std::vector<std::string_view> wanted(argv + 1, argv + argc);
    const std::vector<std::pair<std::string_view, void (*)()>> tables{
        {"detection", print_detection_table},   {"large", print_large_model_table},
        {"scaling", print_scaling_table},       {"reading", print_reading_table},
        {"bound", print_bound_table},           {"thesis-bound", print_thesis_bound_table},
        {"spatial", print_spatial_table},       {"search", print_search_table},
        {"proof", print_proof_table},           {"study", print_study_table},
        {"connectome", print_connectome_table},
    };
    for (const auto& [name, print] : tables) {
        if (wanted.empty() || std::ranges::count(wanted, name) > 0) {
            print();
        }
    }
    return 0;
} catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
}
