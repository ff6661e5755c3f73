// Path sampling (Gelman and Meng 1998): log(c_1 / c_0) is the integral over t of the mean of
// d log q_t / dt under q_t.
#pragma once

#include "lowvar/platform/push_macros.hpp"

#include "lowvar/core/matrix_view.hpp"
#include "lowvar/estimators/results/autocorrelated.hpp"
#include "lowvar/integration/integrate.hpp"

namespace lowvar {

/// For `path_sampling` at fixed nodes.
struct PathSamplingOptions {
  Vector weights;                  ///< The caller's own quadrature; piecewise cubic if empty.
  Autocorrelated correlated = {};  ///< Each column is a chain, in the order simulated.
};

namespace detail {

/// The unit interval, followed by `domain`.
Domain with_leading_time(const Domain& domain);

}  // namespace detail

/// From draws at fixed nodes: column k of `scores` holds d log q_t / dt at draws from t = nodes[k].
/// The error includes an estimate of the built-in quadrature's.
Estimate path_sampling(const MatrixView& scores, const Vector& nodes,
                       const PathSamplingOptions& options = {});

/// Over random t in (0, 1), with no quadrature error. `score` takes t followed by a point of
/// `domain`, turns the point into a draw from q_t, and returns d log q_t / dt there.
Estimate path_sampling(const Function& score, const Domain& domain,
                       const IntegrateOptions& options = {});

}  // namespace lowvar

#ifndef LOWVAR_COMPILED
#include "lowvar/integration/impl/path_sampling.ipp"
#endif

#include "lowvar/platform/pop_macros.hpp"
