#include <fmt/core.h>

#include "app/cli/commands.h"
#include "core/io/dec_writer.h"
#include "core/io/open_instance.h"
#include "core/structure/best_step.h"
#include "core/structure/kee.h"
#include "core/support/wording.h"

namespace blockhub {
namespace {

/// Prints a line about once a second, so a short run is silent.
DetectionProgress progress_printer(double lambda) {
    return [lambda, since_print = Stopwatch()](const History& history) mutable {
        if (since_print.seconds() < 1) {
            return;
        }
        since_print = {};
        const Step& step = history.step(history.size() - 1);
        fmt::print(stderr, "step {}: {}, {}, {}, goodness {:.4f}\n", history.size() - 1,
                   to_string(step.kind), counted(step.quality.blocks, "block"),
                   counted(step.quality.border_rows, "border row"), step.quality.goodness(lambda));
    };
}

Report describe(const Model& model, const Detection& detection, const Structure& structure,
                double lambda) {
    const Quality& quality = structure.quality;
    const Block largest = structure.blocks.empty() ? Block() : structure.blocks.front();
    Report report;
    report.json = {
        {"method", "kee"},
        {"lambda", lambda},
        {"blocks", quality.blocks},
        {"border_rows", quality.border_rows},
        {"largest_block",
         {{"rows", largest.rows}, {"columns", largest.columns}, {"nonzeros", largest.nonzeros}}},
        {"q", quality.q},
        {"p", quality.p(lambda)},
        {"goodness", quality.goodness(lambda)},
        {"steps", detection.history.size() - 1},
        {"ending", to_string(detection.ending)},
        {"seconds", detection.seconds}};
    report.line("Model", model.name);
    report.line("Blocks",
                fmt::format("{}; the largest has {} and {}", quality.blocks,
                            counted(largest.rows, "row"), counted(largest.columns, "column")));
    report.line("Border rows", fmt::format("{} of {}", quality.border_rows, model.rows.size()));
    report.line("Goodness",
                fmt::format("{:.4f} = Q {:.4f} × P {:.4f}, at lambda {}", quality.goodness(lambda),
                            quality.q, quality.p(lambda), lambda));
    report.line(
        "Run", fmt::format("kee, {} in {:.2f} s, {}", counted(detection.history.size() - 1, "step"),
                           detection.seconds, to_string(detection.ending)));
    return report;
}

}  // namespace

Report run_detect(const CliArguments& arguments, const std::stop_token& stop) {
    std::error_code missing;
    if (std::filesystem::equivalent(arguments.file, arguments.output, missing)) {
        throw UsageError("--output would overwrite the model");
    }
    const Model model = open_model(arguments.file, stop);
    const double lambda = arguments.job.lambda;
    const Detection detection =
        detect_kee(model.matrix, {.time_limit = arguments.job.spatial.time_limit}, stop,
                   progress_printer(lambda));
    const History& history = detection.history;
    const Structure structure = history.structure_at(model.matrix, best_step(history, lambda));

    Report report = describe(model, detection, structure, lambda);
    std::vector<std::string> notes = model.notes;
    if (!arguments.output.empty()) {
        try {
            const std::vector<std::string> warnings = save_dec(arguments.output, model, structure);
            notes.insert(notes.end(), warnings.begin(), warnings.end());
            report.line("Saved", arguments.output.string());
        } catch (const FileError& error) {
            report.failure = error.what();
        }
    }
    report.add_notes(notes);
    return report;
}

}  // namespace blockhub
