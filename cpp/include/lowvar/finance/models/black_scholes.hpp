// The Black-Scholes model, and its numbers as parameters.
#pragma once

#include "lowvar/finance/market/market.hpp"

namespace lowvar {
namespace finance {

/// Correlated geometric Brownian motions, simulated without any time-step error.
class BlackScholes {
 public:
  BlackScholes(double spot, const Curve& rate, const Curve& volatility, const Curve& dividend = 0,
               const std::optional<Jumps>& jumps = {}, const CashDividends& cash_dividends = {});

  /// Each list has an entry for each asset, or is empty for none. An empty correlation is the
  /// identity.
  BlackScholes(Vector spot, Curve rate, std::vector<Curve> volatility,
               std::vector<Curve> dividend = {}, Matrix correlation = {},
               std::vector<std::optional<Jumps>> jumps = {},
               std::vector<CashDividends> cash_dividends = {});

  Index assets() const { return spot_.size(); }
  const Vector& spot() const { return spot_; }
  const Curve& rate() const { return rate_; }
  const std::vector<Curve>& volatility() const { return volatility_; }
  const std::vector<Curve>& dividend() const { return dividend_; }
  const Matrix& correlation() const { return correlation_; }

 private:
  friend detail::Access;

  detail::Market impl_;
  Vector spot_;
  Curve rate_;
  std::vector<Curve> volatility_, dividend_;
  Matrix correlation_;
};

}  // namespace finance

namespace detail {

/// Anything with the shape of the model's numbers: their values, or the derivatives by them.
struct BlackScholesNumbers {
  Vector spot, rate;
  std::vector<Vector> volatility, dividend;
  Matrix correlation;

  explicit BlackScholesNumbers(const finance::BlackScholes& model);

  void set_zero();

  ParameterList list() const;
};

finance::BlackScholes with_values(const finance::BlackScholes& model, const Vector& values);

}  // namespace detail
}  // namespace lowvar

#ifndef LOWVAR_COMPILED
#include "lowvar/finance/models/impl/black_scholes.ipp"
#endif
