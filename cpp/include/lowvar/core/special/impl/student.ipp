#pragma once

#include "lowvar/core/special/normal.hpp"
#include "lowvar/core/special/student.hpp"

namespace lowvar::detail {

/// log(Gamma(a + 1/2) / Gamma(a)). Unlike a difference of lgamma, it is accurate at large a.
inline double log_gamma_half_step(double a) {
  double ratio = 1;
  while (a < 20) {
    ratio *= a / (a + 0.5);
    a += 1;
  }
  const double r = 1 / (a * a);
  const double series =
      -1.0 / 8 + r * (1.0 / 192 + r * (-1.0 / 640 + r * (17.0 / 14336 - r * 31.0 / 18432)));
  return std::log(ratio * std::sqrt(a)) + series / a;
}

/// The continued fraction of the incomplete beta function (DLMF 8.17.22), by Lentz's method.
inline double beta_fraction(double a, double b, double x) {
  double value = 1;
  double above = 1;
  double below = 0;
  for (int k = 1; k < 10000; ++k) {
    const double m = std::floor(k / 2.0);
    const double term =
        (k % 2 == 0 ? m * (b - m) : -(a + m) * (a + b + m)) * x / ((a + k - 1) * (a + k));
    below = 1 / (1 + term * below);
    above = 1 + term / above;
    value *= above * below;
    if (k % 2 == 1 && std::abs(above * below - 1) < 2 * epsilon) break;
  }
  return 1 / value;
}

LOWVAR_INLINE Student::Student(double degrees)
    : nu_(degrees), log_peak_(log_gamma_half_step(degrees / 2) - std::log(degrees * pi) / 2) {}

LOWVAR_INLINE double Student::log_density(double t) const {
  const double s = std::abs(t) / std::sqrt(nu_);
  return log_peak_ - (nu_ + 1) * (s > 1e100 ? std::log(s) : std::log1p(s * s) / 2);
}

LOWVAR_INLINE double Student::log_survival(double t) const {
  const double x = nu_ / (nu_ + t * t);
  if (x < (nu_ + 2) / (nu_ + 5)) {
    return log_density(t) + std::log(t / nu_ * beta_fraction(nu_ / 2, 0.5, x));
  }
  const double y = t * t / (nu_ + t * t);
  return std::log(0.5 - std::exp(log_density(t)) * t * beta_fraction(0.5, nu_ / 2, y));
}

LOWVAR_INLINE double Student::quantile(double u) const {
  if (u == 0.5) return 0;
  const double p = std::min(u, 1 - u);
  const double z = -normal_quantile(p);
  const double z2 = z * z;
  // Fisher's expansion, then Newton's method on log survival against log t, which is concave.
  double t = z;
  if (nu_ > 1) t += z * ((z2 + 1) / 4 + ((5 * z2 + 16) * z2 + 3) / (96 * nu_)) / nu_;
  for (int k = 0; k < 100 && nu_ < 1e7 && t < infinity; ++k) {
    const double log_tail = log_survival(t);
    const double step = (log_tail - std::log(p)) * std::exp(log_tail - log_density(t)) / t;
    t *= std::exp(step);
    if (std::abs(step) * std::min(t, 1.0) < 1e-9) break;
  }
  return u < 0.5 ? -t : t;
}

LOWVAR_INLINE double critical_value(double level, double degrees) {
  require(level > 0 && level < 1, "level must lie between 0 and 1, such as 0.95, not ", level);
  const double tail = (1 - level) / 2;
  return -(degrees < infinity ? Student(degrees).quantile(tail) : normal_quantile(tail));
}

LOWVAR_INLINE void VarianceSum::add(double standard_error, double degrees) {
  errors_.push_back(standard_error);
  degrees_.push_back(degrees);
}

LOWVAR_INLINE double VarianceSum::standard_error() const {
  double total = 0;
  for (const double error : errors_) total = std::hypot(total, error);
  return total;
}

LOWVAR_INLINE double VarianceSum::degrees() const {
  const double total = standard_error();
  if (!(total > 0 && total < infinity)) {
    return *std::min_element(degrees_.begin(), degrees_.end());
  }
  double inverse = 0;
  for (Index k = 0; k < length(errors_); ++k) {
    inverse += std::pow(errors_[k] / total, 4) / degrees_[k];
  }
  return inverse > 0 ? 1 / inverse : infinity;
}

}  // namespace lowvar::detail
