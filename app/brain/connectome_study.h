#pragma once

#include <QStringList>
#include <memory>

#include "app/jobs/reading.h"
#include "core/connectome/fiber_paths.h"
#include "widgets/brain/brain_scene.h"

namespace blockhub {

/// What is worked out once for each connectome, in the background.
struct ConnectomeStudy {
    std::vector<int> module_of;
    double modularity = 0;
    Measures measures;
    std::array<std::array<double, all_measures.size()>, all_measures.size()> agreement{};
    /// Each connection once, lightest first.
    std::vector<SparseMatrix::Triplet> fibers;
    /// Absent without fiber lengths.
    std::optional<DistanceComparison> distances;
};

/// `modules` is the user's file, or empty. Throws FileError and ReadingStopped.
std::shared_ptr<const ConnectomeStudy> study_connectome(const NetworkInstance& instance,
                                                        const std::filesystem::path& modules,
                                                        const std::stop_token& stop);

/// "k-core", "Mean rank" and so on, in the order of `all_measures`.
QStringList measure_names();

struct ChosenCortex {
    std::shared_ptr<const Cortex> cortex;
    /// Where it comes from.
    QString source;
    bool shares_space = true;
};

/// The given surfaces together; else the template brain, if it is installed and the regions fit it;
/// else their envelope. Throws FileError.
ChosenCortex choose_cortex(const std::vector<std::filesystem::path>& surfaces,
                           const std::vector<Point>& regions, const std::stop_token& stop);

}  // namespace blockhub
