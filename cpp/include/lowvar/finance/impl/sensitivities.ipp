#pragma once

#include <numeric>
#include <set>

#include "lowvar/core/checks.hpp"
#include "lowvar/finance/pricing/planning.hpp"
#include "lowvar/finance/risks/adjoint.hpp"
#include "lowvar/finance/risks/differences.hpp"
#include "lowvar/finance/risks/targets.hpp"
#include "lowvar/finance/sensitivities.hpp"

namespace lowvar {
namespace detail {

/// A secant moves a sampled extreme as it moves the prices, so it could carry one back across the
/// spot.
inline bool secants_would_cross_level(Valuation& valuation) {
  constexpr double reach = 0.25;  // standard deviations; beyond the longest secant
  Setting& setting = valuation.setting;
  const std::vector<PathMonitor>& monitors = setting.request.monitors;
  const auto is_sampled = [](const PathMonitor& m) { return !m.level && m.from == 0; };
  if (std::none_of(monitors.begin(), monitors.end(), is_sampled)) return false;
  Symbols jumping;
  for (Index k = 0; k < length(valuation.claims); ++k) {
    if (keeps_jumps(valuation, k)) jumping.push_back(valuation.plain_values[k]);
  }
  for (Index a = 0; a < setting.assets() && !jumping.empty(); ++a) {
    const Index last = setting.dynamics->prices - setting.assets() + a;
    const double factor =
        std::exp(reach * std::sqrt(variance_of(setting.pilot_log_prices().col(last))));
    const Levels levels(jumping, a, setting);
    const double spot = setting.model.spot[a];
    if (!levels.allow(spot * factor) || !levels.allow(spot / factor)) return true;
  }
  return false;
}

inline Planned<RiskRun> sensitivities_run(const Job& job, const GivenCounts& given) {
  const AnyModel& model = job.model;
  RiskMap map;
  Indices sizes;
  for (const ParameterList::Group& group : model.parameters.groups) {
    const Index first = std::accumulate(sizes.begin(), sizes.end(), Index{0});
    sizes.push_back(given.count(group.name) > 0 ? given.at(group.name) : group.size);
    for (Index k = 0; k < group.size; ++k) map.risk_of.push_back(first + k % sizes.back());
  }
  require_columns(map.size(), "sensitivities, of which each pair of assets and each node has one");
  auto valuation = std::make_shared<Valuation>(Setting(job), job.options, crosses_jumps);
  require(valuation->claims.size() == job.products.size(),
          "sensitivities take one strike in each contract; greeks takes several");
  RiskMethod method;
  std::set<Index> undetermined;
  for (const Index k : model.parameters.boundary_quotes) undetermined.insert(map.risk_of[k]);
  if (valuation->any_black_box() || !valuation->setting.dynamics->continuous ||
      secants_would_cross_level(*valuation)) {
    valuation = valuation_for_differences(valuation, job);
    Differences differences({total_of(Targets(*valuation).claims)}, valuation->setting);
    const auto risk_of = Eigen::Array<Index, -1, 1>::Map(map.risk_of.data(), length(map.risk_of));
    for (Index k = 0; k < map.size(); ++k) {
      const Vector direction = (risk_of == k).cast<double>();
      if (!differences.add(direction, 1, valuation->setting)) undetermined.insert(k);
    }
    method = differences.method();
  } else {
    for (const Index k : valuation->setting.dynamics->on_boundary) {
      undetermined.insert(map.risk_of[k]);
    }
    const auto adjoint = [&](const auto& claims) {
      return AdjointRisks(claims, valuation, map, job.options);
    };
    method = {with_policy_bias(Targets(*valuation).claims, adjoint), adjoint_rounding};
  }
  method.units = Vector::Ones(map.size());
  for (const ParameterList::Group& group : model.parameters.groups) {
    for (Index k = group.first; k < group.first + group.size && group.name == "spot"; ++k) {
      method.units[map.risk_of[k]] = 1 / std::abs(model.parameters.values[k]);
    }
  }
  RiskRun plan =
      plan_risks({total_of(as_priced(valuation->claims))}, *valuation, method, sizes, job.options);
  plan.undetermined.assign(undetermined.begin(), undetermined.end());
  return {plan, valuation->setting};
}

LOWVAR_INLINE RiskRun plan_sensitivities(const std::vector<finance::Product>& products,
                                         const AnyModel& model, const GivenCounts& given,
                                         const finance::PriceOptions& options) {
  return plan_job<RiskRun>({products, model, options, 0, true},
                           [given](const Job& job) { return sensitivities_run(job, given); });
}

}  // namespace detail

namespace finance {

LOWVAR_INLINE const VectorEstimate& Sensitivities::operator[](const std::string& name) const {
  detail::require(by_parameter.count(name) > 0, "the model has no parameter \"", name, "\"");
  return by_parameter.at(name);
}

}  // namespace finance
}  // namespace lowvar
