// The price of a call from the moment generating function of the log price (Lewis 2000).
#pragma once

#include <complex>

#include "lowvar/finance/market/black.hpp"
#include "lowvar/platform/interrupt.hpp"

namespace lowvar::detail {

using Complex = std::complex<double>;

/// log E (price / forward)^z, which is needed only on the line Re z = 1/2.
using LogMoment = std::function<Complex(Complex z)>;

/// The error of a call price, relative to forward + strike.
inline constexpr double fourier_error = 1e-10;

/// The variance of the lognormal price with the same moment of order 1/2.
inline double matching_variance(const LogMoment& moment) {
  return std::max(-8 * moment(0.5).real(), 0.0);
}

/// For a forward of 1; empty if the integral does not converge. `envelope` must bound the moments
/// and decrease in modulus. The integrand is the difference from a lognormal model, which has no
/// poles, so the trapezoidal rule converges geometrically.
inline std::optional<double> fourier_call(double log_strike, const LogMoment& moment,
                                          const LogMoment& envelope) {
  constexpr double tolerance = fourier_error / 100;
  constexpr double max_points = 1 << 19;
  const double variance = matching_variance(moment);
  if (!(variance > 0)) return {};
  const auto integrand = [&](double u) {
    const double s = u * u + 0.25;
    const Complex gap = std::exp(-variance * s / 2) - std::exp(moment({0.5, u}));
    return (gap * std::polar(1.0, -u * log_strike)).real() / s;
  };
  double step = pi / (std::abs(log_strike) + 8 * std::sqrt(variance));
  double reach = 8 / std::sqrt(variance);
  while (std::exp(envelope({0.5, reach}).real()) > tolerance * reach && reach < max_points * step) {
    reach *= 1.25;
  }
  const auto sum_from = [&](double first) {
    double total = 0;
    for (Index k = 0; first + real(k) * step < reach; ++k) {
      total += integrand(first + real(k) * step);
    }
    return step * total;
  };
  if (2 * reach > max_points * step) return {};
  double estimate = sum_from(0);  // the integrand is 0 there
  int agreements = 0;
  while (2 * reach <= max_points * step) {
    poll_interrupt();
    const double last = std::exchange(estimate, (estimate + sum_from(step / 2)) / 2);
    step /= 2;
    agreements = std::abs(estimate - last) < tolerance ? agreements + 1 : 0;
    if (agreements < 2) continue;
    const double call = unit_call(log_strike, variance) + std::exp(log_strike / 2) / pi * estimate;
    return std::max(call, unit_call(log_strike, 0));
  }
  return {};
}

}  // namespace lowvar::detail
