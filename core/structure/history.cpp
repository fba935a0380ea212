#include "core/structure/history.h"

#include <algorithm>
#include <stdexcept>

#include "core/support/indices.h"

namespace blockhub {
namespace {

/// A block's claim to a label of the previous step, by the number of its rows that bore it.
struct Claim {
    int rows = 0;
    int block = 0;
    int label = 0;
};

/// Strongest first.
std::vector<Claim> claims_on_labels(const Structure& structure, const std::vector<int>& labels) {
    std::vector<Claim> claims;
    std::vector<int> latest_claim(labels.size(), -1);
    for (const int row : order_by_block(structure.row_block, size_of(structure.blocks))) {
        const int block = structure.row_block[row];
        if (block == no_block || labels[row] == no_block) {
            continue;
        }
        int& claim = latest_claim[labels[row]];
        if (claim < 0 || claims[claim].block != block) {
            claim = size_of(claims);
            claims.push_back({0, block, labels[row]});
        }
        ++claims[claim].rows;
    }
    // Of equal claims the lowest label goes first, which keeps the labels in use few and low.
    std::ranges::stable_sort(
        claims, {}, [](const Claim& claim) { return std::pair(-claim.rows, claim.label); });
    return claims;
}

std::vector<int> inherit_labels(const Structure& structure, const std::vector<int>& labels) {
    std::vector<int> label_of_block(structure.blocks.size(), no_block);
    std::vector<bool> taken(labels.size());
    for (const Claim& claim : claims_on_labels(structure, labels)) {
        if (label_of_block[claim.block] == no_block && !taken[claim.label]) {
            label_of_block[claim.block] = claim.label;
            taken[claim.label] = true;
        }
    }
    int lowest_free = 0;
    for (int& label : label_of_block) {
        if (label == no_block) {
            while (taken[lowest_free]) {
                ++lowest_free;
            }
            label = lowest_free++;
        }
    }
    return label_of_block;
}

}  // namespace

std::string_view to_string(StepKind kind) {
    switch (kind) {
        case StepKind::Remove:
            return "REMOVE";
        case StepKind::Merge:
            return "MERGE";
        case StepKind::Start:
            break;
    }
    return "START";
}

void History::record(StepKind kind, const Structure& structure) {
    last_labels_.resize(structure.row_block.size(), no_block);
    const std::vector<int> label_of_block = inherit_labels(structure, last_labels_);
    Step next{.kind = kind, .quality = structure.quality};
    for (int row = 0; row < size_of(last_labels_); ++row) {
        const int block = structure.row_block[row];
        const int label = block == no_block ? no_block : label_of_block[block];
        if (label != last_labels_[row]) {
            next.moves.push_back({row, last_labels_[row], label});
            last_labels_[row] = label;
        }
    }
    steps_.push_back(std::make_shared<const Step>(std::move(next)));
}

Structure History::structure_at(const SparseMatrix& matrix, int index) const {
    if (index < 0 || index >= size()) {
        throw std::out_of_range("the run has no such step");
    }
    std::vector<int> labels(last_labels_.size(), no_block);
    for (int replayed = 0; replayed <= index; ++replayed) {
        for (const RowMove& move : steps_[replayed]->moves) {
            labels[move.row] = move.to;
        }
    }
    return structure_from_labels(matrix, labels);
}

}  // namespace blockhub
