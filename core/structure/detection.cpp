#include "core/structure/detection.h"

#include "core/structure/kee.h"
#include "core/structure/search/auto_search.h"

namespace blockhub {

std::string_view to_string(DetectionMethod method) {
    return method == DetectionMethod::Kee ? "kee" : "auto";
}

Detection detect_structure(const Model& model, const DetectionOptions& options,
                           std::stop_token stop, const DetectionProgress& progress) {
    if (options.method == DetectionMethod::Kee) {
        return detect_kee(model.matrix, {.time_limit = options.time_limit}, std::move(stop),
                          progress);
    }
    const Stopwatch clock;
    const RunLimit limit(std::move(stop), options.time_limit);
    History history = detail::search_automatically(model, options, limit, progress);
    return {std::move(history), limit.ending(), clock.seconds()};
}

}  // namespace blockhub
