#pragma once

#include "lowvar/finance/models/black_scholes.hpp"

namespace lowvar {
namespace finance {

LOWVAR_INLINE BlackScholes::BlackScholes(double spot, const Curve& rate, const Curve& volatility,
                                         const Curve& dividend, const std::optional<Jumps>& jumps,
                                         const CashDividends& cash_dividends)
    : BlackScholes(Vector::Constant(1, spot), rate, std::vector<Curve>{volatility},
                   std::vector<Curve>{dividend}, Matrix(), {jumps},
                   std::vector<CashDividends>{cash_dividends}) {}

LOWVAR_INLINE BlackScholes::BlackScholes(Vector spot, Curve rate, std::vector<Curve> volatility,
                                         std::vector<Curve> dividend, Matrix correlation,
                                         std::vector<std::optional<Jumps>> jumps,
                                         std::vector<CashDividends> cash_dividends)
    : spot_(std::move(spot)),
      rate_(std::move(rate)),
      volatility_(std::move(volatility)),
      dividend_(std::move(dividend)),
      correlation_(std::move(correlation)) {
  using namespace detail;
  require_assets(assets());
  if (dividend_.empty()) dividend_.resize(assets());
  if (jumps.empty()) jumps.resize(assets());
  if (cash_dividends.empty()) cash_dividends.resize(assets());
  if (correlation_.size() == 0) correlation_ = Matrix::Identity(assets(), assets());
  require(length(volatility_) == assets() && length(dividend_) == assets(),
          "volatility and dividend need one entry for each of the ", assets(), " assets, not ",
          volatility_.size(), " and ", dividend_.size(), "; values by tenor go in a Curve");
  require(length(jumps) == assets() && length(cash_dividends) == assets(),
          "jumps and cash_dividends need one entry for each of the ", assets(), " assets, not ",
          jumps.size(), " and ", cash_dividends.size());
  for (const Curve& curve : volatility_) {
    for (const double v : curve.values()) {
      require(v >= 0, "volatility must not be negative, but is ", v);
    }
  }
  impl_ = {rate_, {}, correlation_};
  for (Index a = 0; a < assets(); ++a) {
    impl_.assets.push_back({spot_[a], dividend_[a], jumps[a], std::move(cash_dividends[a])});
  }
  impl_.check();
}

}  // namespace finance

namespace detail {

LOWVAR_INLINE BlackScholesNumbers::BlackScholesNumbers(const finance::BlackScholes& model)
    : spot(model.spot()), rate(model.rate().values()), correlation(model.correlation()) {
  for (Index a = 0; a < model.assets(); ++a) {
    volatility.push_back(model.volatility()[a].values());
    dividend.push_back(model.dividend()[a].values());
  }
}

LOWVAR_INLINE void BlackScholesNumbers::set_zero() {
  spot.setZero();
  rate.setZero();
  correlation.setZero();
  for (Vector& nodes : volatility) nodes.setZero();
  for (Vector& nodes : dividend) nodes.setZero();
}

LOWVAR_INLINE ParameterList BlackScholesNumbers::list() const {
  ParameterList all;
  all.add("spot", spot);
  all.add("rate", rate);
  for (const Vector& nodes : volatility) all.add("volatility", nodes);
  for (const Vector& nodes : dividend) all.add("dividend", nodes);
  if (spot.size() > 1) all.add("correlation", upper_pairs(correlation));
  return all;
}

LOWVAR_INLINE finance::BlackScholes with_values(const finance::BlackScholes& model,
                                                const Vector& values) {
  ParameterReader reader(values);
  const Vector spot = reader.numbers(model.assets());
  const finance::Curve rate = reader.curve(model.rate());
  std::vector<finance::Curve> volatility = model.volatility();
  std::vector<finance::Curve> dividend = model.dividend();
  for (finance::Curve& curve : volatility) curve = reader.curve(curve);
  for (finance::Curve& curve : dividend) curve = reader.curve(curve);
  const Index pairs = model.assets() * (model.assets() - 1) / 2;
  return {spot, rate, volatility, dividend, from_pairs(reader.numbers(pairs), model.assets())};
}

}  // namespace detail
}  // namespace lowvar
