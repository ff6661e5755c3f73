// The bias of a time step. If halving the step takes away at least a third of it, the interval of
// the gap between the two grids holds what is left.
#pragma once

#include "lowvar/estimators/conclude.hpp"

namespace lowvar::detail {

/// An estimate of the difference between two grids, or two bounds.
struct Gap {
  double value, error;

  /// From its value in each of several replicates.
  static Gap of(const ConstVectorRef& each) {
    const double mean = each.mean();
    return {mean, (each.array() - mean).matrix().stableNorm() /
                      std::sqrt(real(each.size() * (each.size() - 1)))};
  }

  /// The size that it surely has.
  double sure() const {
    constexpr double errors = 2.5;
    return std::max(std::abs(value) - errors * error, 0.0);
  }

  /// What is counted as bias. Noise that hides a gap also adds to the bias, and a run to a
  /// tolerance would stop just then, so this is never far below the noise.
  double counted() const {
    constexpr double least_share = 0.75;
    return std::copysign(std::max(std::abs(value), least_share * error), value);
  }
};

/// `gaps` has a row for each replicate, with the mean gap of all the values and then of all the
/// controls. Those have the means of the true model, so they take away a part of the bias.
inline void include_step_bias(const Matrix& gaps, Index groups, Conclusion& all) {
  VectorEstimate& result = all.estimate;
  const Index outputs = result.size();
  const Index controls = result.coefficient.rows();
  Matrix own = gaps.leftCols(outputs);
  for (Index k = 0; k < outputs && controls > 0; ++k) {
    own.col(k) -= gaps.middleCols(outputs + k / (outputs / groups) * controls, controls) *
                  result.coefficient.col(k);
  }
  Vector counted(outputs);
  all.biases.resize(outputs);
  for (Index k = 0; k < outputs; ++k) {
    const Gap gap = own.rows() > 1 ? Gap::of(own.col(k)) : Gap{own(0, k), result.standard_error[k]};
    counted[k] = gap.counted();
    all.biases[k] = gap.sure();
  }
  include_bias(counted, result);
}

}  // namespace lowvar::detail
