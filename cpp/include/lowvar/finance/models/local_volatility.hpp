// The local volatility model.
#pragma once

#include "lowvar/finance/market/market.hpp"
#include "lowvar/finance/stepping/time_grid.hpp"

namespace lowvar {
namespace detail {

class Surface;
class RecordedAsset;

struct LocalAsset {
  Market market;
  StepPolicy stepping;
  std::shared_ptr<const Surface> surface = nullptr;

  LocalAsset(Market own, double steps_per_year);
  void set_surface(std::shared_ptr<Surface> made);
  RecordedAsset recorded() const;
};

}  // namespace detail

namespace finance {

/// dS / S = (rate - dividend) dt + volatility(t, S) dW, on one asset; Correlated joins several. If
/// `steps_per_year` is 0 the steps are chosen. Either way the error includes their bias.
class LocalVolatility {
 public:
  /// From a grid with a row for each time. The volatility is cubic in the log price, its square is
  /// linear in time, and it is extrapolated flat.
  LocalVolatility(double spot, const Curve& rate, const Vector& times, const Vector& prices,
                  const Matrix& volatility, const Curve& dividend = 0,
                  const CashDividends& cash_dividends = {}, double steps_per_year = 0);

  /// Calibrated to Black implied volatilities, with a row for each expiry. `strikes` is a vector,
  /// or has such rows too. Vegas are with respect to the quotes; other risks hold them fixed.
  static LocalVolatility from_implied(double spot, const Curve& rate, const Vector& expiries,
                                      const Matrix& strikes, const Matrix& volatility,
                                      const Curve& dividend = 0,
                                      const CashDividends& cash_dividends = {},
                                      double steps_per_year = 0);

  /// The local volatility just after `time`.
  Vector volatility_at(double time, const Vector& prices) const;

 private:
  friend detail::Access;
  explicit LocalVolatility(detail::LocalAsset own) : impl_(std::move(own)) {}

  detail::LocalAsset impl_;
};

}  // namespace finance

namespace detail {

AnyModel any_model(const finance::Correlated<finance::LocalVolatility>& model);
AnyModel any_model(const finance::LocalVolatility& model);

}  // namespace detail
}  // namespace lowvar

#ifndef LOWVAR_COMPILED
#include "lowvar/finance/models/impl/local_volatility.ipp"
#endif
