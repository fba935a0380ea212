#include "core/hubs/proof/choices.h"

#include <algorithm>

#include "core/support/indices.h"

namespace blockhub::detail {

Choices::Choices(int nodes, int hubs, const HubRestrictions& restrictions)
    : nodes_(nodes),
      hubs_(hubs),
      node_of_(first_indices(nodes)),
      site_of_(node_of_),
      allowed_(static_cast<std::size_t>(nodes) * nodes, 1),
      count_(nodes, nodes) {
    for (const int node : restrictions.forbidden) {
        forbid(node, node);
    }
    for (const int node : restrictions.pinned) {
        fix(node, node);
    }
}

std::vector<int> Choices::sites_for(int node) const {
    std::vector<int> found;
    found.reserve(count(node));
    for (int site = 0; site < sites(); ++site) {
        if (allows(node, site)) {
            found.push_back(site);
        }
    }
    return found;
}

int Choices::total() const {
    return std::reduce(count_.begin(), count_.end());
}

void Choices::forbid(int node, int site) {
    count_[node] -= std::exchange(allowed_[node * sites() + site], 0);
}

void Choices::fix(int node, int site) {
    for (int other = 0; other < sites(); ++other) {
        if (other != site) {
            forbid(node, other);
        }
    }
}

void Choices::close(int site) {
    for (int node = 0; node < nodes_; ++node) {
        forbid(node, site);
    }
}

void Choices::open_needed_sites() {
    for (int node = 0; node < nodes_; ++node) {
        if (count(node) == 1) {
            const int site = sites_for(node).front();
            fix(node_of(site), site);
        }
    }
}

bool Choices::propagate() {
    for (int before = -1; std::exchange(before, total()) != before;) {
        open_needed_sites();
        int open = 0;
        int alive = 0;
        for (int site = 0; site < sites(); ++site) {
            open += is_open(site) ? 1 : 0;
            alive += is_alive(site) ? 1 : 0;
        }
        if (open > hubs_ || alive < hubs_ || std::ranges::count(count_, 0) > 0) {
            return false;
        }
        std::vector<int> closing;
        for (int site = 0; site < sites(); ++site) {
            if (!is_alive(site) || (open == hubs_ && !is_open(site))) {
                closing.push_back(site);
            } else if (alive == hubs_) {
                fix(node_of(site), site);
            }
        }
        for (const int site : closing) {
            close(site);
        }
    }
    return true;
}

std::vector<int> Choices::drop_dead_sites() {
    std::vector<int> kept = first_indices(sites());
    std::erase_if(kept, [this](int site) { return !is_alive(site); });
    std::vector<std::uint8_t> allowed;
    for (int node = 0; node < nodes_; ++node) {
        for (const int site : kept) {
            allowed.push_back(allowed_[node * sites() + site]);
        }
    }
    std::vector<int> nodes;
    site_of_.assign(nodes_, -1);
    for (const int site : kept) {
        site_of_[node_of(site)] = size_of(nodes);
        nodes.push_back(node_of(site));
    }
    node_of_ = std::move(nodes);
    allowed_ = std::move(allowed);
    return kept;
}

}  // namespace blockhub::detail
