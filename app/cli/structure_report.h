#pragma once

#include <stop_token>

#include "app/cli/arguments.h"
#include "app/cli/report.h"
#include "core/structure/detection.h"

namespace blockhub {

/// Runs detection with the job's options, printing a line about once a second.
Detection detect_with_progress(const Model& model, const JobArguments& job,
                               const std::stop_token& stop);

/// A structure's sizes, scores, border and identical blocks.
Report describe_structure(const Model& model, const Structure& structure, double lambda,
                          const std::stop_token& stop);

}  // namespace blockhub
