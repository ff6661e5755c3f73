// The errors of functionals given after the fit, from one more pass over the draws.
#pragma once

#include "lowvar/likelihood/inference/contrasts.hpp"
#include "lowvar/likelihood/inference/weights.hpp"

namespace lowvar::detail {

/// Sums whose extra columns are terms divided by their `units`, so that no square overflows.
struct ScaledSums {
  PassSums sums;
  Vector units;  // 0 for a column of zeros
  std::vector<Extremes> extremes;

  void merge(ScaledSums later);
  auto fields() { return std::tie(sums, units, extremes); }

  void rescale(const Vector& new_units);
};

/// `terms` has a row for each of the measure's draws.
ScaledSums sum_terms(const Measure& measure, Matrix terms);

void require_unchanged(const Fitted& fit, const PassSums& again);

Analysis errors_of_terms(const Fitted& fit, const ScaledSums& swept);

/// The terms of log(c_a / c_b).
struct RatioErrorsPass : WeightedPass {
  static constexpr const char* name = "ratio-errors";
  Weighting above, below;

  ScaledSums operator()(const Measure& measure, const Tables& tables) const;
  auto fields() { return std::tie(above, below); }
};

/// The sums of the squares and of the cubes of those terms.
struct PowerSums {
  double squares = 0, cubes = 0;

  void merge(const PowerSums& later) {
    squares += later.squares;
    cubes += later.cubes;
  }
  auto fields() { return std::tie(squares, cubes); }
};

struct RatioSkewnessPass : WeightedPass {
  static constexpr const char* name = "ratio-skewness";

  Index above = 0, below = 0;  // columns

  PowerSums operator()(const Measure& measure, const Tables& tables) const;
  auto fields() { return std::tie(above, below); }
};

Estimate log_ratio_of(const Solution& solution, const DensitySource& a, const DensitySource& b);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/likelihood/inference/impl/functionals.ipp"
#endif
