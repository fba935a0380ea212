#include "core/structure/search/auto_search.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "core/structure/search/candidate_pool.h"
#include "core/structure/search/sources.h"
#include "core/support/hashing.h"

namespace blockhub::detail {
namespace {

/// The values of λ that searches aim at, in turn.
constexpr std::array<double, 8> aims{5, 20, 5, 10, 5, 2, 5, 20};

/// Of modularity, the most promising first.
constexpr std::array<double, 3> resolutions{1, 0.3, 3};

/// How much search a model of some size gets. It is counted in work and not in time, so that the
/// result is the same on every machine.
struct Effort {
    explicit Effort(const Model& model, const Pattern& pattern) {
        const double size = pattern.graph.pins.total() + 2.0 * pattern.graph.rows + 1;
        const auto searches = [&](double budget, double least, double most) {
            return static_cast<int>(std::clamp<double>(budget / size, least, most));
        };
        kee_steps =
            model.matrix.nonzeros() > 60'000 ? 0 : 10'000'000 / (model.matrix.nonzeros() + 1);
        classes = searches(1e7, 8, 32);
        resolutions = searches(8e6, 1, 3);
        partitions = 2 * searches(2e6, 1, 8);
        refinements = 2 * searches(2e6, 1, 8);
        generations = searches(8e6, 1, 4);
        polish_rounds = searches(2.4e7, 2, 6);
        work = std::llround(5000 * std::sqrt(size));
    }

    int kee_steps;
    int classes;
    int resolutions;
    int partitions;
    /// In each generation.
    int refinements;
    int generations;
    int polish_rounds;
    /// Pins visited by one annealing.
    std::int64_t work;
};

class AutoSearch {
public:
    AutoSearch(const Model& model, const DetectionOptions& options, const RunLimit& limit,
               const DetectionProgress& progress)
        : options_(options),
          progress_(progress),
          pattern_(model.matrix),
          effort_(model, pattern_),
          sources_{model, pattern_, limit, effort_.polish_rounds},
          pool_(model.matrix, pattern_) {}

    History run() {
        finish_round();
        if (pattern_.graph.rows < 2) {
            return pool_.history();
        }
        if (effort_.kee_steps > 0) {
            plan([this](Random&) { return sources_.kee(effort_.kee_steps); });
        }
        plan([this](Random&) { return sources_.longest_rows(); });
        plan([this](Random& random) { return sources_.partition(auto_lambda, 0, random); });
        // A large model shows a first structure now. On a small one KEE outlasts all of these.
        if (effort_.kee_steps == 0) {
            finish_round();
        }
        plan_first_structures();
        finish_round();
        for (int generation = 0; generation < effort_.generations; ++generation) {
            plan_refinements(generation);
            finish_round();
        }
        return pool_.history();
    }

private:
    using Search = std::function<Trail(Random&)>;

    void plan(Search search) { planned_.push_back(std::move(search)); }

    void plan_first_structures() {
        for (const Likeness likeness :
             {Likeness::Name, Likeness::Type, Likeness::Length, Likeness::Role}) {
            plan([=, this](Random&) { return sources_.classes(likeness, effort_.classes); });
        }
        for (const double resolution : std::span(resolutions).first(effort_.resolutions)) {
            plan([=, this](Random& random) { return sources_.communities(resolution, random); });
        }
        for (int index = 0; index < effort_.partitions; ++index) {
            plan([=, this](Random& random) {
                return sources_.partition(aims[index % aims.size()], effort_.work, random);
            });
        }
    }

    void plan_refinements(int generation) {
        for (int index = 0; index < effort_.refinements; ++index) {
            const double lambda = aims[(generation * effort_.refinements + index) % aims.size()];
            plan([=, this](Random& random) {
                const auto best = pool_.best(lambda, 8);
                const int start = index < 2 ? 0 : random.below(1 + random.below(size_of(best)));
                const int other = random.below(size_of(best));
                return sources_.refinement(best[start]->nets, best[other]->nets, lambda,
                                           effort_.work, random);
            });
        }
    }

    void finish_round() {
        std::vector<Trail> trails(planned_.size());
        run_in_parallel(size_of(planned_), options_.threads, [&](int index) {
            if (!sources_.limit.reached()) {
                Random random(hash_on(options_.seed, searches_done_ + index));
                trails[index] = planned_[index](random);
            }
        });
        searches_done_ += std::exchange(planned_, {}).size();
        pool_.add(std::move(trails), options_.threads);
        if (progress_) {
            progress_(pool_.history());
        }
    }

    const DetectionOptions& options_;
    const DetectionProgress& progress_;
    Pattern pattern_;
    Effort effort_;
    Sources sources_;
    CandidatePool pool_;
    std::vector<Search> planned_;
    std::size_t searches_done_ = 0;
};

}  // namespace

History search_automatically(const Model& model, const DetectionOptions& options,
                             const RunLimit& limit, const DetectionProgress& progress) {
    return AutoSearch(model, options, limit, progress).run();
}

}  // namespace blockhub::detail
