// The derivatives of a price with respect to every input of its model.
#pragma once

#include "lowvar/platform/push_macros.hpp"

#include "lowvar/finance/price.hpp"
#include "lowvar/finance/risks/risk_run.hpp"

namespace lowvar {
namespace detail {

/// How many values the user gave under each name. One value may serve every asset or pair.
using GivenCounts = std::map<std::string, Index>;

RiskRun plan_sensitivities(const std::vector<finance::Product>& products, const AnyModel& model,
                           const GivenCounts& given, const finance::PriceOptions& options);

}  // namespace detail

namespace finance {

/// A price and its first derivatives.
struct Sensitivities {
  Estimate price;
  /// Keyed by the model's argument names. The entries go asset by asset, and node by node within a
  /// curve. A correlation matrix has one for each pair above the diagonal.
  std::map<std::string, VectorEstimate> by_parameter;

  const VectorEstimate& operator[](const std::string& name) const;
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

#ifndef LOWVAR_COMPILED
#include "lowvar/finance/impl/sensitivities.ipp"
#endif

#include "lowvar/platform/pop_macros.hpp"
