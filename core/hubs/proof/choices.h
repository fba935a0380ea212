#pragma once

#include <cstdint>
#include <vector>

#include "core/hubs/hub_problem.h"

namespace blockhub::detail {

/// The allocations that a part of the search tree still allows. A node that may be its own hub is
/// a site; sites are numbered from 0, and a node that may only be its own hub is open.
class Choices {
public:
    Choices(int nodes, int hubs, const HubRestrictions& restrictions);

    [[nodiscard]] int nodes() const { return nodes_; }
    [[nodiscard]] int hubs() const { return hubs_; }
    /// Dead sites count until `drop_dead_sites`.
    [[nodiscard]] int sites() const { return static_cast<int>(node_of_.size()); }
    [[nodiscard]] int node_of(int site) const { return node_of_[site]; }
    /// -1 for a node that is no site.
    [[nodiscard]] int site_of(int node) const { return site_of_[node]; }
    [[nodiscard]] bool allows(int node, int site) const {
        return allowed_[node * sites() + site] != 0;
    }
    [[nodiscard]] bool is_alive(int site) const { return allows(node_of(site), site); }
    [[nodiscard]] bool is_open(int site) const {
        return is_alive(site) && count_[node_of(site)] == 1;
    }
    [[nodiscard]] int count(int node) const { return count_[node]; }
    [[nodiscard]] std::vector<int> sites_for(int node) const;
    /// The number of allocations allowed, which is the number of nodes once all is decided.
    [[nodiscard]] int total() const;

    void forbid(int node, int site);
    void fix(int node, int site);
    /// Draws the consequences of what was forbidden and fixed. False if no solution is left.
    bool propagate();
    /// Returns the old number of each site that stays.
    std::vector<int> drop_dead_sites();

private:
    void close(int site);
    /// Opens the site of each node that has only one left.
    void open_needed_sites();

    int nodes_;
    int hubs_;
    std::vector<int> node_of_;
    std::vector<int> site_of_;
    std::vector<std::uint8_t> allowed_;
    std::vector<int> count_;
};

}  // namespace blockhub::detail
