#pragma once

#include "core/hubs/network.h"

namespace blockhub {

/// Gives a network positions in the plane whose distances resemble its own, by classical
/// multidimensional scaling, and marks it `laid_out`. Above 200 nodes it scales 200 landmarks and
/// places the rest by their distances to those.
void lay_out(Network& network);

}  // namespace blockhub
