// Merton's jumps, as formulas in two normal variables per interval: their count and total size.
#pragma once

#include "lowvar/finance/market/fourier.hpp"
#include "lowvar/finance/market/market.hpp"
#include "lowvar/finance/stepping/model_recorder.hpp"

namespace lowvar::detail {

/// log E e^(z X), where X is one year's compensated jumps.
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
  /// The rate's slot if the rate is 0, where the likelihood ratio method fails.
  Indices on_boundary() const {
    return numbers().rate > 0 ? Indices() : Indices{impl(rate_).slot()};
  }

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
  /// By inversion, a Poisson count is the number of these thresholds that a normal exceeds.
  static std::vector<double> thresholds(double expected) {
    constexpr double max_expected = 500;
    constexpr double negligible = 1e-16;
    require(expected <= max_expected, "at most ", max_expected,
            " jumps may be expected between two dates, not ", expected);
    std::vector<double> probabilities{std::exp(-expected)};
    while (real(probabilities.size()) <= expected + 1 || probabilities.back() > negligible) {
      probabilities.push_back(probabilities.back() * expected / real(probabilities.size()));
    }
    std::vector<double> levels;
    double beyond = 0;
    for (Index k = length(probabilities) - 1; k > 0; --k) {
      beyond += probabilities[k];
      if (beyond > negligible) levels.push_back(-normal_quantile(std::min(beyond, 1 - epsilon)));
    }
    return levels;
  }

  Symbol rate_, mean_, deviation_;
};

}  // namespace lowvar::detail
