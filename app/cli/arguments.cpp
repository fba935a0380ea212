#include "app/cli/arguments.h"

#include <fmt/core.h>

#include <CLI/CLI.hpp>

#include "core/io/text.h"

namespace blockhub {
namespace {

/// CLI11's own range check lets "nan" through.
CLI::Validator between(double least, double most) {
    return {[=](const std::string& word) {
                const std::optional<double> value = parse_number(word);
                return value && *value >= least && *value <= most
                           ? std::string()
                           : fmt::format("{} is not a number from {:g} to {:g}", word, least, most);
            },
            ""};
}

void add_network_options(CLI::App& command, NetworkOptions& options) {
    auto* group = command.add_option_group("Network");
    group->add_option("--coordinates", options.coordinates, "Positions and labels of the nodes")
        ->type_name("FILE");
    group->add_option("--distances", options.distances, "A matrix to use instead of straight lines")
        ->type_name("FILE");
    group
        ->add_option("--distance-scale", options.distance_scale,
                     "Multiplies distances [0.001 in the Australia Post layout, else 1]")
        ->check(between(1e-12, 1e12));
    group->add_flag("--normalize-flows", options.normalize_flows, "Divide flows by their total");
    group->add_option("--variable", options.variable, "The flow matrix in a MATLAB file")
        ->type_name("NAME");
}

void add_lambda_option(CLI::App& command, JobArguments& job) {
    command.add_option("--lambda", job.lambda, "The price of border rows in the goodness [5]")
        ->check(between(0, 1000));
}

CLI::Option* add_structure_option(CLI::App& command, JobArguments& job) {
    return command
        .add_option("--structure", job.structure, "The model's blocks, as .dec or .block")
        ->type_name("FILE");
}

constexpr const char* structure_formats = "Save as .dec, .block, .csv or permuted .mps";

void add_output_option(CLI::App& command, CliArguments& arguments, const std::string& formats) {
    command.add_option("--output", arguments.outputs, formats + "; may be repeated")
        ->type_name("FILE")
        ->allow_extra_args(false);
}

void add_hub_options(CLI::App& command, JobArguments& job) {
    const CLI::Validator factor = between(0, 1e6);
    command.add_option("-p", job.hubs, "The number of hubs [the file's]");
    command.add_option("--alpha", job.alpha, "Cost factor between hubs [the file's, else 0.5]")
        ->check(factor);
    command.add_option("--collection", job.collection, "Cost factor to a hub [the file's, else 1]")
        ->check(factor);
    command
        .add_option("--distribution", job.distribution,
                    "Cost factor from a hub [the file's, else 1]")
        ->check(factor);
    command.add_option("--parcels", job.spatial.parcels, "SPATIAL's resolution [25, or 2p]")
        ->check(between(1, 1e6));
    command
        .add_option("--stage-time-limit", job.spatial.stage_time_limit, "Seconds for each MIP [15]")
        ->check(between(0, 1e9));
}

void add_job_options(CLI::App& command, JobArguments& job,
                     const std::vector<std::string>& methods) {
    command
        .add_option_function<std::string>(
            "--method",
            [&job](const std::string& name) {
                job.detection = name == "kee" ? DetectionMethod::Kee : DetectionMethod::Auto;
            },
            "The algorithm [" + methods.front() + "]")
        ->check(CLI::IsMember(methods));
    command.add_option("--time-limit", job.time_limit, "Seconds for the whole run [none]")
        ->check(between(0, 1e9));
    command.add_option("--threads", job.threads, "The most threads to use [all cores]")
        ->check(CLI::Range(1, 1 << 16));
    command.add_option("--seed", job.seed, "Seed of the random choices [1]")
        ->check(between(0, 1.8e19));
}

/// Nothing if the program should go on.
std::optional<ExitStatus> parse(CLI::App& program, int count, const char* const* words) {
    program.set_version_flag("--version", program.get_name() + " " BLOCKHUB_VERSION);
    try {
        program.parse(count, words);
    } catch (const CLI::ParseError& error) {
        return program.exit(error) == 0 ? Done : BadUsage;
    }
    return std::nullopt;
}

}  // namespace

std::variant<CliArguments, ExitStatus> parse_cli_arguments(int count, const char* const* words) {
    using Command = CliArguments::Command;
    CliArguments arguments;
    CLI::App program("Finds block structure in MIPs and hubs in networks.", "blockhub-cli");
    program.require_subcommand(1);
    const auto add_command = [&](Command kind, const char* name, const char* purpose) -> CLI::App& {
        CLI::App& command = *program.add_subcommand(name, purpose);
        command.callback([&arguments, kind] { arguments.command = kind; });
        command.add_option("FILE", arguments.file, "The file to read, or sample:NAME")->required();
        command.add_flag("--json", arguments.json, "Print one JSON object");
        return command;
    };

    CLI::App& info = add_command(Command::Info, "info", "Describe a model or a network");
    add_network_options(info, arguments.job.network);

    CLI::App& detect = add_command(Command::Detect, "detect", "Find a model's block structure");
    add_lambda_option(detect, arguments.job);
    add_output_option(detect, arguments, structure_formats);
    add_job_options(detect, arguments.job, {"auto", "kee"});

    CLI::App& score = add_command(Command::Score, "score", "Rate a given block structure");
    add_structure_option(score, arguments.job)->required();
    add_lambda_option(score, arguments.job);
    add_output_option(score, arguments, structure_formats);

    CLI::App& hubs = add_command(Command::Hubs, "hubs", "Solve the p-hub median problem");
    add_hub_options(hubs, arguments.job);
    add_job_options(hubs, arguments.job, {"spatial"});
    add_network_options(hubs, arguments.job.network);

    if (const auto status = parse(program, count, words)) {
        return *status;
    }
    return arguments;
}

std::variant<WindowArguments, ExitStatus> parse_window_arguments(int count,
                                                                 const char* const* words) {
    WindowArguments arguments;
    CLI::App program("Shows block structure in MIPs and hubs in networks.", "blockhub");
    program.add_option("FILE", arguments.files, "Files to open, or sample:NAME");
    program
        .add_option("--screenshot", arguments.screenshot,
                    "Run the default job, save the whole window and exit")
        ->type_name("OUT.png");
    program.add_option("--size", arguments.size, "The window's size")
        ->delimiter('x')
        ->type_name("WIDTHxHEIGHT")
        ->check(between(100, 16000));
    program.add_option("--theme", arguments.theme, "The colours")
        ->check(CLI::IsMember({"light", "dark"}));
    add_structure_option(program, arguments.job);
    add_lambda_option(program, arguments.job);
    add_hub_options(program, arguments.job);
    add_job_options(program, arguments.job, {"auto", "kee", "spatial"});
    add_network_options(program, arguments.job.network);
    if (const auto status = parse(program, count, words)) {
        return *status;
    }
    return arguments;
}

}  // namespace blockhub
