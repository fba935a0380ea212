#pragma once

#include <QString>

#include "core/hubs/hub_run.h"

// What the window says about the stages of a hub location run.
namespace blockhub {

/// Such as "Parcels" or "CHLP 2".
QString stage_name(const HubRun& run, int stage);
/// What the stage does and, if it has a MIP, how that ended.
QString stage_explanation(const HubRun& run, int stage);
/// For the status bar, while the run goes on and after it.
QString run_status(const HubRun& run, bool running);

}  // namespace blockhub
