// Control variates for a claim, with their known means.
#pragma once

#include "lowvar/finance/simulation/setting.hpp"

namespace lowvar::detail {

/// Above this variance of its logarithm, a price is too skewed to be averaged well.
inline constexpr double heavy_variance = 1;

struct Control {
  Symbol value = 0, mean = 0;
  double error = 0;  // of the mean, if that is more than rounding
};

/// A linear function of the prices, seen through the forwards.
class Portfolio {
 public:
  Portfolio(const Symbol& underlying, const Setting& setting);

  /// Each price's share of the forward value.
  const Vector& shares() const { return shares_; }
  bool all_long() const;
  double offset() const { return form_.offset; }
  double size() const { return size_; }

  Symbol forward(Setting& setting) const;

  /// The option on its geometric twin, size * product of (price / forward)^share, which has Black's
  /// price if the model is lognormal.
  Control twin_option(const Vanilla& option, Setting& setting) const;

  /// The option itself, if it is on one price and the model can value it. Its mean is a constant,
  /// so it serves only the price.
  std::optional<Control> known_option(const Vanilla& option, const Setting& setting) const;

 private:
  static Symbol black(const Vanilla& option, const Symbol& centre, const Symbol& deviation);

  LinearForm form_;
  Vector shares_;
  double size_;
};

bool prices_option(const Likeness& likeness, const Setting& setting);

/// Discounted from `time`, so that its coefficient is near 1.
Control control_for(const Likeness& likeness, double time, Setting& setting);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/finance/pricing/impl/controls.ipp"
#endif
