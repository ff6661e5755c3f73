// Models of asset prices under the pricing measure. Times are in years from today, and rates are
// continuously compounded.
#pragma once

#include "lowvar/core/principal_components.hpp"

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
    for (Index k = 0; k < times_.size(); ++k) {
      detail::require(times_[k] > (k > 0 ? times_[k - 1] : 0),
                      "a curve's times must be positive and increasing, but times[", k, "] is ",
                      times_[k]);
    }
  }

  const Vector& times() const { return times_; }
  const Vector& values() const { return values_; }

 private:
  Vector times_, values_;
};

/// Correlated geometric Brownian motions, simulated without any time-step error.
class BlackScholes {
 public:
  BlackScholes(double spot, const Curve& rate, const Curve& volatility, const Curve& dividend = 0)
      : BlackScholes(Vector::Constant(1, spot), rate, std::vector<Curve>{volatility},
                     std::vector<Curve>{dividend}) {}

  /// Empty dividends are 0, and an empty correlation is the identity.
  BlackScholes(Vector spot, Curve rate, std::vector<Curve> volatility,
               std::vector<Curve> dividend = {}, Matrix correlation = {})
      : spot_(std::move(spot)),
        rate_(std::move(rate)),
        volatility_(std::move(volatility)),
        dividend_(std::move(dividend)),
        correlation_(std::move(correlation)) {
    using namespace detail;
    require(assets() >= 1 && assets() <= 512, "spot must hold from 1 to 512 assets, not ",
            assets());
    if (dividend_.empty()) dividend_.resize(assets());
    if (correlation_.size() == 0) correlation_ = Matrix::Identity(assets(), assets());
    require(length(volatility_) == assets() && length(dividend_) == assets(),
            "volatility and dividend need one entry for each of the ", assets(), " assets, not ",
            volatility_.size(), " and ", dividend_.size());
    for (const double s : spot_) {
      require(s > 0 && s < infinity, "spot must be positive and finite, not ", s);
    }
    for (const Curve& curve : volatility_) {
      for (const double v : curve.values()) {
        require(v >= 0, "volatility must not be negative, but is ", v);
      }
    }
    correlation_components(correlation_, assets());
  }

  Index assets() const { return spot_.size(); }
  const Vector& spot() const { return spot_; }
  const Curve& rate() const { return rate_; }
  const std::vector<Curve>& volatility() const { return volatility_; }
  const std::vector<Curve>& dividend() const { return dividend_; }
  const Matrix& correlation() const { return correlation_; }

 private:
  Vector spot_;
  Curve rate_;
  std::vector<Curve> volatility_, dividend_;
  Matrix correlation_;
};

/// One asset with dV = mean_reversion (long_run_variance - V) dt + volatility_of_variance sqrt(V)
/// dW, by Andersen's quadratic-exponential scheme. The error bar leaves out its time-step bias.
struct Heston {
  double spot = 0;
  Curve rate;
  double variance = 0;
  double mean_reversion = 0;
  double long_run_variance = 0;
  double volatility_of_variance = 0;
  double correlation = 0;
  Curve dividend;
  double steps_per_year = 32;
};

}  // namespace lowvar::finance

namespace lowvar::detail {

/// The integral of the product of two curves.
inline double integral(const finance::Curve& a, double from, double to,
                       const finance::Curve& b = 1) {
  double total = 0;
  while (from < to) {
    double until = to;
    double height = 1;
    for (const finance::Curve* curve : {&a, &b}) {
      const Vector& times = curve->times();
      const Index k = std::upper_bound(times.begin(), times.end() - 1, from) - times.begin();
      if (k + 1 < times.size()) until = std::min(until, times[k]);
      height *= curve->values()[k];
    }
    total += height * (until - from);
    from = until;
  }
  return total;
}

inline void check_heston(const finance::Heston& model) {
  const auto positive = [](double x, const char* name) {
    require(x > 0 && x < infinity, name, " must be positive and finite, not ", x);
  };
  positive(model.spot, "spot");
  positive(model.variance, "variance");
  positive(model.mean_reversion, "mean_reversion");
  positive(model.long_run_variance, "long_run_variance");
  positive(model.volatility_of_variance, "volatility_of_variance");
  positive(model.steps_per_year, "steps_per_year");
  require(std::abs(model.correlation) <= 1, "correlation must be from -1 to 1, not ",
          model.correlation);
}

}  // namespace lowvar::detail
