#include "core/structure/search/candidate_pool.h"

#include <algorithm>
#include <set>

#include "core/support/parallel.h"

namespace blockhub::detail {
namespace {

/// Borders kept for each λ of the grid.
constexpr int population = 8;

}  // namespace

CandidatePool::CandidatePool(const SparseMatrix& matrix, const Pattern& pattern)
    : matrix_(matrix), pattern_(pattern), borders_{scored(pattern.graph, Border(matrix.rows()))} {
    history_.record(StepKind::Start,
                    structure_from_border(matrix, std::vector<bool>(matrix.rows())));
}

double CandidatePool::score(const ScoredBorder& border, double lambda) const {
    return border.sums.score(lambda / std::max(1, matrix_.rows()));
}

std::vector<const Finding*> CandidatePool::worth_showing(const std::vector<Trail>& trails) const {
    std::set<const Finding*> winners;
    for (const double lambda : lambda_grid) {
        const Finding* winner = nullptr;
        double bar = score(*best(lambda, 1).front(), lambda);
        for (const Trail& trail : trails) {
            for (const Finding& finding : trail) {
                if (score(finding.border, lambda) > bar + 1e-12) {
                    winner = &finding;
                    bar = score(finding.border, lambda);
                }
            }
        }
        winners.insert(winner);
    }
    const auto is_shown = [&](const Finding& finding) {
        return finding.always_shown || winners.contains(&finding);
    };
    std::vector<const Finding*> shown;
    for (const Trail& trail : trails) {
        const bool any_shown = std::ranges::any_of(trail, is_shown);
        for (const Finding& finding : trail) {
            const bool repeats = !shown.empty() && shown.back()->border.nets == finding.border.nets;
            if (!repeats && (is_shown(finding) || (any_shown && &finding == trail.data()))) {
                shown.push_back(&finding);
            }
        }
    }
    return shown;
}

void CandidatePool::add(std::vector<Trail> trails, int threads) {
    const std::vector<const Finding*> shown = worth_showing(trails);
    std::vector<Structure> structures(shown.size());
    run_in_parallel(size_of(shown), threads, [&](int index) {
        structures[index] =
            structure_from_border(matrix_, pattern_.rows_of(shown[index]->border.nets));
    });
    for (int index = 0; index < size_of(shown); ++index) {
        history_.record(shown[index]->kind, structures[index], shown[index]->detail);
    }
    // The newer of two equal borders survives, so that searches move on along a plateau.
    std::vector<ScoredBorder> older = std::exchange(borders_, {});
    for (Trail& trail : trails) {
        for (Finding& finding : trail) {
            borders_.push_back(std::move(finding.border));
        }
    }
    std::ranges::move(older, std::back_inserter(borders_));
    std::set<const ScoredBorder*> survivors;
    for (const double lambda : lambda_grid) {
        std::ranges::copy(best(lambda, population), std::inserter(survivors, survivors.end()));
    }
    std::vector<ScoredBorder> kept;
    for (ScoredBorder& border : borders_) {
        if (survivors.contains(&border)) {
            kept.push_back(std::move(border));
        }
    }
    borders_ = std::move(kept);
}

std::vector<const ScoredBorder*> CandidatePool::best(double lambda, int count) const {
    std::vector<const ScoredBorder*> ranking;
    ranking.reserve(borders_.size());
    for (const ScoredBorder& border : borders_) {
        ranking.push_back(&border);
    }
    const auto score_of = [&](const ScoredBorder* border) { return score(*border, lambda); };
    std::ranges::stable_sort(ranking, std::greater{}, score_of);
    ranking.erase(std::unique(ranking.begin(), ranking.end(),
                              [&](auto* a, auto* b) { return score_of(a) == score_of(b); }),
                  ranking.end());
    ranking.resize(std::min(count, size_of(ranking)));
    return ranking;
}

}  // namespace blockhub::detail
