// The errors of functionals that the fit did not know of, by one more sweep.
#pragma once

#include "lowvar/likelihood/questions/contrasts.hpp"
#include "lowvar/likelihood/questions/weighing.hpp"

namespace lowvar::detail {

/// A sweep whose extra columns are terms over their `units`, so that no square overflows.
struct ScaledSweep {
  Sweep sums;
  Vector units;  // 0 for a column of zeros
  std::vector<Extremes> extremes;

  void merge(ScaledSweep later);
  template <class Archive>
  void fields(Archive& archive) {
    archive(sums, units, extremes);
  }

  void rescale(const Vector& new_units);
};

/// `terms` has a row for each of the measure's draws.
ScaledSweep sweep_terms(const Measure& measure, Matrix terms);

void require_unchanged(const Fitted& fit, const Sweep& again);

void set_new_errors(const Fitted& fit, const ScaledSweep& swept, VectorEstimate& result);

/// The terms of log(c_a / c_b).
struct RatioTerms : WeightedPass {
  static constexpr const char* name = "ratio-errors";
  Weighting above, below;

  ScaledSweep operator()(const Measure& measure, const Tables& tables) const;
  template <class Archive>
  void fields(Archive& archive) {
    archive(above, below);
  }
};

Estimate log_ratio_of(const Solution& solution, const DensitySource& a, const DensitySource& b);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/likelihood/questions/impl/new_terms.ipp"
#endif
