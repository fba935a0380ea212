#include "tests/support/test_data.h"

#include <sys/wait.h>

#include <cstdlib>
#include <fstream>
#include <iostream>
#include <sstream>

#include "core/io/open_instance.h"

namespace blockhub::test {
namespace {

namespace fs = std::filesystem;

std::vector<std::string> split_at_tabs(const std::string& line) {
    std::vector<std::string> cells;
    std::istringstream stream(line);
    for (std::string cell; std::getline(stream, cell, '\t');) {
        cells.push_back(cell);
    }
    return cells;
}

}  // namespace

fs::path data_file(const std::string& relative) {
    const char* folder = std::getenv("BLOCKHUB_DATA");
    return fs::path(folder != nullptr ? folder : DEFAULT_DATA_FOLDER) / relative;
}

bool has_data(const std::string& relative) {
    const bool present = fs::exists(data_file(relative));
    if (!present) {
        std::cout << "SKIPPED: no data at " << data_file(relative) << std::endl;
    }
    return present;
}

std::vector<Record> read_records(const std::string& relative) {
    std::ifstream file(data_file(relative));
    std::string line;
    std::getline(file, line);
    const std::vector<std::string> names = split_at_tabs(line);
    std::vector<Record> records;
    while (std::getline(file, line)) {
        const std::vector<std::string> cells = split_at_tabs(line);
        Record& record = records.emplace_back();
        for (std::size_t column = 0; column < names.size(); ++column) {
            record[names[column]] = column < cells.size() ? cells[column] : "";
        }
    }
    return records;
}

NetworkInstance open_hagmann() {
    return open_network(data_file("brain/hagmann998/Conectoma.mat"),
                        {.coordinates = data_file("brain/hagmann998/connectivity_998.zip")});
}

ScratchFolder::ScratchFolder() {
    std::string pattern = fs::temp_directory_path() / "blockhub-test-XXXXXX";
    if (mkdtemp(pattern.data()) == nullptr) {
        throw std::runtime_error("cannot create " + pattern);
    }
    path_ = pattern;
}

ScratchFolder::~ScratchFolder() {
    std::error_code ignored;
    fs::remove_all(path_, ignored);
}

fs::path ScratchFolder::operator/(const std::string& name) const {
    return path_ / name;
}

fs::path ScratchFolder::write(const std::string& name, const std::string& bytes) const {
    std::ofstream(path_ / name, std::ios::binary) << bytes;
    return path_ / name;
}

fs::path ScratchFolder::write_script(const std::string& name, const std::string& commands) const {
    fs::path script = write(name, "#!/bin/sh\n" + commands + "\n");
    fs::permissions(script, fs::perms::owner_all);
    return script;
}

std::string content_of(const fs::path& path) {
    std::ostringstream content;
    content << std::ifstream(path, std::ios::binary).rdbuf();
    return content.str();
}

bool has_child_process() {
    siginfo_t child{};
    return waitid(P_ALL, 0, &child, WEXITED | WNOHANG | WNOWAIT) == 0;
}

}  // namespace blockhub::test
