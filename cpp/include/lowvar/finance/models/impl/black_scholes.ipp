#pragma once

#include "lowvar/finance/models/black_scholes.hpp"
#include "lowvar/finance/models/black_scholes_dynamics.hpp"
#include "lowvar/finance/stepping/time_stepper.hpp"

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
    : spot_(std::move(spot)), volatility_(std::move(volatility)), dividend_(std::move(dividend)) {
  using namespace detail;
  require_assets(assets());
  if (dividend_.empty()) dividend_.resize(assets());
  if (jumps.empty()) jumps.resize(assets());
  if (cash_dividends.empty()) cash_dividends.resize(assets());
  if (correlation.size() == 0) correlation = Matrix::Identity(assets(), assets());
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
  impl_ = {std::move(rate), {}, std::move(correlation)};
  for (Index a = 0; a < assets(); ++a) {
    impl_.assets.push_back({spot_[a], dividend_[a], jumps[a], std::move(cash_dividends[a]),
                            is_quoted(volatility_[a])});
  }
  impl_.check();
}

}  // namespace finance

namespace detail {

/// The same model with other parameter values.
inline finance::BlackScholes with_values(const finance::BlackScholes& model, const Vector& values) {
  Index next = 0;
  const auto numbers = [&](Index count) -> Vector {
    return values.segment(std::exchange(next, next + count), count);
  };
  const auto curve = [&](const finance::Curve& like) {
    return finance::Curve(like.times(), numbers(like.values().size()));
  };
  const Index n = model.assets();
  const Vector spot = numbers(n);
  const finance::Curve rate = curve(model.rate());
  const auto volatility = map_vector(model.volatility(), curve);
  const auto dividend = map_vector(model.dividend(), curve);
  return {spot, rate, volatility, dividend, from_pairs(numbers(n * (n - 1) / 2), n)};
}

inline std::shared_ptr<const Dynamics> recorded_black_scholes(const finance::BlackScholes& model,
                                                              ModelRecorder recorder,
                                                              const PathRequest& request) {
  const RecordedMarket market(impl(model), recorder);
  std::vector<RecordedCurve> variances;  // per year
  std::vector<finance::Curve> volatilities;
  Diffusion diffusion{};
  for (const finance::Curve& like : model.volatility()) {
    RecordedCurve& curve = variances.emplace_back(recorder.curve("volatility", like));
    require_not_negative(curve.shape.values().minCoeff(), "volatility");
    volatilities.push_back(curve.shape);
    for (Symbol& node : curve.nodes) node *= node;
    if (market.size() == 1 && request.monitors.empty()) continue;
    diffusion.breaks.insert(diffusion.breaks.end(), like.times().begin(), like.times().end() - 1);
  }
  diffusion.move = [&](const Step& step, const StepStart& start) {
    const Symbol variance = variances[start.asset].integral(step.from, step.to);
    return Increment{0, variance, variance};
  };
  diffusion.log_moment = [volatilities](Index a, double time, Complex z) {
    return z * (z - 1.0) / 2.0 * integral_of_product(volatilities[a], volatilities[a], 0, time);
  };
  return TimeStepper(market, diffusion, request, recorder).dynamics();
}

LOWVAR_INLINE AnyModel any_model(const finance::BlackScholes& model) {
  AnyModel any = impl(model).model([&](ParameterList& list) {
    for (const finance::Curve& curve : model.volatility()) list.add_curve("volatility", curve);
  });
  // The axes are fixed, so that the paths are continuous in the parameters.
  any.on = [model, own = any.parameters, axes = leading_axes(model.correlation())](
               const Vector& values,
               const PathRequest& request) -> std::shared_ptr<const Dynamics> {
    if (!impl(model).plain() || !request.monitors.empty() || request.nested) {
      return recorded_black_scholes(model, {own, values}, request);
    }
    const finance::BlackScholes bumped = values == own.values ? model : with_values(model, values);
    return std::make_shared<const BlackScholesDynamics>(impl(bumped), bumped.volatility(),
                                                        request.dates, axes);
  };
  any.volatility_direction = [curves = model.volatility(), own = any.parameters](Index asset) {
    Index first = own["volatility"].first;
    for (Index a = 0; a < asset; ++a) first += curves[a].values().size();
    Vector direction = Vector::Zero(own.values.size());
    direction.segment(first, curves[asset].values().size()).setOnes();
    return direction;
  };
  for (Index a = 0; a < model.assets(); ++a) {
    const finance::Curve& curve = model.volatility()[a];
    any.findings += check_volatility_units(curve.values().maxCoeff());
    if (is_quoted(curve) && impl(model).assets[a].jumps) any.findings += cause::quotes_with_jumps;
  }
  return any;
}

}  // namespace detail
}  // namespace lowvar
