// Jiang and Tanner's (2003, in the discussion of Kong et al.) best sampler. With p = q / c, let g^2
// be the mean of (p_a - p_b)^2 over the pairs of some columns. Importance sampling from g / I,
// where I is the integral of g, gives their log ratios the least mean variance, I^2 / n.
#pragma once

#include "lowvar/likelihood/questions/contrasts.hpp"

namespace lowvar {
namespace detail {

/// log(g / I) from a row of log q for each point. `log_c` includes log I.
Vector best_log_density(const MatrixView& log_q, const Vector& log_c, const Indices& columns);

}  // namespace detail

/// From `MeasureFit::best_sampler`.
struct BestSampler {
  Estimate variance;        ///< n times the least mean variance of the log ratios.
  double present_variance;  ///< The same for the draws of the fit.
  std::vector<Index> columns;
  Vector log_c;  ///< The fit's.

  double efficiency() const { return variance.value / present_variance; }

  /// At any points, and with the integral 1 on the scale of log_c. `log_q` has a row for each
  /// point, and all the columns of the fit.
  Vector log_density(const MatrixView& log_q) const;
};

namespace detail {

/// The base of the two passes.
struct SpreadPass : PlainPass {
  Indices columns;

  /// The columns P.
  Matrix densities(const Tile& tile) const;
};

/// Tallies each column's mean of dg / dp. As g has the degree 1, those add up to I.
struct SpreadSumming : SpreadPass {
  static constexpr const char* name = "spread";

  Sweep operator()(const Measure& measure, const Tables&) const;
  template <class Archive>
  void fields(Archive& archive) {
    archive(columns);
  }
};

/// A sweep with the extra column g - P means, which allows for the errors of the constants in g.
struct SpreadTerms : SpreadPass {
  static constexpr const char* name = "spread-errors";
  Vector means;

  Sweep operator()(const Measure& measure, const Tables&) const;
  template <class Archive>
  void fields(Archive& archive) {
    archive(columns, means);
  }
};

BestSampler best_sampler_of(const Solution& solution, Indices columns);

}  // namespace detail
}  // namespace lowvar

#ifndef LOWVAR_COMPILED
#include "lowvar/likelihood/questions/impl/best_sampler.ipp"
#endif
