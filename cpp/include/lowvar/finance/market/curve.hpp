// Term structures. Times are in years from today, and rates are continuously compounded.
#pragma once

#include "lowvar/platform/interrupt.hpp"

namespace lowvar {
namespace finance {

/// A step function of time: values[k] holds up to times[k], and the last value holds from then on.
/// The values are instantaneous (forward) rates or volatilities.
class Curve {
 public:
  Curve(double value = 0);
  Curve(Vector times, Vector values);

  /// Bootstraps a piecewise flat curve through the quotes. Sensitivities are then with respect to
  /// the quotes. A quote at time 0 carries no information, and is dropped.
  static Curve from_discount_factors(const Vector& times, const Vector& values);

  static Curve from_zero_rates(const Vector& times, const Vector& values);
  static Curve from_implied_volatilities(const Vector& times, const Vector& values);

  const Vector& times() const { return times_; }
  const Vector& values() const { return values_; }

 private:
  friend detail::Access;

  static Curve after_today(const Vector& times, const Vector& values);

  /// From the integral up to each time, and the derivative of each with respect to its quote.
  static Curve with_integrals(const Vector& times, const Vector& integrals, const Vector& slopes);

  Vector times_, values_;
  Eigen::Matrix2Xd impl_;  // column k: the derivatives of values k and k + 1 by quote k
};

}  // namespace finance

namespace detail {

/// Times closer than this are one date, up to rounding.
inline constexpr double same_time = 1e-12;

/// Whether it was bootstrapped from quotes.
inline bool is_quoted(const finance::Curve& curve) { return impl(curve).size() > 0; }

void require_increasing(const Vector& numbers, const char* name);

/// Calls visit(node, start, end) on each part of an interval over which a curve is flat.
template <class Visit>
void for_each_flat_part(const finance::Curve& curve, double from, double to, const Visit& visit) {
  const Vector& times = curve.times();
  for (Index k = std::upper_bound(times.begin(), times.end() - 1, from) - times.begin(); from < to;
       ++k) {
    const double until = k + 1 < times.size() ? std::min(to, times[k]) : to;
    visit(k, from, until);
    from = until;
  }
}

double integral(const finance::Curve& curve, double from, double to);

double integral_of_product(const finance::Curve& a, const finance::Curve& b, double from,
                           double to);

/// The gradient in the curve's values of the sum of weights[k] * integral(curve, 0, dates[k]).
Vector integral_gradient(const finance::Curve& curve, const Vector& dates, const Vector& weights);

}  // namespace detail
}  // namespace lowvar

#ifndef LOWVAR_COMPILED
#include "lowvar/finance/market/impl/curve.ipp"
#endif
