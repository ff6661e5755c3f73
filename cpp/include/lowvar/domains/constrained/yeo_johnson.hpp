// The power transform of Yeo and Johnson (2000), fitted to remove the skewness of a sample.
#pragma once

#include "lowvar/base/types.hpp"

namespace lowvar::detail {

/// With z the distance from the median in units of the spread, w = ((1 + z)^p - 1) / p. Below the
/// median it is the mirror image of that, with the power 2 - p.
class YeoJohnson {
 public:
  explicit YeoJohnson(Vector draws) {
    constexpr double min_power = 0.25;  // a smaller one gives extreme proposals
    std::sort(draws.begin(), draws.end());
    const Index outer = draws.size() / 40;  // about two standard deviations out
    const double low = draws[outer];
    const double high = draws[draws.size() - 1 - outer];
    centre_ = draws[draws.size() / 2];
    if (!(low < centre_ && centre_ < high)) return;
    unit_ = (high - low) / 4;
    double step = (1 - min_power) / 2;
    for (int halvings = 0; halvings < 12; ++halvings, step /= 2) {
      power_ += apply(low) + apply(high) > 0 ? -step : step;
    }
  }

  double apply(double y) const {
    const double z = (y - centre_) / unit_;
    return std::copysign(std::expm1(power_at(z) * std::log1p(std::abs(z))) / power_at(z), z);
  }

  /// Inverts in place, and returns log dy / dw.
  double invert(double& w) const {
    const double power = power_at(w);
    const double log_size = std::log1p(power * std::abs(w)) / power;
    w = centre_ + unit_ * std::copysign(std::expm1(log_size), w);
    return std::log(unit_) + (1 - power) * log_size;
  }

 private:
  double power_at(double side) const { return side > 0 ? power_ : 2 - power_; }

  double centre_ = 0;
  double unit_ = 1;
  double power_ = 1;
};

}  // namespace lowvar::detail
