#pragma once

#include "lowvar/core/special/elementary.hpp"
#include "lowvar/likelihood/inference/contrasts.hpp"
#include "lowvar/likelihood/inference/weights.hpp"

namespace lowvar::detail {

LOWVAR_INLINE Vector Weighting::log_weights(const Measure& measure, const Tables& tables) const {
  Vector logs = is_column ? measure.log_q.column(index) : tables[index].column(0);
  if (!is_column) check_log_densities(logs, measure.first_row);
  logs.array() = (logs - measure.log_mixture).array() - top;
  return logs;
}

LOWVAR_INLINE Vector Weighting::base_weights(const Measure& measure, const Tables& tables) const {
  Vector w = log_weights(measure, tables);
  poll_before_pass(w.size());
  w = exp_or_zero(w.array()) / total;
  return w;
}

LOWVAR_INLINE Vector with_factors(const Measure& measure, Vector base_weights) {
  if (measure.factors.size() > 0) base_weights.array() *= measure.factors.array();
  return base_weights;
}

LOWVAR_INLINE void WeightSums::merge(WeightSums later) {
  if (later.top == -infinity) return;
  const double highest = std::max(top, later.top);
  rescale(highest);
  later.rescale(highest);
  total += later.total;
  squares += later.squares;
  base_total += later.base_total;
  for (const double weight : later.largest.top) largest.add(weight);
}

LOWVAR_INLINE void WeightSums::rescale(double new_top) {
  const double factor = std::exp(std::exchange(top, new_top) - new_top);
  total *= factor;
  squares *= factor * factor;
  base_total *= factor;
  for (double& weight : largest.top) weight *= factor;
  largest.floor = -infinity;
}

LOWVAR_INLINE WeightSums WeightSumsPass::operator()(const Measure& measure,
                                                    const Tables& tables) const {
  Vector w = density.log_weights(measure, tables);
  const double top = w.maxCoeff();
  if (!(top > log_zero)) return {};
  poll_before_pass(w.size());
  w = exp_or_zero(w.array() - top);
  const double base_total = w.sum();
  w = with_factors(measure, std::move(w));
  return {top, w.sum(), w.squaredNorm(), base_total,
          density.is_column ? Tail() : extremes_of(w).high};
}

LOWVAR_INLINE void require_every_density(const Fitted& fit) {
  require(!fit.pairwise,
          "this needs every density at every draw; a pairwise fit gives only the ratios "
          "of its columns' constants");
}

LOWVAR_INLINE NormalizedDensity normalize_density(const Fitted& fit, const DensitySource& density,
                                                  Tables& tables) {
  require_every_density(fit);
  const Index* column = std::get_if<Index>(&density);
  Weighting weighting{column != nullptr, column != nullptr ? *column : length(tables)};
  if (column != nullptr) {
    require_column(fit, *column);
  } else {
    tables.push_back(std::get<ChunkedArray>(density));
    require(tables.back().rows() == fit.measure.rows(),
            "a new log density needs a value at each of the ", fit.measure.rows(), " draws, not ",
            tables.back().rows());
  }
  WeightSums sums = run_pass(fit.measure, WeightSumsPass{{}, weighting}, tables);
  if (!(sums.top > log_zero)) {
    throw IdentifiabilityError(
        "the density is 0 at every draw, so its constant cannot be estimated");
  }
  if (!(sums.total > 0)) {
    throw ConvergenceError(
        "the regression estimate of the density's constant is not positive; use more draws");
  }
  weighting.top = sums.top;
  weighting.total = sums.total;
  const double effective = sums.total * sums.total / sums.squares;
  if (column != nullptr) {
    return {weighting, fit.log_c[*column], effective, fit.column_findings[*column]};
  }
  double log_c = sums.top + std::log(sums.total);
  if (fit.remainder) {  // the projection is linear in the logarithm, as for a column
    const double growth = std::exp(fit.measure.log_rescale) * sums.total / sums.base_total;
    log_c += growth - 1 - std::log(growth);
  }
  const std::string name = "the new density";
  return {weighting, log_c, effective,
          check_effective_size(effective, name) +
              check_weighted_values({sums.largest, {}}, fit.measure.rows(), effective, name)};
}

LOWVAR_INLINE Stacked WeightsPass::operator()(const Measure& measure, const Tables& tables) const {
  return {with_factors(measure, density.base_weights(measure, tables))};
}

LOWVAR_INLINE Vector weights_under(const Fitted& fit, const DensitySource& density) {
  Tables tables;
  const Weighting weighting = normalize_density(fit, density, tables).weighting;
  return run_pass(fit.measure, WeightsPass{{}, weighting}, tables).rows;
}

}  // namespace lowvar::detail
