#pragma once

#include "lowvar/finance/greeks.hpp"
#include "lowvar/finance/pricing/planning.hpp"
#include "lowvar/finance/risks/differences.hpp"
#include "lowvar/finance/risks/spot_ladder.hpp"
#include "lowvar/finance/risks/targets.hpp"

namespace lowvar::detail {

/// Adjoints cost a pass for each strike, while finite differences share paths among all strikes.
inline bool suits_adjoints(Valuation& valuation) {
  constexpr Index few_strikes = 4;
  const Dynamics& dynamics = *valuation.setting.dynamics;
  bool suits = dynamics.continuous && dynamics.proportional && !valuation.any_black_box() &&
               (valuation.any_preintegrated() || length(valuation.claims) <= few_strikes);
  for (Index k = 0; k < length(valuation.claims) && suits; ++k) suits = !keeps_jumps(valuation, k);
  return suits;
}

inline Planned<RiskRun> greeks_run(const Job& job, Index asset) {
  const AnyModel& model = job.model;
  require(asset >= 0 && asset < model.spot.size(), "asset must be from 0 to ",
          model.spot.size() - 1, ", not ", asset);
  const ParameterList::Group& spots = model.parameters["spot"];
  require(spots.size == model.spot.size(), "greeks needs a spot for each asset; use sensitivities");
  auto valuation = std::make_shared<Valuation>(Setting(job), job.options, crosses_jumps);
  const Index strikes = length(valuation->claims);
  require(strikes <= 256, "greeks takes at most 256 strikes, not ", strikes);
  const bool pathwise = suits_adjoints(*valuation);
  if (!pathwise) valuation = valuation_for_differences(valuation, job);
  const Targets targets(*valuation);
  RiskMethod method;
  if (pathwise) {
    constexpr double rounding = 1e-7;  // relative error of the second difference
    const auto ladder = [&](const auto& claims) { return SpotLadder(claims, valuation, asset); };
    method = {with_policy_bias(targets.claims, ladder), rounding};
  } else {
    Setting& setting = valuation->setting;
    Differences differences(targets.claims, setting);
    Difference::Bump refitted;
    if (model.with_spot) {
      refitted = [&](double move) { return model.with_spot(asset, model.spot[asset] + move); };
    }
    const Vector spot = Vector::Unit(model.parameters.values.size(), spots.first + asset);
    require(differences.add(spot, 2, setting, refitted) &&
                differences.add(model.volatility_direction(asset), 1, setting),
            "the model's spot or volatility cannot be bumped; use sensitivities");
    method = differences.method();
  }
  constexpr double magnified = 1e3;  // a second difference magnifies rounding this much
  const double spot = model.spot[asset];
  method.units.resize(3 * strikes);
  method.units << Vector::Constant(strikes, 1 / spot),
      Vector::Constant(strikes, magnified / spot / spot), Vector::Ones(strikes);
  RiskRun plan = plan_risks(as_priced(valuation->claims), *valuation, method, Indices(3, strikes),
                            job.options);
  plan.coefficients = targets.coefficients;
  return {plan, valuation->setting};
}

LOWVAR_INLINE RiskRun plan_greeks(const finance::Product& product, const AnyModel& model,
                                  Index asset, const finance::PriceOptions& options) {
  return plan_job<RiskRun>({{product}, model, options, 0, true},
                           [asset](const Job& job) { return greeks_run(job, asset); });
}

}  // namespace lowvar::detail
