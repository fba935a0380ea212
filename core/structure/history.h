#pragma once

#include <memory>
#include <string_view>
#include <vector>

#include "core/structure/structure.h"

namespace blockhub {

enum class StepKind { Start, Remove, Merge };

/// "START", "REMOVE" or "MERGE".
std::string_view to_string(StepKind kind);

/// A row's change of block label. `no_block` is the border.
struct RowMove {
    int row = 0;
    int from = no_block;
    int to = no_block;
};

/// One step of a run: how its structure differs from the one before, and how good it is.
struct Step {
    StepKind kind = StepKind::Start;
    /// Ascending by row. Before the first step every row counts as border.
    std::vector<RowMove> moves;
    Quality quality;
};

/// The structures that a run went through, stored as differences. Copies share their steps, so a
/// copy is a cheap snapshot that another thread may read.
class History {
public:
    /// Appends `structure` as the next step. A block takes over the label of the previous block
    /// with which it shares most rows, if that is still free, and otherwise the lowest free one.
    void record(StepKind kind, const Structure& structure);

    [[nodiscard]] int size() const { return static_cast<int>(steps_.size()); }
    [[nodiscard]] bool empty() const { return steps_.empty(); }
    /// Throws std::out_of_range for a step that does not exist, as does `structure_at`.
    [[nodiscard]] const Step& step(int index) const { return *steps_.at(index); }
    /// Replays the run up to and including a step. `matrix` must be the run's own.
    [[nodiscard]] Structure structure_at(const SparseMatrix& matrix, int index) const;

private:
    std::vector<std::shared_ptr<const Step>> steps_;
    std::vector<int> last_labels_;
};

}  // namespace blockhub
