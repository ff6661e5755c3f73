// The quotes of one expiry, and checks for static arbitrage.
#pragma once

#include "lowvar/finance/market/black.hpp"

namespace lowvar::detail {

struct Smile {
  double expiry;
  Vector strikes, volatilities;
  double log_forward;

  Index size() const { return strikes.size(); }
  /// strike / forward
  double moneyness(Index j) const { return std::exp(log_moneyness(j)); }
  double log_moneyness(Index j) const { return std::log(strikes[j]) - log_forward; }
  double variance(Index j) const { return volatilities[j] * volatilities[j] * expiry; }
  /// In units of the forward.
  double call(Index j) const { return unit_call(log_moneyness(j), variance(j)); }
  double vega(Index j) const {
    return unit_vega(log_moneyness(j), variance(j)) * std::sqrt(expiry);
  }

  double deviations_out(Index j) const {
    return std::abs(log_moneyness(j)) / std::sqrt(variance(j));
  }

  /// The price error that rounding the quote can explain.
  double slack(Index j) const {
    constexpr double basis_point = 1e-4;
    return basis_point * vega(j) + 1e-10;
  }

  /// The convexity upper bound on a call: the secant through the neighbouring quotes.
  double ceiling(double at) const {
    const Index j = first_above(at);
    return j == size() ? call(j - 1) : line(j - 1, j, at);
  }

  /// The convexity lower bound: the adjacent secants, extrapolated.
  double floor(double at) const {
    const Index j = first_above(at);
    double least = std::max(1 - at, 0.0);
    if (j >= 1) least = std::max(least, line(j - 2, j - 1, at));
    if (j + 1 < size()) least = std::max(least, line(j, j + 1, at));
    return least;
  }

  /// The secant through the calls i and j. Index -1 is the call struck at 0, which is worth 1.
  double line(Index i, Index j, double at) const {
    const double from = i < 0 ? 0 : moneyness(i);
    const double value = i < 0 ? 1 : call(i);
    return value + (call(j) - value) * (at - from) / (moneyness(j) - from);
  }

 private:
  Index first_above(double at) const {
    return std::upper_bound(strikes.begin(), strikes.end(), at * std::exp(log_forward)) -
           strikes.begin();
  }
};

[[noreturn]] inline void refuse_arbitrage(const Smile& smile, Index j, const std::string& reason) {
  refuse("the quotes have an arbitrage at the expiry ", smile.expiry, " and the strike ",
         smile.strikes[j], ", whose volatility is ", smile.volatilities[j], ": ", reason);
}

/// Call prices must be decreasing and convex in the strike.
inline void check_strikes(const Smile& smile) {
  for (Index j = 0; j < smile.size(); ++j) {
    if (j > 0 && smile.call(j) > smile.call(j - 1) + smile.slack(j)) {
      refuse_arbitrage(smile, j,
                       text("its call is worth more than the one at ", smile.strikes[j - 1]));
    }
    if (j + 1 == smile.size()) break;
    if (smile.call(j) <= smile.line(j - 1, j + 1, smile.moneyness(j)) + smile.slack(j)) continue;
    refuse_arbitrage(smile, j,
                     text("the butterfly with the strikes ", j > 0 ? smile.strikes[j - 1] : 0,
                          " and ", smile.strikes[j + 1], " has a negative price"));
  }
}

/// At a fixed moneyness, call prices must increase with the expiry.
inline void check_calendar(const Smile& earlier, const Smile& later) {
  for (Index j = 0; j < later.size(); ++j) {
    if (later.call(j) >= earlier.floor(later.moneyness(j)) - later.slack(j)) continue;
    refuse_arbitrage(
        later, j, text("its call is worth less than one to the earlier expiry ", earlier.expiry));
  }
  for (Index j = 0; j < earlier.size(); ++j) {
    if (earlier.call(j) <= later.ceiling(earlier.moneyness(j)) + earlier.slack(j)) continue;
    refuse_arbitrage(earlier, j,
                     text("its call is worth more than one to the later expiry ", later.expiry));
  }
}

inline void check_smiles(const std::vector<Smile>& smiles) {
  constexpr double farthest = 4;  // standard deviations
  double nearest = infinity;
  for (const Smile& smile : smiles) {
    for (Index j = 0; j < smile.size(); ++j) nearest = std::min(nearest, smile.deviations_out(j));
  }
  require(nearest <= farthest, "no strike is near the forward, ", std::exp(smiles[0].log_forward),
          "; strikes are prices, not shares of the spot");
  for (const Smile& smile : smiles) check_strikes(smile);
  for (Index i = 1; i < length(smiles); ++i) check_calendar(smiles[i - 1], smiles[i]);
}

}  // namespace lowvar::detail
