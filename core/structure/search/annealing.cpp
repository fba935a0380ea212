#include "core/structure/search/annealing.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "core/structure/search/growing_blocks.h"
#include "core/support/hashing.h"

namespace blockhub::detail {
namespace {

/// Labels and their sums under moves of single vertices, each in O(its nets).
///
/// A net keeps the sum of its pins' scattered labels. It lies within one label when that is its
/// size times the label's own, so no net is ever scanned.
class Labelling {
public:
    Labelling(const Hypergraph& graph, std::vector<int> labels)
        : graph_(graph), labels_(std::move(labels)), nonzeros_(labels_.size()) {
        for (int vertex = 0; vertex < graph.vertices(); ++vertex) {
            nonzeros_[labels_[vertex]] += graph.inner_nonzeros[vertex];
        }
        nets_.reserve(graph.nets.size());
        for (int net = 0; net < size_of(graph.nets); ++net) {
            const std::span<const int> pins = graph.pins[net];
            NetState& state = nets_.emplace_back(NetState{.size = size_of(pins)});
            for (const int pin : pins) {
                state.tally += scatter(labels_[pin]);
            }
            if (state.within(scatter(labels_[pins[0]]))) {
                nonzeros_[labels_[pins[0]]] += graph.nets[net].nonzeros;
            } else {
                cut(net);
            }
        }
        for (const int nonzeros : nonzeros_) {
            sums_.resize_block(0, nonzeros);
        }
    }

    [[nodiscard]] Sums sums_after(int vertex, int label) const {
        const std::uint64_t from = scatter(labels_[vertex]);
        const std::uint64_t to = scatter(label);
        int leaving = graph_.inner_nonzeros[vertex];
        int arriving = leaving;
        Sums sums = sums_;
        for (const int net : graph_.nets_of[vertex]) {
            const NetState& state = nets_[net];
            if (state.place < 0) {
                leaving += graph_.nets[net].nonzeros;
                sums.border_rows += graph_.nets[net].rows;
            } else if (state.tally - from + to == to * state.size) {
                arriving += graph_.nets[net].nonzeros;
                sums.border_rows -= graph_.nets[net].rows;
            }
        }
        sums.resize_block(nonzeros_[labels_[vertex]], nonzeros_[labels_[vertex]] - leaving);
        sums.resize_block(nonzeros_[label], nonzeros_[label] + arriving);
        return sums;
    }

    /// `label` must differ from the vertex's own.
    void move(int vertex, int label) {
        const std::uint64_t from = scatter(labels_[vertex]);
        const std::uint64_t to = scatter(label);
        int leaving = graph_.inner_nonzeros[vertex];
        int arriving = leaving;
        for (const int net : graph_.nets_of[vertex]) {
            NetState& state = nets_[net];
            state.tally += to - from;
            if (state.place < 0) {
                leaving += graph_.nets[net].nonzeros;
                cut(net);
            } else if (state.within(to)) {
                arriving += graph_.nets[net].nonzeros;
                mend(net);
            }
        }
        grow(labels_[vertex], -leaving);
        grow(label, arriving);
        labels_[vertex] = label;
    }

    [[nodiscard]] const Sums& sums() const { return sums_; }
    [[nodiscard]] const std::vector<int>& labels() const { return labels_; }
    [[nodiscard]] const std::vector<int>& cut_nets() const { return cut_nets_; }
    [[nodiscard]] bool is_empty(int label) const { return nonzeros_[label] == 0; }

private:
    struct NetState {
        std::uint64_t tally = 0;
        int size = 0;
        /// In `cut_nets_`, or -1.
        int place = -1;

        [[nodiscard]] bool within(std::uint64_t label) const { return tally == label * size; }
    };

    void grow(int label, int by) {
        sums_.resize_block(nonzeros_[label], nonzeros_[label] + by);
        nonzeros_[label] += by;
    }
    void cut(int net) {
        nets_[net].place = size_of(cut_nets_);
        cut_nets_.push_back(net);
        sums_.border_rows += graph_.nets[net].rows;
    }
    void mend(int net) {
        nets_[cut_nets_.back()].place = nets_[net].place;
        cut_nets_[nets_[net].place] = cut_nets_.back();
        cut_nets_.pop_back();
        nets_[net].place = -1;
        sums_.border_rows -= graph_.nets[net].rows;
    }

    const Hypergraph& graph_;
    std::vector<int> labels_;
    std::vector<int> nonzeros_;
    std::vector<NetState> nets_;
    std::vector<int> cut_nets_;
    Sums sums_;
};

/// Cheaper than `Random`, on which annealing would spend a third of its time.
class Dice {
public:
    explicit Dice(Random& seeds) : state_(scatter(seeds.below(1 << 30))) {}

    int below(int count) { return static_cast<int>((roll() * count) >> 32U); }

    /// Exponentially distributed, with mean 1.
    double exponential() {
        static const auto quantiles = [] {
            std::array<double, 1024> values{};
            for (int index = 0; index < size_of(values); ++index) {
                values[index] = -std::log((index + 0.5) / size_of(values));
            }
            return values;
        }();
        return quantiles[below(size_of(quantiles))];
    }

private:
    /// The upper half of Knuth's MMIX generator.
    std::uint64_t roll() {
        state_ = state_ * 6364136223846793005ULL + 1442695040888963407ULL;
        return state_ >> 32U;
    }

    std::uint64_t state_;
};

class Annealer {
public:
    Annealer(const Hypergraph& graph, std::vector<int> labels, double price, Random& random)
        : graph_(graph),
          state_(graph, std::move(labels)),
          random_(random),
          price_(price),
          score_(state_.sums().score(price)),
          best_score_(score_),
          best_labels_(state_.labels()) {}

    /// The median loss of some moves of single vertices, and at least the price of one row.
    double typical_loss() {
        std::vector<double> losses{price_};
        for (int sample = 0; sample < 50; ++sample) {
            const auto pins = graph_.pins[pick_net()];
            const int vertex = pick(pins);
            if (const int label = other_label(vertex, pins); label != state_.labels()[vertex]) {
                losses.push_back(score_ - state_.sums_after(vertex, label).score(price_));
            }
        }
        std::ranges::sort(losses);
        return std::max(price_, losses[losses.size() / 2]);
    }

    void run_at(double temperature, std::int64_t work) {
        for (work_left_ = work; work_left_ > 0; work_left_ -= 8) {
            const double bar = score_ - temperature * random_.exponential();
            const auto pins = graph_.pins[pick_net()];
            const int vertex = pick(pins);
            if (random_.below(4) == 0) {
                try_net(pins, state_.labels()[vertex], bar);
            } else {
                try_vertex(vertex, other_label(vertex, pins), bar);
            }
        }
    }

    std::vector<int> take_best() { return std::move(best_labels_); }

private:
    int pick(std::span<const int> items) { return items[random_.below(size_of(items))]; }

    /// Mostly one of the border.
    int pick_net() {
        return state_.cut_nets().empty() || random_.below(16) == 0
                   ? random_.below(size_of(graph_.nets))
                   : pick(state_.cut_nets());
    }

    /// That of another pin, or else an unused one. The vertex's own if there is neither.
    int other_label(int vertex, std::span<const int> pins) {
        const int own = state_.labels()[vertex];
        for (int attempt = 0; attempt < 3; ++attempt) {
            if (const int label = state_.labels()[pick(pins)]; label != own) {
                return label;
            }
        }
        const int label = random_.below(graph_.vertices());
        return state_.is_empty(label) ? label : own;
    }

    void try_vertex(int vertex, int label, double bar) {
        if (label == state_.labels()[vertex]) {
            return;
        }
        work_left_ -= size_of(graph_.nets_of[vertex]);
        if (const double score = state_.sums_after(vertex, label).score(price_); score >= bar) {
            state_.move(vertex, label);
            unsaved_.push_back(vertex);
            accept(score);
        }
    }

    void try_net(std::span<const int> pins, int label, double bar) {
        constexpr int most_pins = 64;
        if (size_of(pins) > most_pins && random_.below(size_of(pins)) >= most_pins) {
            return;
        }
        moved_.clear();
        for (const int pin : pins) {
            if (state_.labels()[pin] != label) {
                moved_.emplace_back(pin, state_.labels()[pin]);
                state_.move(pin, label);
                work_left_ -= 3 * size_of(graph_.nets_of[pin]) + 4;
            }
        }
        work_left_ -= size_of(pins);
        const double score = state_.sums().score(price_);
        for (const auto& [pin, before] : moved_) {
            if (score >= bar) {
                unsaved_.push_back(pin);
            } else {
                state_.move(pin, before);
            }
        }
        if (score >= bar) {
            accept(score);
        }
    }

    void accept(double score) {
        score_ = score;
        // Equal ones count too: they drift along plateaus, which gives later searches a new start.
        if (score >= best_score_) {
            best_score_ = score;
            for (const int vertex : unsaved_) {
                best_labels_[vertex] = state_.labels()[vertex];
            }
            unsaved_.clear();
        }
    }

    const Hypergraph& graph_;
    Labelling state_;
    Dice random_;
    double price_;
    double score_;
    double best_score_;
    std::vector<int> best_labels_;
    /// The vertices that have moved since `best_labels_` was brought up to date.
    std::vector<int> unsaved_;
    std::vector<std::pair<int, int>> moved_;
    std::int64_t work_left_ = 0;
};

}  // namespace

std::vector<int> anneal(const Hypergraph& graph, std::vector<int> labels, const Annealing& options,
                        Random& random, const RunLimit& limit) {
    if (graph.nets.empty()) {
        return labels;
    }
    constexpr int stages = 16;
    Annealer annealer(graph, std::move(labels), options.price, random);
    const double hottest = options.heat * annealer.typical_loss();
    for (int stage = stages - 1; stage >= 0 && !limit.reached(); --stage) {
        annealer.run_at(hottest * stage / (stages - 1), options.work / stages);
    }
    return annealer.take_best();
}

}  // namespace blockhub::detail
