// The Black-Scholes model.
#pragma once

#include "lowvar/finance/market/market.hpp"

namespace lowvar {
namespace finance {

/// Correlated geometric Brownian motions, simulated exactly.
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
  const Curve& rate() const { return impl_.rate; }
  const std::vector<Curve>& volatility() const { return volatility_; }
  const std::vector<Curve>& dividend() const { return dividend_; }
  const Matrix& correlation() const { return impl_.correlation; }

 private:
  friend detail::Access;

  detail::Market impl_;
  Vector spot_;
  std::vector<Curve> volatility_, dividend_;
};

}  // namespace finance

namespace detail {

/// Jumps, cash dividends, continuous monitoring and nested simulation use the recorded time
/// stepper; all else uses dedicated kernels.
AnyModel any_model(const finance::BlackScholes& model);

}  // namespace detail
}  // namespace lowvar

#ifndef LOWVAR_COMPILED
#include "lowvar/finance/models/impl/black_scholes.ipp"
#endif
