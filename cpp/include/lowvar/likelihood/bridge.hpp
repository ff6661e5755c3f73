// Bridge sampling (Meng and Wong 1996), and its extension to several samplers (Tan 2004, 2.1).
#pragma once

#include "lowvar/platform/push_macros.hpp"

#include "lowvar/likelihood/fit.hpp"

namespace lowvar {

/// For `bridge_sampling`.
struct BridgeOptions {
  /// The log of the bridge function alpha at every draw, for the samplers h < j. If empty, the
  /// optimal bridge is used, which gives the likelihood estimator.
  std::function<Vector(Index h, Index j)> log_bridge;
  Autocorrelated correlated = {};
  int threads = 0;
};

/// log(c_j / c_0) for j = 1, 2, ... The rows are grouped by sampler.
VectorEstimate bridge_sampling(const MatrixView& log_q, const Vector& counts,
                               const BridgeOptions& options = {});

}  // namespace lowvar

#ifndef LOWVAR_COMPILED
#include "lowvar/likelihood/impl/bridge.ipp"
#endif

#include "lowvar/platform/pop_macros.hpp"
