#pragma once

#include <memory>

#include "core/io/open_instance.h"
#include "tests/support/test_data.h"

namespace blockhub::test {

/// A hub problem of the benchmark data, with the best objective known for it.
struct HubCase {
    std::string name;
    std::shared_ptr<const Network> network;
    int hubs = 0;
    CostFactors factors;
    double objective = 0;

    [[nodiscard]] HubProblem problem() const { return {*network, hubs, factors}; }
};

inline std::vector<HubCase> hub_cases(const std::string& table, const std::string& column) {
    std::map<std::string, std::shared_ptr<const Network>> networks;
    std::vector<HubCase> cases;
    for (const Record& row : read_records(table)) {
        const std::string& file = row.at("file");
        if (!networks.contains(file)) {
            const NetworkOptions options =
                file.starts_with("CAB")
                    ? NetworkOptions{.distance_scale = 1, .normalize_flows = true}
                    : NetworkOptions();
            networks[file] =
                std::make_shared<Network>(open_network(data_file("hub/" + file), options).network);
        }
        cases.push_back({file,
                         networks[file],
                         std::stoi(row.at("p")),
                         {std::stod(row.at("collection")), std::stod(row.at("transfer")),
                          std::stod(row.at("distribution"))},
                         std::stod(row.at(column))});
    }
    return cases;
}

inline std::vector<HubCase> known_optima() {
    return hub_cases("hub/known_optima.tsv", "objective");
}

inline std::vector<HubCase> table_3_4_cases() {
    return hub_cases("hub/thesis_table_3_4.tsv", "local_search_objective_unpublished");
}

inline std::vector<HubCase> connectome_cases() {
    const auto brain = std::make_shared<const Network>(open_hagmann().network);
    std::vector<HubCase> cases;
    for (const Record& row : read_records("brain/hagmann998/targets.tsv")) {
        cases.push_back({"Connectome",
                         brain,
                         std::stoi(row.at("p")),
                         {.alpha = std::stod(row.at("alpha"))},
                         std::stod(row.at("best_seen_objective"))});
    }
    return cases;
}

}  // namespace blockhub::test
