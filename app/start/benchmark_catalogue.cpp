#include "app/start/benchmark_catalogue.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include "widgets/style/resource.h"

namespace blockhub {

std::vector<Benchmark> published_benchmarks() {
    std::vector<Benchmark> benchmarks;
    for (const auto& value : QJsonDocument::fromJson(resource("benchmarks.json")).array()) {
        const QJsonObject entry = value.toObject();
        const auto number = [&](const char* key) {
            return entry.contains(key) ? std::optional(entry[key].toDouble()) : std::nullopt;
        };
        Benchmark& benchmark = benchmarks.emplace_back(
            Benchmark{entry["title"].toString(), entry["credit"].toString()});
        benchmark.job = {
            .network = {.distance_scale = number("distance_scale"),
                        .normalize_flows = entry["normalize_flows"].toBool()},
            .optimum = number("optimum"),
            .hubs = entry.contains("p") ? std::optional(entry["p"].toInt()) : std::nullopt,
            .alpha = number("alpha"),
            .collection = number("collection"),
            .distribution = number("distribution")};
        for (const auto& item : entry["files"].toArray()) {
            const QJsonObject file = item.toObject();
            benchmark.files.push_back({file["role"].toString(), file["local"].toString(),
                                       file["address"].toString(), file["member"].toString(),
                                       file["sha256"].toString()});
        }
    }
    return benchmarks;
}

}  // namespace blockhub
