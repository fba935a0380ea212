#include "app/cli/report.h"

#include <fmt/core.h>

namespace blockhub {

void Report::line(std::string_view label, std::string_view text) {
    summary += fmt::format("{:<14}{}\n", label, text);
}

void Report::save(const std::filesystem::path& path, const std::function<void()>& write) {
    try {
        write();
        line("Saved", path.string());
    } catch (const FileError& error) {
        failure = error.what();
    }
}

void Report::add_notes(const std::vector<std::string>& notes) {
    json["notes"] = notes;
    for (const std::string& note : notes) {
        line("Note", note);
    }
}

void Report::add_conventions(const NetworkInstance& instance) {
    const auto name_or_null = [](const std::string& name) {
        return name.empty() ? nlohmann::ordered_json() : nlohmann::ordered_json(name);
    };
    json["conventions"] = {{"flows_from", instance.flows_from},
                           {"normalize_flows", instance.normalized_flows},
                           {"coordinates_from", name_or_null(instance.coordinates_from)},
                           {"distances_from", name_or_null(instance.distances_from)},
                           {"distance_scale", instance.distance_scale}};
    line("Flows", instance.flows_from +
                      (instance.normalized_flows ? ", divided by their total" : ", as they stand"));
    line("Distances",
         fmt::format("{}, times {}",
                     instance.distances_from.empty()
                         ? "Euclidean between the points of " + instance.coordinates_from
                         : instance.distances_from,
                     instance.distance_scale));
}

}  // namespace blockhub
