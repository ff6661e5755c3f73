#pragma once

#include "lowvar/core/special/normal.hpp"
#include "lowvar/domains/constrained/charts.hpp"

namespace lowvar::detail {

LOWVAR_INLINE ScoredShare::ScoredShare(double y)
    : share(std::max(normal_cdf(y), least)),
      rest(std::max(normal_cdf(-y), least)),
      log_slope(std::min(share, rest) > least ? -y * y / 2 - log_sqrt_two_pi : -infinity) {}

LOWVAR_INLINE double ScoredShare::score(double part, double rest) {
  const double y = normal_quantile(std::max(std::min(part, rest) / (part + rest), 2 * least));
  return part < rest ? y : -y;
}

LOWVAR_INLINE SimplexChart::SimplexChart(const Matrix& draws) : size_(draws.cols()) {
  require(size_ >= 2, "a simplex needs at least 2 entries");
}

LOWVAR_INLINE Vector SimplexChart::free(const Vector& x) const {
  require(x.minCoeff() > 0 && std::abs(x.sum() - 1) < written_digits,
          "a simplex must have positive entries that sum to 1");
  Vector y(size_ - 1);
  double later = x[size_ - 1];
  for (Index k = size_ - 2; k >= 0; --k) {
    y[k] = ScoredShare::score(x[k], later);
    later += x[k];
  }
  return y;
}

LOWVAR_INLINE double SimplexChart::bind(const Vector& y, Vector& x) const {
  double left = 1;
  double log_jacobian = 0;
  for (Index k = 0; k + 1 < size_; ++k) {
    const ScoredShare piece(y[k]);
    x[k] = left * piece.share;
    log_jacobian += std::log(left) + piece.log_slope;
    left *= piece.rest;
  }
  x[size_ - 1] = left;
  x = x.cwiseMax(ScoredShare::least);
  return log_jacobian;
}

LOWVAR_INLINE Vector OrderedChart::free(const Vector& x) const {
  Vector y = x;
  for (Index k = 1; k < size_; ++k) {
    require(x[k] > x[k - 1], "an ordered vector must rise strictly");
    y[k] = std::log(x[k] - x[k - 1]);
  }
  return y;
}

LOWVAR_INLINE double OrderedChart::bind(const Vector& y, Vector& x) const {
  x[0] = y[0];
  for (Index k = 1; k < size_; ++k) {
    x[k] = std::max(x[k - 1] + std::exp(std::min(y[k], 300.0)), std::nextafter(x[k - 1], infinity));
  }
  return y.tail(size_ - 1).sum();
}

LOWVAR_INLINE CircleChart::CircleChart(const Matrix& draws)
    : start_(draws.minCoeff() >= 0 && draws.maxCoeff() > pi + written_digits ? 0 : -pi) {
  constexpr Index looked_at = 2048;
  constexpr Index cuts = 64;
  constexpr double sharpness = 8;  // of a von Mises kernel, which then spans about 40 degrees
  const Index step = divide_up(draws.rows(), looked_at);
  const Eigen::ArrayXd some = draws(Eigen::seqN(0, divide_up(draws.rows(), step), step), 0);
  double thinnest = infinity;
  for (Index c = 0; c < cuts; ++c) {
    const double angle = turn * (real(c) + 0.3) / cuts;  // never a round number, as a draw may be
    const double density = (sharpness * (some - angle).cos()).exp().sum();
    if (density < thinnest) centre_ = angle + pi;
    thinnest = std::min(thinnest, density);
  }
  if (!some.allFinite()) return;  // they are refused later, by row
  Eigen::ArrayXd distances = ((some - centre_) / 2).tan().abs();
  std::sort(distances.begin(), distances.end());
  width_ = std::clamp(distances[distances.size() / 2], 1e-3, 1.0);
}

LOWVAR_INLINE Vector CircleChart::free(const Vector& x) const {
  const double t = std::tan((x[0] - centre_) / 2);
  return Vector::Constant(1, ScoredShare::score(std::atan2(width_, -t), std::atan2(width_, t)));
}

LOWVAR_INLINE double CircleChart::bind(const Vector& y, Vector& x) const {
  const ScoredShare around(y[0]);
  const double across = std::sin(pi * around.share);
  const double along = -width_ * std::cos(pi * around.share);
  const double past_start = centre_ + 2 * std::atan2(along, across) - start_;
  x[0] = start_ + past_start - turn * std::floor(past_start / turn);
  return std::log(turn * width_ / (along * along + across * across)) + around.log_slope;
}

}  // namespace lowvar::detail
