// Merton's jumps, as formulas in two normal variables for each stretch of time: one for their
// number, and one for their total size.
#pragma once

#include "lowvar/finance/market/fourier.hpp"
#include "lowvar/finance/market/market.hpp"
#include "lowvar/finance/stepping/model_recorder.hpp"

namespace lowvar::detail {

/// log E e^(z X), for X the jumps of one year and the drift that makes up for them.
inline Complex log_moment(const finance::Jumps& jumps, Complex z) {
  const auto growth = [&](Complex w) {
    return std::exp(w * jumps.mean + w * w * (jumps.deviation * jumps.deviation / 2)) - 1.0;
  };
  return jumps.rate * (growth(z) - z * growth(1.0));
}

class RecordedJumps {
 public:
  explicit RecordedJumps(ModelRecorder& recorder)
      : rate_(recorder.number("jumps")),
        mean_(recorder.number("jumps")),
        deviation_(recorder.number("jumps")) {
    check_jumps(numbers());
  }

  finance::Jumps numbers() const {
    return {impl(rate_).value(), impl(mean_).value(), impl(deviation_).value()};
  }
  /// The place of the rate, if there are no jumps from which to learn its effect.
  Indices at_edge() const { return numbers().rate > 0 ? Indices() : Indices{impl(rate_).slot()}; }

  struct Draw {
    Symbol move, score;
  };

  Draw draw(double span, const Symbol& for_number, const Symbol& for_size) const {
    const double rate = numbers().rate;
    Symbol count = 0;
    for (const double level : thresholds(rate * span)) count += for_number > level;
    const Symbol drift = rate_ * span * (1 - exp(mean_ + deviation_ * deviation_ / 2));
    // The log likelihood is count log(rate) - rate span.
    const Symbol change = rate_ - rate;
    return {multiply_add(sqrt(count) * for_size, deviation_, multiply_add(count, mean_, drift)),
            rate > 0 ? multiply_add(count, change / rate, -span * change) : 0};
  }

 private:
  /// A Poisson count is the number of these that a normal variable exceeds.
  static std::vector<double> thresholds(double expected) {
    constexpr double most_expected = 500;
    constexpr double negligible = 1e-16;
    require(expected <= most_expected, "at most ", most_expected,
            " jumps may be expected between two dates, not ", expected);
    std::vector<double> chances{std::exp(-expected)};
    while (real(chances.size()) <= expected + 1 || chances.back() > negligible) {
      chances.push_back(chances.back() * expected / real(chances.size()));
    }
    std::vector<double> levels;
    double beyond = 0;
    for (Index k = length(chances) - 1; k > 0; --k) {
      beyond += chances[k];
      if (beyond > negligible) levels.push_back(-normal_quantile(std::min(beyond, 1 - epsilon)));
    }
    return levels;
  }

  Symbol rate_, mean_, deviation_;
};

}  // namespace lowvar::detail
