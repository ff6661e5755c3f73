// Expectations and integrals of values at the draws, which are the first table of each pass.
#pragma once

#include "lowvar/likelihood/questions/new_terms.hpp"

namespace lowvar::detail {

/// sum_i w_i f_i = mass origin + offset. The origin is f at the heaviest draw, which keeps the
/// digits of values that differ little.
struct ValueSums {
  double heaviest = 0;
  double mass = 0;
  Vector origin, offset;
  std::vector<Extremes> extremes;
  double roundoff = 0;

  void merge(ValueSums later);
  template <class Archive>
  void fields(Archive& archive) {
    archive(heaviest, mass, origin, offset, extremes, roundoff);
  }
};

struct Averaging : WeightedPass {
  static constexpr const char* name = "average";
  Weighting under;

  ValueSums operator()(const Measure& measure, const Tables& tables) const;
  template <class Archive>
  void fields(Archive& archive) {
    archive(under);
  }
};

/// (f_i - mean) q_i / (c D_i)
struct AverageTerms : WeightedPass {
  static constexpr const char* name = "average-errors";
  Weighting under;
  Vector origin, offset;

  ScaledSweep operator()(const Measure& measure, const Tables& tables) const;
  template <class Archive>
  void fields(Archive& archive) {
    archive(under, origin, offset);
  }
};

struct Integrating : WeightedPass {
  static constexpr const char* name = "integrate";

  ValueSums operator()(const Measure& measure, const Tables& tables) const;
};

/// f_i / D_i, less the integral times the weights of the column that sets the scale.
struct IntegralTerms : WeightedPass {
  static constexpr const char* name = "integral-errors";
  Weighting reference;
  Vector integrals;

  ScaledSweep operator()(const Measure& measure, const Tables& tables) const;
  template <class Archive>
  void fields(Archive& archive) {
    archive(reference, integrals);
  }
};

/// sum_i f_i q_i / (c D_i)
VectorEstimate expectations_of(const Fitted& fit, const ChunkedArray& values,
                               const DensitySource& density);

/// sum_i f_i / D_i
VectorEstimate integrals_of(const Fitted& fit, const ChunkedArray& values);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/likelihood/questions/impl/averages.ipp"
#endif
