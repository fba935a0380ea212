#include "app/hubs/stage_wording.h"

#include <QObject>
#include <algorithm>

#include "core/support/indices.h"
#include "widgets/style/formats.h"

namespace blockhub {
namespace {

QString purpose_of(const HubRun& run, StageKind kind) {
    switch (kind) {
        case StageKind::Parcels:
            return QObject::tr("k-medoids groups the nodes into %1.")
                .arg(format_count(size_of(run.parcellation.medoids), "parcel"));
        case StageKind::LowResolution:
            return QObject::tr("The hub problem on the parcels.");
        case StageKind::Feasible:
            return QObject::tr("Nodes follow their parcels.");
        case StageKind::Chlp:
            return QObject::tr("The best hub for each cluster.");
        case StageKind::Phap:
            return QObject::tr("The best allocation to these hubs.");
        case StageKind::Network:
            break;
    }
    return QObject::tr("The nodes, sized by their flow.");
}

QString proof_of(const HubStage& stage) {
    switch (stage.proof) {
        case Proof::Pending:
            return QObject::tr("Warm start shown; CBC is solving…");
        case Proof::Optimal:
            return QObject::tr("✓ Proven optimal in %1 s.").arg(stage.seconds, 0, 'f', 2);
        case Proof::TimeLimit:
            return QObject::tr("Not proven: time ran out.");
        case Proof::Stopped:
            return QObject::tr("Not proven: stopped.");
        case Proof::TooLarge:
            return QObject::tr("Not proven: too large for CBC.");
        case Proof::Failed:
            return QObject::tr("Not proven: the solver failed.");
        case Proof::None:
            break;
    }
    return {};
}

}  // namespace

QString stage_name(const HubRun& run, int stage) {
    const StageKind kind = run.stages[stage].kind;
    const auto round = std::ranges::count(run.stages.begin(), run.stages.begin() + stage + 1, kind,
                                          &HubStage::kind);
    switch (kind) {
        case StageKind::Parcels:
            return QObject::tr("Parcels");
        case StageKind::LowResolution:
            return QObject::tr("Low resolution");
        case StageKind::Feasible:
            return QObject::tr("Feasible");
        case StageKind::Chlp:
            return QObject::tr("CHLP %1").arg(round);
        case StageKind::Phap:
            return QObject::tr("pHAP %1").arg(round);
        case StageKind::Network:
            break;
    }
    return QObject::tr("Network");
}

QString stage_explanation(const HubRun& run, int stage) {
    const bool provisional = stage > 0 && run.stages[stage - 1].proof == Proof::Pending;
    return purpose_of(run, run.stages[stage].kind) + "\n" +
           proof_of(run.stages[provisional ? stage - 1 : stage]);
}

QString run_status(const HubRun& run, bool running) {
    if (running) {
        const auto pending = std::ranges::find(run.stages, Proof::Pending, &HubStage::proof);
        return pending == run.stages.end()
                   ? QObject::tr("SPATIAL is running")
                   : QObject::tr("SPATIAL is running: CBC is solving the stage “%1”")
                         .arg(stage_name(run, static_cast<int>(pending - run.stages.begin())));
    }
    const QString seconds = QString::number(run.seconds, 'f', 2);
    if (!run.failure.empty()) {
        return QObject::tr("The solver failed after %1 s; the best so far is kept").arg(seconds);
    }
    if (run.ending != Ending::Completed) {
        return (run.ending == Ending::Stopped
                    ? QObject::tr("Stopped after %1 s; the best so far is kept")
                    : QObject::tr("Time limit reached after %1 s; the best so far is kept"))
            .arg(seconds);
    }
    return (run.proven_optimal
                ? QObject::tr("SPATIAL finished in %1 s; the solution is proven optimal")
                : QObject::tr("SPATIAL finished in %1 s; it is a heuristic, so a better solution "
                              "may exist"))
        .arg(seconds);
}

}  // namespace blockhub
