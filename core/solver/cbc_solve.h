#pragma once

#include <functional>
#include <vector>

#include "core/solver/messages.h"

namespace blockhub::solver {

/// Runs CBC to the end in this process, and reports each better solution on the way.
/// Only the worker program links this.
Reply solve_with_cbc(const Request& request,
                     const std::function<void(std::vector<double>)>& on_incumbent);

/// The same for the linear relaxation, by Clp.
Reply solve_with_clp(const Request& request);

}  // namespace blockhub::solver
