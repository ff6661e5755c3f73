// Importance sampling for strikes far out of the money.
#pragma once

#include "lowvar/finance/pricing/controls.hpp"
#include "lowvar/formulas/tape.hpp"

namespace lowvar::detail {

inline bool any_price_triggers(const std::vector<Claim>& claims) {
  return std::all_of(claims.begin(), claims.end(),
                     [](const Claim& claim) { return claim.trigger == Trigger::any_price; });
}

/// Along the path that moves the underlying fastest, finds the peak of payoff times density
/// (Glasserman, Heidelberger and Shahabuddin 1999).
class Aiming {
 public:
  Aiming(const Symbols& values, const Symbol& underlying, Setting& setting)
      : dynamics_(*setting.dynamics),
        tape_(setting.on_log_prices(values), setting.known.values()),
        path_(dynamics_.lognormal()->path_towards(Portfolio(underlying, setting).shares())) {}

  /// The drift to the peak, if that is far out. With several strikes the nearest decides: a shift
  /// past it would starve it of paths.
  std::optional<Drift> drift(const std::vector<Claim>& claims) const {
    constexpr double far = 2.5;
    double spacing = 0.25;
    const Range peaks = find_peaks(0, spacing);
    const bool upward = peaks.low > far && peaks.low < infinity;
    if (!upward && !(peaks.high < -far && peaks.high > -infinity)) return {};
    // A digital peaks at its jump. Found closely, that falls between the strata of a net, not in
    // one.
    double peak = upward ? peaks.low : peaks.high;
    for (int round = 0; round < 5; ++round) {
      const Range closer = find_peaks(peak, spacing /= 64);
      peak = upward ? closer.low : closer.high;
    }
    return Drift{dynamics_.noises[0].grid, peak * path_, enough(peak, claims)};
  }

 private:
  struct Range {
    double low, high;
  };

  /// The drift's progress is the log price's own move, times the peak over its last deviation.
  Vector enough(double peak, const std::vector<Claim>& claims) const {
    Vector least = Vector::Constant(dynamics_.prices, infinity);
    if (!any_price_triggers(claims)) return least;
    const Vector& variances = dynamics_.variances;
    const Eigen::ArrayXd means = dynamics_.log_forwards - variances / 2;
    for (const Claim& claim : claims) {
      const double level = std::log(claim.likeness.value().option.value().strike);
      least = least.array().min((level - means) * (peak / std::sqrt(variances.maxCoeff())));
    }
    return least;
  }

  /// The least and the greatest of the values' peaks, on a grid of steps along the path.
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

/// The underlying of claims that one shift can serve. Several assets can reach a strike in several
/// directions, and so can a contract that the library does not know.
inline std::optional<Symbol> underlying_to_aim_at(const Setting& setting) {
  if (setting.dynamics->lognormal() == nullptr || setting.assets() > 1) return {};
  std::optional<Symbol> underlying;
  for (const Claim& claim : setting.book.claims) {
    if (claim.trigger == Trigger::unknown || !claim.likeness) return {};
    if (underlying && !same(*underlying, claim.likeness->underlying)) return {};
    underlying = claim.likeness->underlying;
  }
  return underlying;
}

}  // namespace lowvar::detail
