// Term structures. Times are in years from today, and rates are continuously compounded.
#pragma once

#include "lowvar/core/types.hpp"

namespace lowvar::detail {

/// Times that differ by less are one date, reached by two sums.
inline constexpr double same_time = 1e-12;

inline void require_rising(const Vector& numbers, const char* name) {
  for (Index k = 0; k < numbers.size(); ++k) {
    require(numbers[k] > (k > 0 ? numbers[k - 1] : 0), name,
            " must be positive and increasing, but ", name, "[", k, "] is ", numbers[k]);
  }
}

}  // namespace lowvar::detail

namespace lowvar::finance {

/// A step function of time: values[k] holds up to times[k], and the last holds ever after. The
/// values are instantaneous (forward) rates or volatilities.
class Curve {
 public:
  Curve(double value = 0) : Curve(Vector::Constant(1, 1), Vector::Constant(1, value)) {}
  Curve(Vector times, Vector values) : times_(std::move(times)), values_(std::move(values)) {
    detail::require(times_.size() == values_.size() && times_.size() > 0,
                    "a curve needs one value for each of its times, not ", values_.size(), " for ",
                    times_.size());
    detail::require_finite(values_, "a rate, dividend or volatility");
    detail::require_rising(times_, "times");
  }

  /// The curve that is flat between the quotes and meets them all. Its sensitivities are by those
  /// quotes. One at time 0 says nothing, and is left out.
  static Curve from_discount_factors(const Vector& times, const Vector& values) {
    const Curve quotes = after_today(times, values);
    detail::require(times[0] > 0 || std::abs(values[0] - 1) < 1e-12,
                    "the discount factor at time 0 must be 1, not ", values[0]);
    for (const double x : values) {
      detail::require(x > 0, "a discount factor must be positive, not ", x);
    }
    return with_integrals(quotes.times_, -quotes.values_.array().log(),
                          -quotes.values_.cwiseInverse());
  }

  static Curve from_zero_rates(const Vector& times, const Vector& values) {
    const Curve quotes = after_today(times, values);
    return with_integrals(quotes.times_, quotes.values_.cwiseProduct(quotes.times_), quotes.times_);
  }

  static Curve from_implied_volatilities(const Vector& times, const Vector& values) {
    constexpr double rounding = 1e-12;  // of a total variance that was meant to stay level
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

  const Vector& times() const { return times_; }
  const Vector& values() const { return values_; }

 private:
  friend detail::Access;

  static Curve after_today(const Vector& times, const Vector& values) {
    const Index today = times.size() > 1 && values.size() == times.size() && times[0] == 0 ? 1 : 0;
    return {times.tail(times.size() - today), values.tail(values.size() - today)};
  }

  /// From its integral up to each time, and the derivative of each by its own quote.
  static Curve with_integrals(const Vector& times, const Vector& integrals, const Vector& slopes) {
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

  Vector times_, values_;
  Eigen::Matrix2Xd impl_;  // for each quote, if any: the derivatives of its value and the next
};

}  // namespace lowvar::finance

namespace lowvar::detail {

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

inline double integral(const finance::Curve& curve, double from, double to) {
  double total = 0;
  for_each_flat_part(curve, from, to, [&](Index k, double start, double end) {
    total += curve.values()[k] * (end - start);
  });
  return total;
}

inline double integral_of_product(const finance::Curve& a, const finance::Curve& b, double from,
                                  double to) {
  double total = 0;
  for_each_flat_part(a, from, to, [&](Index k, double start, double end) {
    total += a.values()[k] * integral(b, start, end);
  });
  return total;
}

/// The derivative, by each node, of the sum of weights[k] times the integral up to dates[k].
inline Vector integral_gradient(const finance::Curve& curve, const Vector& dates,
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

}  // namespace lowvar::detail
