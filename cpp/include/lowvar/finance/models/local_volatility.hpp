// A volatility that depends on the time and the price.
#pragma once

#include "lowvar/finance/market/market.hpp"
#include "lowvar/finance/stepping/time_grid.hpp"

namespace lowvar {
namespace detail {

class Surface;
class RecordedAsset;

struct LocalAsset {
  Market market;
  Pace pace;
  std::shared_ptr<const Surface> surface = nullptr;

  LocalAsset(Market own, double steps_per_year);

  void adopt(std::shared_ptr<Surface> made);

  RecordedAsset recorded() const;
};

}  // namespace detail

namespace finance {

/// dS / S = (rate - dividend) dt + volatility(t, S) dW, on one asset; Correlated joins several.
/// If `steps_per_year` is 0 the steps are chosen. Either way their bias is in the error.
class LocalVolatility {
 public:
  /// From a grid with a row for each time. It is cubic in the log price, linear in time in its
  /// square, and flat beyond its ends.
  LocalVolatility(double spot, const Curve& rate, const Vector& times, const Vector& prices,
                  const Matrix& volatility, const Curve& dividend = 0,
                  const CashDividends& cash_dividends = {}, double steps_per_year = 0);

  /// Fitted to Black's volatilities on the forwards, with a row for each expiry. `strikes` is a
  /// vector, or has such rows too. The sensitivities hold the quotes fixed, and are by them.
  static LocalVolatility from_implied(double spot, const Curve& rate, const Vector& expiries,
                                      const Matrix& strikes, const Matrix& volatility,
                                      const Curve& dividend = 0,
                                      const CashDividends& cash_dividends = {},
                                      double steps_per_year = 0);

  /// The local volatility itself, just after `time`.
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
