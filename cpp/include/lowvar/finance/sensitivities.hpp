// The derivative of a price by every number in its model.
#pragma once

#include "lowvar/core/push_macros.hpp"

#include <numeric>

#include "lowvar/finance/price.hpp"
#include "lowvar/finance/risks/adjoint.hpp"
#include "lowvar/finance/risks/differences.hpp"

namespace lowvar {
namespace detail {

/// How many numbers a user gave under a name, if those may stand for every asset or every pair.
using GivenCounts = std::map<std::string, Index>;

inline Planned<RiskRun> sensitivities_run(const Job& job, const GivenCounts& given) {
  const auto& [products, model, options, refinement, derivatives] = job;
  RiskMap map;
  Indices sizes;
  for (const ParameterList::Group& group : model.parameters.groups) {
    const Index first = std::accumulate(sizes.begin(), sizes.end(), Index{0});
    sizes.push_back(given.count(group.name) > 0 ? given.at(group.name) : group.size);
    for (Index k = 0; k < group.size; ++k) map.risk_of.push_back(first + k % sizes.back());
  }
  require_columns(map.size(), "sensitivities, of which each pair of assets and each node has one");
  auto valuation = std::make_shared<Valuation>(Setting(job), options, crosses_jumps);
  require(valuation->claims.size() == products.size(),
          "sensitivities take one strike in each contract; greeks takes several");
  RiskMethod method;
  std::set<Index> undetermined;
  for (const Index k : model.parameters.edge_quotes) undetermined.insert(map.risk_of[k]);
  if (valuation->any_opaque() || !valuation->setting.dynamics->continuous) {
    valuation = valuation_for_differences(valuation, job);
    Differences differences({total_of(Targets(*valuation).claims)}, valuation->setting);
    const auto risk_of = Eigen::Array<Index, -1, 1>::Map(map.risk_of.data(), length(map.risk_of));
    for (Index k = 0; k < map.size(); ++k) {
      const Vector direction = (risk_of == k).cast<double>();
      if (!differences.add(direction, 1, valuation->setting)) undetermined.insert(k);
    }
    method = differences.method();
  } else {
    for (const Index k : valuation->setting.dynamics->at_edge) {
      undetermined.insert(map.risk_of[k]);
    }
    const auto adjoint = [&](const auto& claims) {
      return AdjointRisks(claims, valuation, map, job.options);
    };
    method = {swept(Targets(*valuation).claims, adjoint), adjoint_rounding};
  }
  method.units = Vector::Ones(map.size());
  for (const ParameterList::Group& group : model.parameters.groups) {
    for (Index k = group.first; k < group.first + group.size && group.name == "spot"; ++k) {
      method.units[map.risk_of[k]] = 1 / std::abs(model.parameters.values[k]);
    }
  }
  RiskRun plan =
      plan_risks({total_of(as_priced(valuation->claims))}, *valuation, method, sizes, options);
  plan.undetermined.assign(undetermined.begin(), undetermined.end());
  return {plan, valuation->setting};
}

inline RiskRun plan_sensitivities(const std::vector<finance::Product>& products,
                                  const AnyModel& model, const GivenCounts& given,
                                  const finance::PriceOptions& options) {
  return plan_job<RiskRun>({products, model, options, 0, true},
                           [given](const Job& job) { return sensitivities_run(job, given); });
}

}  // namespace detail

namespace finance {

/// A price, and its derivative by each number of the model.
struct Sensitivities {
  Estimate price;
  /// By the name of each of the model's arguments, with an entry for each of its numbers: asset by
  /// asset, and node by node. A correlation matrix has one for each pair above the diagonal.
  std::map<std::string, VectorEstimate> by_parameter;

  const VectorEstimate& operator[](const std::string& name) const {
    detail::require(by_parameter.count(name) > 0, "the model has no parameter \"", name, "\"");
    return by_parameter.at(name);
  }
};

/// The price of all the contracts together, and its derivatives. A tolerance applies to each.
template <class M>
Sensitivities sensitivities(const std::vector<Product>& book, const M& model,
                            const PriceOptions& options = {}) {
  const detail::AnyModel any = detail::any_model(model);
  std::vector<VectorEstimate> parts =
      detail::run(detail::plan_sensitivities(book, any, {}, options));
  Sensitivities all{parts[0][0], {}};
  for (Index k = 1; k < detail::length(parts); ++k) {
    all.by_parameter[any.parameters.groups[k - 1].name] = std::move(parts[k]);
  }
  return all;
}

/// The same for one contract.
template <class M>
Sensitivities sensitivities(const Product& product, const M& model,
                            const PriceOptions& options = {}) {
  return sensitivities(std::vector<Product>{product}, model, options);
}

}  // namespace finance
}  // namespace lowvar

#include "lowvar/core/pop_macros.hpp"
