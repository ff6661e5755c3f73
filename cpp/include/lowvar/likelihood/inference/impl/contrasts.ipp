#pragma once

#include "lowvar/core/algebra/linear_algebra.hpp"
#include "lowvar/core/checks.hpp"
#include "lowvar/likelihood/inference/contrasts.hpp"

namespace lowvar::detail {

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

/// Whether each contrast stays within one group of samplers, and so is safe from poor overlap.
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

LOWVAR_INLINE Analysis combine_constants(const Solution& solution, const Matrix& weights) {
  const Fitted& fit = solution.fit;
  Analysis result = fitted_value(fit, weights.transpose() * fit.log_c, solution.errors.of(weights));
  if (within_groups(fit, weights)) result.findings = result.findings.without(Code::poor_overlap);
  Vector units(weights.cols());
  for (Index m = 0; m < weights.cols(); ++m) units[m] = largest_magnitude(weights.col(m));
  add_projection_bias(fit, units, result);
  add_log_rounding(fit, units, result);
  for (Index j = 0; j < weights.rows(); ++j) {
    if (!Vector(weights.row(j)).isZero(0)) result.findings += fit.column_findings[j];
  }
  return result;
}

}  // namespace lowvar::detail
