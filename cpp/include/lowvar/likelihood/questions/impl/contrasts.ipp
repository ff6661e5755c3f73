#pragma once

#include "lowvar/core/algebra/linear_algebra.hpp"
#include "lowvar/core/checks.hpp"
#include "lowvar/likelihood/questions/contrasts.hpp"

namespace lowvar::detail {

LOWVAR_INLINE VectorEstimate blank_result(const Fitted& fit) {
  VectorEstimate result;
  static_cast<Provenance&>(result) = fit.provenance;
  return result;
}

LOWVAR_INLINE void inherit_doubts(const Fitted& fit, Index column, Provenance& result) {
  const Provenance& doubts = fit.column_doubts[column];
  inherit_warnings(result, doubts.diagnostics);
  result.tail_index = std::fmax(result.tail_index, doubts.tail_index);
}

LOWVAR_INLINE void require_column(const Fitted& fit, Index column) {
  require(column >= 0 && column < fit.measure.cols(), "column ", column,
          " does not exist; there are ", fit.measure.cols());
}

LOWVAR_INLINE Vector ratio_weights(const Fitted& fit, Index a, Index b) {
  require_column(fit, a);
  require_column(fit, b);
  return Vector::Unit(fit.measure.cols(), a) - Vector::Unit(fit.measure.cols(), b);
}

LOWVAR_INLINE void check_contrasts(const Fitted& fit, const Matrix& weights) {
  const Index k = fit.measure.cols();
  require(weights.rows() == k && weights.cols() > 0, "a contrast needs one weight for each of the ",
          k, " columns, not ", weights.rows());
  require_finite(weights, "weights");
  for (Index m = 0; m < weights.cols() && fit.options.known_log_c.empty(); ++m) {
    constexpr double rounding = 1e-10;
    const double total = weights.col(m).sum();
    require(std::abs(total) <= rounding * stable_norm(weights.col(m)),
            "only ratios are determined, so the weights of a contrast must sum to 0, not ", total);
  }
}

/// Whether each contrast compares only samplers of one group, and so crosses no weak link.
inline bool within_groups(const Fitted& fit, const Matrix& weights) {
  for (Index m = 0; m < weights.cols(); ++m) {
    const Index used = (weights.col(m).array() != 0).count();
    const auto holds_all = [&](const Indices& group) {
      return std::count_if(group.begin(), group.end(),
                           [&](Index j) { return weights(j, m) != 0; }) == used;
    };
    if (used < 2 || !fit.options.known_log_c.empty() ||
        std::none_of(fit.weak_groups.begin(), fit.weak_groups.end(), holds_all)) {
      return false;
    }
  }
  return true;
}

LOWVAR_INLINE VectorEstimate combine_constants(const Solution& solution, const Matrix& weights) {
  const Fitted& fit = solution.fit;
  VectorEstimate result = blank_result(fit);
  result.value = weights.transpose() * fit.log_c;
  solution.errors.apply(weights, result);
  for (Index m = 0; m < weights.cols(); ++m) {
    const double unit = largest_magnitude(weights.col(m));
    check_remainder(fit, m, unit, result);
    check_rounding(fit, m, unit, result);
  }
  for (Index j = 0; j < weights.rows(); ++j) {
    if (!Vector(weights.row(j)).isZero(0)) inherit_doubts(fit, j, result);
  }
  if (within_groups(fit, weights)) withdraw(result, "poor_overlap");
  return result;
}

}  // namespace lowvar::detail
