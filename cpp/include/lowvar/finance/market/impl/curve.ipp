#pragma once

#include "lowvar/core/checks.hpp"
#include "lowvar/finance/market/curve.hpp"

namespace lowvar {
namespace finance {

LOWVAR_INLINE Curve::Curve(double value)
    : Curve(Vector::Constant(1, 1), Vector::Constant(1, value)) {}

LOWVAR_INLINE Curve::Curve(Vector times, Vector values)
    : times_(std::move(times)), values_(std::move(values)) {
  detail::require(times_.size() == values_.size() && times_.size() > 0,
                  "a curve needs one value for each of its times, not ", values_.size(), " for ",
                  times_.size());
  detail::require_finite(values_, "a rate, dividend or volatility");
  detail::require_increasing(times_, "times");
}

LOWVAR_INLINE Curve Curve::from_discount_factors(const Vector& times, const Vector& values) {
  const Curve quotes = after_today(times, values);
  detail::require(times[0] > 0 || std::abs(values[0] - 1) < 1e-12,
                  "the discount factor at time 0 must be 1, not ", values[0]);
  for (const double x : values) {
    detail::require(x > 0, "a discount factor must be positive, not ", x);
  }
  return with_integrals(quotes.times_, -quotes.values_.array().log(),
                        -quotes.values_.cwiseInverse());
}

LOWVAR_INLINE Curve Curve::from_zero_rates(const Vector& times, const Vector& values) {
  const Curve quotes = after_today(times, values);
  return with_integrals(quotes.times_, quotes.values_.cwiseProduct(quotes.times_), quotes.times_);
}

LOWVAR_INLINE Curve Curve::from_implied_volatilities(const Vector& times, const Vector& values) {
  constexpr double rounding = 1e-12;  // in a total variance meant to be constant
  const Curve quotes = after_today(times, values);
  const Vector halves = quotes.values_.cwiseProduct(quotes.times_);
  Curve curve = with_integrals(quotes.times_, halves.cwiseProduct(quotes.values_), 2 * halves);
  for (Index k = 0; k < halves.size(); ++k) {
    const double quote = quotes.values_[k];
    double& value = curve.values_[k];
    detail::require(quote >= 0, "an implied volatility must not be negative, but is ", quote);
    detail::require(value >= -rounding, "the implied volatility ", quote, " at the expiry ",
                    quotes.times_[k],
                    " has less total variance than the one before, which is an arbitrage");
    value = value > rounding ? std::sqrt(value) : 0;
    curve.impl_(0, k) /= 2 * value;
    if (k > 0) curve.impl_(1, k - 1) /= 2 * value;
  }
  return curve;
}

LOWVAR_INLINE Curve Curve::after_today(const Vector& times, const Vector& values) {
  const Index today = times.size() > 1 && values.size() == times.size() && times[0] == 0 ? 1 : 0;
  return {times.tail(times.size() - today), values.tail(values.size() - today)};
}

LOWVAR_INLINE Curve Curve::with_integrals(const Vector& times, const Vector& integrals,
                                          const Vector& slopes) {
  Curve curve(times, integrals);
  curve.impl_.setZero(2, times.size());
  for (Index k = 0; k < times.size(); ++k) {
    const double span = times[k] - (k > 0 ? times[k - 1] : 0);
    curve.values_[k] = (integrals[k] - (k > 0 ? integrals[k - 1] : 0)) / span;
    curve.impl_(0, k) = slopes[k] / span;
    if (k > 0) curve.impl_(1, k - 1) = -slopes[k - 1] / span;
  }
  return curve;
}

}  // namespace finance

namespace detail {

LOWVAR_INLINE void require_increasing(const Vector& numbers, const char* name) {
  for (Index k = 0; k < numbers.size(); ++k) {
    require(numbers[k] > (k > 0 ? numbers[k - 1] : 0), name,
            " must be positive and increasing, but ", name, "[", k, "] is ", numbers[k]);
  }
}

LOWVAR_INLINE double integral(const finance::Curve& curve, double from, double to) {
  double total = 0;
  for_each_flat_part(curve, from, to, [&](Index k, double start, double end) {
    total += curve.values()[k] * (end - start);
  });
  return total;
}

LOWVAR_INLINE double integral_of_product(const finance::Curve& a, const finance::Curve& b,
                                         double from, double to) {
  double total = 0;
  for_each_flat_part(a, from, to, [&](Index k, double start, double end) {
    total += a.values()[k] * integral(b, start, end);
  });
  return total;
}

LOWVAR_INLINE Vector integral_gradient(const finance::Curve& curve, const Vector& dates,
                                       const Vector& weights) {
  Vector gradient = Vector::Zero(curve.values().size());
  double later = 0;
  for (Index k = dates.size() - 1; k >= 0; --k) {
    later += weights[k];
    for_each_flat_part(
        curve, k > 0 ? dates[k - 1] : 0, dates[k],
        [&](Index node, double start, double end) { gradient[node] += later * (end - start); });
  }
  return gradient;
}

}  // namespace detail
}  // namespace lowvar
