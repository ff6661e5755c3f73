// Contrasts of the fitted log constants.
#pragma once

#include "lowvar/likelihood/fitting/covariance.hpp"

namespace lowvar::detail {

/// A fit, and the errors of its log constants.
struct Solution {
  Fitted fit;
  FunctionalCovariance errors;

  explicit Solution(Fitted fitted) : fit(std::move(fitted)), errors(log_constant_errors(fit)) {}
};

void require_column(const Fitted& fit, Index column);

/// The weights of log(c_a / c_b).
Vector ratio_weights(const Fitted& fit, Index a, Index b);

void check_contrasts(const Fitted& fit, const Matrix& weights);

/// weights' log_c
Analysis combine_constants(const Solution& solution, const Matrix& weights);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/likelihood/inference/impl/contrasts.ipp"
#endif
