#include <fmt/format.h>

#include "core/documents/brain/evidence.h"
#include "core/documents/commands/network_report.h"
#include "core/documents/options/brain_options.h"
#include "core/documents/options/run_options.h"
#include "core/io/text/text.h"
#include "core/io/text/write_file.h"
#include "core/support/indices.h"
#include "core/support/wording.h"

namespace blockhub {
namespace {

/// Solves the problem, runs one analysis of its solution, and saves that. `describe` adds the
/// findings to the report.
template <class Findings, class Describe>
Report run_evidence(const Invocation& call, const AnalysisOf<Evidence<Findings>>& analysis,
                    void (*start)(NetworkDocument&), Describe describe) {
    NetworkDocument document(direct_workers(call.stop));
    open_hub_problem(document, call);
    const Network& network = document.network();
    const Stopwatch clock;
    const HubOutcome best = solve_with_progress(document, call)->best();
    call.follow(document, [&]() -> std::string {
        const auto so_far = document.result(analysis);
        return so_far && !so_far->findings ? fmt::format("{} of {}", so_far->done, so_far->total)
                                           : "";
    });
    start(document);
    document.attach({});
    const auto evidence = document.result(analysis);
    const std::optional<EvidenceTexts> texts = evidence_texts(document, analysis);
    if (!evidence || !evidence->findings || !texts) {
        throw std::runtime_error("stopped before there was a result");
    }
    Report report{{{"hub_location", json_of(network, best)}, {"seconds", clock.seconds()}}};
    report.line("Hubs", fmt::format("{}; objective {}", names_of_nodes(network, best.solution.hubs),
                                    cost_text(best.objective)));
    describe(*evidence->findings, network, report);
    report.json["methods"] = texts->methods;
    for (const std::filesystem::path& output : call.options[option::output]) {
        report.save(output, [&] {
            write_file(output, format_suffix(output) == ".txt" ? texts->methods : texts->csv);
        });
    }
    report.add_factors(document.problem()->factors());
    report.add_conventions(document.input()->network_instance(), true);
    call.hand_over(document);
    return report;
}

nlohmann::ordered_json json_of_test(const NullTest& test) {
    return {{"observed", test.observed},
            {"null_mean", test.null_mean()},
            {"null_sd", test.null_deviation()},
            {"p", test.p()},
            {"p_lower", test.p_lower()},
            {"p_higher", test.p_higher()},
            {"nulls", test.nulls}};
}

void describe_nulls(const NullComparison& nulls, Report& report) {
    const std::string model(to_string(nulls.model));
    nlohmann::ordered_json json{{"nulls", nulls.nulls()},
                                {"ending", to_string(nulls.ending)},
                                {"moved_share", nulls.moved_share}};
    report.line("Null model",
                fmt::format("keeps {}; {}, in which {:.0f}% of the connections moved{}", model,
                            counted(nulls.nulls(), "network"), 100 * nulls.moved_share,
                            nulls.ending == Ending::Completed ? "" : "; cut short"));
    const auto add = [&](const std::string& name, const NullTest& test) {
        report.line(
            "", fmt::format("{:<26}{:<12.6g}nulls {:.6g} ± {:.2g}, p = {:.3g}", name, test.observed,
                            test.null_mean(), test.null_deviation(), test.p()));
        return json_of_test(test);
    };
    json["objective"] = add("objective", nulls.objective);
    json["module_agreement"] = add("agreement with modules", nulls.module_agreement);
    for (std::size_t index = 0; index < all_measures.size(); ++index) {
        const std::string name(to_string(all_measures.at(index)));
        json["hub_standing"][name] = add("standing in " + name, nulls.standing.at(index));
    }
    for (const NullComparison::ClubLevel& level : nulls.rich_club) {
        json["rich_club"].push_back({{"degree_above", level.degree},
                                     {"regions", level.regions},
                                     {"coefficient", level.density.observed},
                                     {"normalised", normalised(level.density)},
                                     {"p_higher", level.density.p_higher()},
                                     {"weighted", level.weighted.observed},
                                     {"weighted_normalised", normalised(level.weighted)},
                                     {"weighted_p_higher", level.weighted.p_higher()}});
    }
    report.json["null_models"][model] = std::move(json);
}

void describe_stability(const Stability& stability, const Network& network, Report& report) {
    report.json["ending"] = to_string(stability.ending);
    for (const auto& [key, found] : {std::pair("across_settings", &stability.across_settings),
                                     {"across_resamples", &stability.across_resamples}}) {
        report.json[key] = {{"solves", found->solves}, {"hub_frequency", found->hub_share}};
    }
    for (const auto& [hub, without] : stability.replacements) {
        report.json["without_each_hub"].push_back(
            {{"hub", hub + 1},
             {"best", without ? json_of(network, *without) : nlohmann::ordered_json()}});
        report.line(
            "Hub",
            fmt::format("{}: in {:.0f}% of the settings and {:.0f}% of the resamples; {}",
                        network.node_name(hub), 100 * stability.across_settings.hub_share[hub],
                        100 * stability.across_resamples.hub_share[hub],
                        without ? "without it " + cost_text(without->objective)
                                : "no solution without it"));
    }
}

}  // namespace

Report run_nulls(const Invocation& call) {
    return run_evidence(call, nulls_analysis, start_nulls,
                        [](const std::vector<NullComparison>& all, const Network&, Report& report) {
                            report.json["null_models"] = nlohmann::ordered_json::object();
                            for (const NullComparison& nulls : all) {
                                describe_nulls(nulls, report);
                            }
                            if (all.empty()) {
                                report.failure = "stopped before a null network was finished";
                            }
                        });
}

Report run_stability(const Invocation& call) {
    return run_evidence(call, stability_analysis, start_stability, describe_stability);
}

Report run_lesions(const Invocation& call) {
    const auto describe = [&](const LesionRanking& ranking, const Network& network,
                              Report& report) {
        report.json["ending"] = to_string(ranking.ending);
        report.json["lesions"] = nlohmann::ordered_json::array();
        for (const auto& [region, is_hub, harm] : ranking.lesions) {
            report.json["lesions"].push_back({{"region", region + 1},
                                              {"is_hub", is_hub},
                                              {"damage", harm.damage()},
                                              {"lost_flow", harm.lost_flow},
                                              {"extra_cost", harm.extra_cost()}});
            if (size_of(report.json["lesions"]) <= call.options[option::top]) {
                report.line(fmt::format("{:.2f}%", 100 * harm.damage()),
                            fmt::format("{}{}: {:.2f}% of the flow is lost, the rest costs "
                                        "{:.2f}% more",
                                        network.node_name(region), is_hub ? " (hub)" : "",
                                        100 * harm.lost_flow, 100 * harm.extra_cost()));
            }
        }
    };
    return run_evidence(call, lesion_ranking_analysis, start_lesion_ranking, describe);
}

}  // namespace blockhub
