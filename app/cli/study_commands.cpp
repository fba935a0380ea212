#include <fmt/format.h>

#include "app/cli/network_commands.h"
#include "core/hubs/sweep.h"
#include "core/io/open_instance.h"
#include "core/support/indices.h"

namespace blockhub {

Report run_sweep(const CliArguments& arguments, const std::stop_token& stop) {
    const NetworkInstance instance = open_network(arguments.file, arguments.job.network, stop);
    SweepOptions options{.hubs = arguments.hub_counts,
                         .factors = arguments.job.factors(instance.factors),
                         .solve = arguments.job.hub_options()};
    for (int hubs = 2;
         arguments.hub_counts.empty() && hubs <= std::min(10, instance.network.size()); ++hubs) {
        options.hubs.push_back(hubs);
    }
    std::ranges::sort(options.hubs);
    options.alphas = arguments.alphas.empty() ? options.alphas : arguments.alphas;
    const Sweep sweep = sweep_hubs(instance.network, options, stop, [](const Sweep& so_far) {
        fmt::print(stderr, "p = {}, alpha = {}\n", so_far.cells.back().hubs,
                   so_far.cells.back().alpha);
    });
    Report report{{{"cells", nlohmann::json::array()},
                   {"ending", to_string(sweep.ending)},
                   {"seconds", sweep.seconds}}};
    report.line("p \\ alpha", fmt::format("{:>14}", fmt::join(options.alphas, "")));
    std::string row;
    for (const SweepCell& cell : sweep.cells) {
        auto& json = report.json["cells"].emplace_back(nlohmann::ordered_json{
            {"p", cell.hubs}, {"alpha", cell.alpha}, {"proven_optimal", cell.proven_optimal}});
        json.update(json_of(instance.network, cell.outcome));
        row += fmt::format("{:>14}", cost_text(cell.outcome.objective));
        if (cell.alpha == options.alphas.back() || &cell == &sweep.cells.back()) {
            report.line(std::to_string(cell.hubs), std::exchange(row, {}));
        }
    }
    for (const double alpha : options.alphas) {
        const std::optional<int> knee = sweep.knee(alpha);
        report.json["knees"].push_back({{"alpha", alpha}, {"p", or_null(knee)}});
        row += fmt::format("{:>14}", knee ? std::to_string(*knee) : "none");
    }
    report.line("Knee", row);
    report.line("Factors", fmt::format("collection {}, distribution {}", options.factors.collection,
                                       options.factors.distribution));
    report.add_conventions(instance);
    return report;
}

Report run_study(const CliArguments& arguments, const std::stop_token& stop) {
    StudyOptions options = arguments.study;
    options.hubs = arguments.hub_counts.empty() ? options.hubs : arguments.hub_counts;
    options.alphas = arguments.alphas.empty() ? options.alphas : arguments.alphas;
    options.seed = arguments.job.seed;
    options.threads = arguments.job.threads;
    options.time_limit = arguments.job.time_limit;
    if (std::ranges::max(options.hubs) > std::ranges::min(options.nodes)) {
        throw UsageError("-p must not exceed --nodes");
    }
    const Study study = study_separability(options, stop, [&](const Study& so_far) {
        fmt::print(stderr, "map {} of {}\n", so_far.cells.front().solved, options.maps);
    });
    Report report;
    int solved = 0;
    int separable = 0;
    int proven = 0;
    for (const StudyCell& cell : study.cells) {
        solved += cell.solved;
        separable += cell.separable();
        proven += cell.solved - size_of(cell.unproven);
        nlohmann::ordered_json violations = nlohmann::json::array();
        report.line(fmt::format("n {}, p {}", cell.nodes, cell.hubs),
                    fmt::format("alpha {}: {} of {} separable, {} unproven", cell.alpha,
                                cell.separable(), cell.solved, cell.unproven.size()));
        for (const StudyCell::Violation& violation : cell.violations) {
            const std::string sample =
                fmt::format("sample:random-{}-{}", cell.nodes, violation.seed);
            violations.push_back({{"instance", sample},
                                  {"proven_optimal", violation.proven},
                                  {"price", violation.price},
                                  {"price_proven", violation.price_proven}});
            report.line(
                "", fmt::format("  {} is not ({}proven); separability costs {}{:.3f}%", sample,
                                violation.proven ? "" : "un",
                                violation.price_proven ? "" : "at most ", 100 * violation.price));
        }
        report.json["cells"].push_back({{"nodes", cell.nodes},
                                        {"p", cell.hubs},
                                        {"alpha", cell.alpha},
                                        {"solved", cell.solved},
                                        {"separable", cell.separable()},
                                        {"unproven_seeds", cell.unproven},
                                        {"violations", violations}});
    }
    report.json.update({{"solved", solved},
                        {"separable", separable},
                        {"proven", proven},
                        {"ending", to_string(study.ending)},
                        {"seconds", study.seconds}});
    report.line("In all",
                fmt::format("{} of {} separable, {} proven optimal, {:.0f} s, {}", separable,
                            solved, proven, study.seconds, to_string(study.ending)));
    return report;
}

}  // namespace blockhub
