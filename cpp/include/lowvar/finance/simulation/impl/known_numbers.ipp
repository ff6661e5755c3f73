#pragma once

#include "lowvar/finance/simulation/known_numbers.hpp"

namespace lowvar::detail {

LOWVAR_INLINE KnownNumbers::KnownNumbers(Recorder recorder,
                                         std::shared_ptr<const Dynamics> dynamics)
    : recorder_(std::move(recorder)), dynamics_(std::move(dynamics)), paths_(0, dynamics_->dim()) {}

LOWVAR_INLINE Symbol KnownNumbers::forward(Index price) {
  return exp(entry(log_forwards_, price, dynamics_->log_forwards[price]));
}

LOWVAR_INLINE Index KnownNumbers::path(const Eigen::RowVectorXd& brownian) {
  for (Index p = 0; p < paths_.rows(); ++p) {
    if (paths_.row(p) == brownian) return p;
  }
  paths_.conservativeResize(paths_.rows() + 1, Eigen::NoChange);
  paths_.bottomRows(1) = brownian;
  on_paths_.emplace_back(dynamics_->log_prices(brownian).transpose());
  return paths_.rows() - 1;
}

LOWVAR_INLINE Index KnownNumbers::zero_path() {
  return path(Eigen::RowVectorXd::Zero(dynamics_->dim()));
}

LOWVAR_INLINE Symbol KnownNumbers::log_price(Index path, Index price) {
  return entry(log_prices_, {path, price}, on_paths_[path][price]);
}

LOWVAR_INLINE Vector KnownNumbers::values() const { return values_under(*dynamics_); }

LOWVAR_INLINE Vector KnownNumbers::values_under(const Dynamics& dynamics) const {
  Vector values(size_);
  for (const auto& [time, x] : discounts_) {
    values[impl(x).slot()] = discount_under(dynamics, time);
  }
  for (const auto& [j, x] : log_forwards_) values[impl(x).slot()] = dynamics.log_forwards[j];
  if (log_prices_.empty()) return values;
  const Matrix y = dynamics.log_prices(paths_);
  for (const auto& [at, x] : log_prices_) values[impl(x).slot()] = y(at.first, at.second);
  return values;
}

LOWVAR_INLINE void KnownNumbers::reverse(const Vector& adjoints, VectorRef accumulator) const {
  if (log_forwards_.empty() && log_prices_.empty()) return;
  Vector forwards_bar = Vector::Zero(dynamics_->prices);
  for (const auto& [j, x] : log_forwards_) forwards_bar[j] = adjoints[impl(x).slot()];
  dynamics_->reverse_forwards(forwards_bar, accumulator);
  if (log_prices_.empty()) return;
  Matrix prices_bar = Matrix::Zero(paths_.rows(), dynamics_->prices);
  for (const auto& [at, x] : log_prices_) {
    prices_bar(at.first, at.second) = adjoints[impl(x).slot()];
  }
  dynamics_->reverse(paths_, prices_bar, accumulator);
}

LOWVAR_INLINE Vector KnownNumbers::rate_gradient(const Vector& adjoints) const {
  Vector times(length(discounts_));
  Vector weights(times.size());
  Index k = 0;
  for (const auto& [time, x] : discounts_) {
    times[k] = time;
    weights[k++] = -impl(x).value() * adjoints[impl(x).slot()];
  }
  return integral_gradient(dynamics_->rate, times, weights);
}

LOWVAR_INLINE double KnownNumbers::discount_under(const Dynamics& dynamics, double time) {
  return std::exp(-integral(dynamics.rate, 0, time));
}

}  // namespace lowvar::detail
