// Expectations and integrals under the fitted measure. The values are the first table of each pass.
#pragma once

#include "lowvar/likelihood/inference/functionals.hpp"

namespace lowvar::detail {

/// sum_i w_i f_i = mass origin + offset. The origin is f at the draw of largest weight, which
/// avoids cancellation when the values are nearly equal.
struct ValueSums {
  double max_weight = 0;
  double mass = 0;
  Vector origin, offset;
  std::vector<Extremes> extremes;
  double roundoff = 0;

  void merge(ValueSums later);
  auto fields() { return std::tie(max_weight, mass, origin, offset, extremes, roundoff); }
};

struct ExpectationPass : WeightedPass {
  static constexpr const char* name = "average";
  Weighting under;

  ValueSums operator()(const Measure& measure, const Tables& tables) const;
  auto fields() { return std::tie(under); }
};

/// (f_i - mean) q_i / (c D_i)
struct ExpectationErrorsPass : WeightedPass {
  static constexpr const char* name = "average-errors";
  Weighting under;
  Vector origin, offset;

  ScaledSums operator()(const Measure& measure, const Tables& tables) const;
  auto fields() { return std::tie(under, origin, offset); }
};

struct IntegralPass : WeightedPass {
  static constexpr const char* name = "integrate";

  ValueSums operator()(const Measure& measure, const Tables& tables) const;
};

/// f_i / D_i, minus the integral times the weights of the reference column.
struct IntegralErrorsPass : WeightedPass {
  static constexpr const char* name = "integral-errors";
  Weighting reference;
  Vector integrals;

  ScaledSums operator()(const Measure& measure, const Tables& tables) const;
  auto fields() { return std::tie(reference, integrals); }
};

/// sum_i f_i q_i / (c D_i)
VectorEstimate expectations_of(const Fitted& fit, const ChunkedArray& values,
                               const DensitySource& density);

/// sum_i f_i / D_i
VectorEstimate integrals_of(const Fitted& fit, const ChunkedArray& values);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/likelihood/inference/impl/averages.ipp"
#endif
