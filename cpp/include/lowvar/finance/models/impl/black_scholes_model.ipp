#pragma once

#include "lowvar/finance/models/black_scholes_dynamics.hpp"
#include "lowvar/finance/models/black_scholes_model.hpp"
#include "lowvar/finance/stepping/walk.hpp"

namespace lowvar::detail {

inline std::shared_ptr<const Dynamics> recorded_black_scholes(const finance::BlackScholes& model,
                                                              ModelRecorder recorder,
                                                              const PathRequest& asked) {
  const RecordedMarket market(impl(model), recorder);
  std::vector<RecordedCurve> variances;  // a year
  std::vector<finance::Curve> volatilities;
  Diffusion diffusion{};
  for (const finance::Curve& like : model.volatility()) {
    RecordedCurve& curve = variances.emplace_back(recorder.curve("volatility", like));
    require_not_negative(curve.shape.values().minCoeff(), "volatility");
    volatilities.push_back(curve.shape);
    for (Symbol& node : curve.nodes) node *= node;
    if (market.size() == 1 && asked.watches.empty()) continue;
    diffusion.breaks.insert(diffusion.breaks.end(), like.times().begin(), like.times().end() - 1);
  }
  diffusion.move = [&](const Step& step, const Start& start) {
    const Symbol variance = variances[start.asset].integral(step.from, step.to);
    return Move{0, variance, variance};
  };
  diffusion.log_moment = [volatilities](Index a, double time, Complex z) {
    return z * (z - 1.0) / 2.0 * integral_of_product(volatilities[a], volatilities[a], 0, time);
  };
  return Walk(market, diffusion, asked, recorder).dynamics();
}

LOWVAR_INLINE AnyModel any_model(const finance::BlackScholes& model) {
  AnyModel any = impl(model).model([&](ParameterList& list) {
    for (const finance::Curve& curve : model.volatility()) list.add_curve("volatility", curve);
  });
  // The axes stay as they are, so that a nearby model has nearby paths.
  any.on = [model, own = any.parameters, axes = leading_axes(model.correlation())](
               const Vector& values, const PathRequest& asked) -> std::shared_ptr<const Dynamics> {
    if (!impl(model).plain() || !asked.watches.empty() || asked.restarts) {
      return recorded_black_scholes(model, {own, values}, asked);
    }
    return std::make_shared<const BlackScholesDynamics>(
        values == own.values ? model : with_values(model, values), asked.dates, axes);
  };
  any.volatility_direction = [model, size = any.parameters.values.size()](Index asset) {
    BlackScholesNumbers direction(model);
    direction.set_zero();
    direction.volatility[asset].setOnes();
    Vector all = direction.list().values;
    all.conservativeResizeLike(Vector::Zero(size));
    return all;
  };
  for (const finance::Curve& curve : model.volatility()) {
    doubt_volatility(curve.values().maxCoeff(), any);
  }
  return any;
}

}  // namespace lowvar::detail
