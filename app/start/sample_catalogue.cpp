#include "app/start/sample_catalogue.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include "widgets/style/resource.h"

namespace blockhub {

std::vector<Sample> available_samples() {
    std::vector<Sample> samples;
    for (const auto& value : QJsonDocument::fromJson(resource("samples.json")).array()) {
        const QJsonObject entry = value.toObject();
        const bool synthetic = entry.contains("generated");
        const std::filesystem::path name =
            entry[synthetic ? "generated" : "coinutils"].toString().toStdString();
        const std::filesystem::path path = synthetic ? name : COINUTILS_SAMPLES / name;
        std::error_code unreadable;
        if (synthetic || std::filesystem::exists(path, unreadable)) {
            samples.push_back({entry["workspace"].toString(), entry["title"].toString(),
                               entry["description"].toString(), path, synthetic});
        }
    }
    return samples;
}

}  // namespace blockhub
