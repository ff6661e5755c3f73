#pragma once

#include "lowvar/adaptation/fitting/weighted_points.hpp"
#include "lowvar/adaptation/pilots/objective.hpp"
#include "lowvar/core/algebra/linear_algebra.hpp"
#include "lowvar/core/algebra/symmetric_solver.hpp"
#include "lowvar/core/special/elementary.hpp"
#include "lowvar/core/special/log_sum_exp.hpp"

namespace lowvar::detail {

LOWVAR_INLINE Matrix Objective::weighted(const Round& round) const {
  return round.values.array().colwise() * exp_or_zero(round.log_weights.array());
}

LOWVAR_INLINE Matrix regression_coefficients(Matrix on, Matrix values) {
  constexpr double ridge = 1e-10;  // a map's density ratios are always collinear
  const Eigen::ArrayXd sizes = on.colwise().lpNorm<Eigen::Infinity>().transpose();
  on.rowwise() -= on.colwise().mean();
  values.rowwise() -= values.colwise().mean();
  const Eigen::ArrayXd lengths = normalize_columns(on);
  const Eigen::ArrayXd varies = (lengths > std::sqrt(epsilon) * sizes).cast<double>();
  on *= varies.matrix().asDiagonal();
  Matrix gram = product(on.transpose(), on);
  gram.diagonal().array() += ridge;
  const Vector units = (varies > 0).select(lengths.inverse(), 0);
  return units.asDiagonal() * SymmetricSolver(gram).solve(product(on.transpose(), values));
}

LOWVAR_INLINE bool Integrals::advance(const Round& round) {
  if (offsets_.size() == 0) fit_baseline(round.values);
  const Matrix sizes = excess(round.values).cwiseAbs();
  const Vector weights = exp_or_zero(round.log_weights.array());
  sizes_ = Vector(sizes.transpose() * weights) / real(round.size());
  return true;
}

LOWVAR_INLINE Vector Integrals::log_importance(const Matrix& values) const {
  const Matrix all = excess(values);
  Matrix logs(all.rows(), all.cols());
  for (Index j = 0; j < all.cols(); ++j) {
    const double log_size = all.cols() > 1 && sizes_[j] > 0 ? std::log(sizes_[j]) : 0;
    logs.col(j) = 2 * (all.col(j).array().abs().log() - log_size);
  }
  return all.cols() > 1 ? Vector(rowwise_log_sum_exp(logs) / 2) : Vector(logs / 2);
}

LOWVAR_INLINE Matrix Integrals::excess(const Matrix& values) const {
  require(values.cols() == offsets_.size() + controls_,
          "the number of values for each point changed from ", offsets_.size() + controls_, " to ",
          values.cols());
  Matrix left = values.leftCols(offsets_.size()).rowwise() - offsets_.transpose();
  if (controls_ > 0) left -= product(values.rightCols(controls_), slopes_);
  return left;
}

LOWVAR_INLINE void Integrals::fit_baseline(const Matrix& values) {
  constexpr double flat = 0.05;           // interquartile range over median
  constexpr double well_explained = 0.1;  // size of the residuals over that of the values
  const Index outputs = values.cols() - controls_;
  offsets_.setZero(outputs);
  slopes_.setZero(controls_, outputs);
  if (controls_ > 0) {
    slopes_ = regression_coefficients(values.rightCols(controls_), values.leftCols(outputs));
  }
  const Matrix left = excess(values);
  for (Index j = 0; j < outputs; ++j) {
    const double median = order_statistic(left.col(j), 0.5);
    const double usual = order_statistic(values.col(j).cwiseAbs(), 0.9);
    if (controls_ > 0 &&
        order_statistic((left.col(j).array() - median).abs(), 0.9) < well_explained * usual) {
      offsets_[j] = median;
      continue;
    }
    slopes_.col(j).setZero();
    const double middle = order_statistic(values.col(j), 0.5);
    const double range =
        order_statistic(values.col(j), 0.75) - order_statistic(values.col(j), 0.25);
    if (range < flat * std::abs(middle)) offsets_[j] = middle;
  }
}

}  // namespace lowvar::detail
