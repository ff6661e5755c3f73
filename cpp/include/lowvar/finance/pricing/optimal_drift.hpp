// Importance sampling for strikes far out of the money.
#pragma once

#include "lowvar/finance/pricing/controls.hpp"

namespace lowvar::detail {

inline bool any_price_triggers(const std::vector<Claim>& claims) {
  return std::all_of(claims.begin(), claims.end(),
                     [](const Claim& claim) { return claim.trigger == Trigger::any_price; });
}

/// The drift of Glasserman, Heidelberger and Shahabuddin (1999): the mode of payoff times density,
/// sought along the path that moves the underlying fastest.
class OptimalDrift {
 public:
  OptimalDrift(const Symbols& values, const Symbol& underlying, Setting& setting)
      : dynamics_(*setting.dynamics),
        tape_(setting.on_log_prices(values), setting.known.values()),
        path_(dynamics_.path_towards(Portfolio(underlying, setting).shares())) {}

  /// Empty unless the mode is far in the tail. With several strikes the nearest decides, since a
  /// shift past it would leave it too few paths.
  std::optional<Drift> drift(const std::vector<Claim>& claims) const {
    constexpr double far = 2.5;
    double spacing = 0.25;
    const Range peaks = find_peaks(0, spacing);
    const bool upward = peaks.low > far && peaks.low < infinity;
    if (!upward && !(peaks.high < -far && peaks.high > -infinity)) return {};
    // A digital's mode is at its jump. Located precisely, the jump falls on a stratum boundary.
    double peak = upward ? peaks.low : peaks.high;
    for (int round = 0; round < 5; ++round) {
      const Range closer = find_peaks(peak, spacing /= 64);
      peak = upward ? closer.low : closer.high;
    }
    return Drift{dynamics_.noises[0].grid, peak * path_, stop_level(peak, claims)};
  }

 private:
  struct Range {
    double low, high;
  };

  /// Drift::stop_level at the strike: (log strike - mean log price) * peak / final deviation.
  Vector stop_level(double peak, const std::vector<Claim>& claims) const {
    Vector least = Vector::Constant(dynamics_.prices, infinity);
    if (!any_price_triggers(claims)) return least;
    const Vector& variances = dynamics_.variances;
    const Eigen::ArrayXd means = dynamics_.log_forwards - variances / 2;
    for (const Claim& claim : claims) {
      const double level = std::log(claim.proxy.value().option.value().strike);
      least = least.array().min((level - means) * (peak / std::sqrt(variances.maxCoeff())));
    }
    return least;
  }

  /// The range of the claims' modes, on a grid along the path.
  Range find_peaks(double centre, double spacing) const {
    const Vector steps = Vector::LinSpaced(161, centre - 80 * spacing, centre + 80 * spacing);
    const Matrix heights = tape_(dynamics_.log_prices(steps * path_)).array().colwise() *
                           exp_or_zero(steps.array().square() / -2);
    Range peaks{infinity, -infinity};
    for (const auto height : heights.colwise()) {
      Index best = 0;
      if (height.maxCoeff(&best) > 0) {
        peaks = {std::min(peaks.low, steps[best]), std::max(peaks.high, steps[best])};
      }
    }
    return peaks;
  }

  const Dynamics& dynamics_;
  Tape tape_;
  Eigen::RowVectorXd path_;
};

/// The underlying, if one shift suits all the claims. A single shift is unsafe with several assets
/// or a user's contract, whose payoff may have several modes.
inline std::optional<Symbol> common_underlying(const Setting& setting) {
  if (!setting.dynamics->lognormal || setting.assets() > 1) return {};
  std::optional<Symbol> underlying;
  for (const Claim& claim : setting.book.claims) {
    if (claim.trigger == Trigger::unknown || !claim.proxy) return {};
    if (underlying && !same(*underlying, claim.proxy->underlying)) return {};
    underlying = claim.proxy->underlying;
  }
  return underlying;
}

}  // namespace lowvar::detail
