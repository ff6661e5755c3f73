// Jiang and Tanner's (2003, in the discussion of Kong et al.) best sampler. With p = q / c, let g^2
// be the mean of (p_a - p_b)^2 over the pairs of some columns. Importance sampling from g / I,
// where I is the integral of g, gives their log ratios the least mean variance, I^2 / n.
#pragma once

#include "lowvar/likelihood/inference/contrasts.hpp"

namespace lowvar {

/// From `MeasureFit::best_sampler`.
struct BestSampler {
  Estimate variance;        ///< n times the least mean variance of the log ratios.
  double present_variance;  ///< The same for the draws of the fit.
  std::vector<Index> columns;
  Vector log_c;  ///< The fitted log constants.

  double efficiency() const { return variance.value / present_variance; }

  /// The log density at any points, normalized on the scale of log_c. `log_q` has a row for each
  /// point, and all the columns of the fit.
  Vector log_density(const MatrixView& log_q) const;
};

namespace detail {

/// log(g / I) from a row of log q for each point. `log_c` includes log I.
Vector best_log_density(const MatrixView& log_q, const Vector& log_c, const Indices& columns);

struct ChosenColumnsPass : PlainPass {
  Indices columns;

  /// The chosen columns of P.
  Matrix densities(const Tile& tile) const;
};

/// The mean of dg / dp under each column. Since g is homogeneous of degree 1, they sum to I.
struct BestSamplerPass : ChosenColumnsPass {
  static constexpr const char* name = "best-sampler";

  PassSums operator()(const Measure& measure, const Tables&) const;
  auto fields() { return std::tie(columns); }
};

/// Adds the column g - P means, which accounts for the estimated constants in g.
struct BestSamplerErrorsPass : ChosenColumnsPass {
  static constexpr const char* name = "best-sampler-errors";
  Vector means;

  PassSums operator()(const Measure& measure, const Tables&) const;
  auto fields() { return std::tie(columns, means); }
};

BestSampler best_sampler_of(const Solution& solution, Indices columns);

}  // namespace detail
}  // namespace lowvar

#ifndef LOWVAR_COMPILED
#include "lowvar/likelihood/inference/impl/best_sampler.ipp"
#endif
