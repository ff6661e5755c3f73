#pragma once

#include "lowvar/core/special/elementary.hpp"
#include "lowvar/likelihood/questions/contrasts.hpp"
#include "lowvar/likelihood/questions/weighing.hpp"

namespace lowvar::detail {

LOWVAR_INLINE Vector Weighting::log_heights(const Measure& measure, const Tables& tables) const {
  Vector logs = is_column ? measure.log_q.column(place) : tables[place].column(0);
  if (!is_column) check_log_densities(logs, measure.first_row);
  logs.array() = (logs - measure.log_mixture).array() - top;
  return logs;
}

LOWVAR_INLINE Vector Weighting::shape(const Measure& measure, const Tables& tables) const {
  Vector w = log_heights(measure, tables);
  poll_before_pass(w.size());
  w = exp_or_zero(w.array()) / total;
  return w;
}

LOWVAR_INLINE Vector with_factors(const Measure& measure, Vector shape) {
  if (measure.factors.size() > 0) shape.array() *= measure.factors.array();
  return shape;
}

LOWVAR_INLINE void WeightSums::merge(WeightSums later) {
  if (later.top == -infinity) return;
  const double highest = std::max(top, later.top);
  rescale(highest);
  later.rescale(highest);
  total += later.total;
  squares += later.squares;
  unfactored += later.unfactored;
  for (const double weight : later.largest.top) largest.add(weight);
}

LOWVAR_INLINE void WeightSums::rescale(double new_top) {
  const double factor = std::exp(std::exchange(top, new_top) - new_top);
  total *= factor;
  squares *= factor * factor;
  unfactored *= factor;
  for (double& weight : largest.top) weight *= factor;
  largest.floor = -infinity;
}

LOWVAR_INLINE WeightSums Weighing::operator()(const Measure& measure, const Tables& tables) const {
  Vector w = density.log_heights(measure, tables);
  const double top = w.maxCoeff();
  if (!(top > vanishing)) return {};
  poll_before_pass(w.size());
  w = exp_or_zero(w.array() - top);
  const double unfactored = w.sum();
  w = with_factors(measure, std::move(w));
  return {top, w.sum(), w.squaredNorm(), unfactored,
          density.is_column ? Tail() : extremes_of(w).high};
}

LOWVAR_INLINE void require_every_density(const Fitted& fit) {
  require(!fit.legs,
          "this needs every density at every draw; a fit along neighbours gives only the ratios "
          "of its columns' constants");
}

LOWVAR_INLINE Weighed weigh(const Fitted& fit, const DensitySource& density, Tables& tables,
                            Provenance& result) {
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
  WeightSums sums = run_pass(fit.measure, Weighing{{}, weighting}, tables);
  if (!(sums.top > vanishing)) {
    throw IdentifiabilityError("the density is 0 at every draw, so nothing is known of it");
  }
  if (!(sums.total > 0)) {
    throw ConvergenceError(
        "the regression estimate of the density's constant is not positive; use more draws");
  }
  weighting.top = sums.top;
  weighting.total = sums.total;
  const double effective = sums.total * sums.total / sums.squares;
  result.effective_sample_size = std::fmin(result.effective_sample_size, effective);
  if (column != nullptr) {
    inherit_doubts(fit, *column, result);
    return {weighting, fit.log_c[*column]};
  }
  warn_of_few_effective_draws(effective, "the new density", result);
  diagnose_weights({sums.largest, {}}, fit.measure.rows(), effective, "the new density", result);
  double log_c = sums.top + std::log(sums.total);
  if (fit.remainder) {  // the projection is linear in the logarithm, as for a column
    const double growth = std::exp(fit.measure.drift) * sums.total / sums.unfactored;
    log_c += growth - 1 - std::log(growth);
  }
  return {weighting, log_c};
}

LOWVAR_INLINE Stacked WeightListing::operator()(const Measure& measure,
                                                const Tables& tables) const {
  return {with_factors(measure, density.shape(measure, tables))};
}

LOWVAR_INLINE Vector weights_under(const Fitted& fit, const DensitySource& density) {
  Tables tables;
  Provenance unused;
  const Weighting weighting = weigh(fit, density, tables, unused).weighting;
  return run_pass(fit.measure, WeightListing{{}, weighting}, tables).rows;
}

}  // namespace lowvar::detail
