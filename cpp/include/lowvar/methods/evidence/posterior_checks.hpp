// Whether draws come from the posterior that they were given with.
#pragma once

#include "lowvar/core/special/elementary.hpp"
#include "lowvar/core/special/student.hpp"
#include "lowvar/diagnostics/tails.hpp"
#include "lowvar/estimators/results/long_run.hpp"

namespace lowvar::detail {

/// A parameter that keeps coming back to a few values has no density.
inline Findings check_continuous(const Matrix& draws, const Names& names) {
  constexpr Index looked_at = 2048;  // rows, which is plenty to see a repeat
  constexpr Index few = 100;         // values; more could be continuous draws written to 2 digits
  const Index rows = std::min(draws.rows(), looked_at);
  for (Index j = 0; j < draws.cols(); ++j) {
    std::vector<double> values(draws.col(j).data(), draws.col(j).data() + rows);
    values.erase(std::unique(values.begin(), values.end()), values.end());  // a chain's rejections
    const Index moves = length(values);
    std::sort(values.begin(), values.end());
    const Index distinct = std::unique(values.begin(), values.end()) - values.begin();
    if (distinct <= few && 4 * distinct <= moves) {
      return {cause::discrete_parameter, {names[j], distinct}};
    }
  }
  return {};
}

/// One side of a bridge: points on the unbounded scale, with log(posterior / (c proposal)) at each.
struct BridgeSide {
  const Matrix& points;
  Vector log_ratios;
};

/// The mean of `values` under weights that sum to 1, with its error.
inline Estimate weighted_mean(const Vector& values, const Vector& weights, bool correlated) {
  const double mean = values.dot(weights);
  const Vector influence = (values.array() - mean) * weights.array();
  return with_influence_errors(Vector::Constant(1, mean), influence, {values.size()}, correlated)
      .estimate[0];
}

/// With r the ratio of the densities, draws weighted by 1 / (1 + r) and proposal points weighted by
/// r / (1 + r) have one distribution (Meng and Wong 1996). This compares their means of bounded
/// functions: of each parameter, for its place and its spread, and of r.
inline Findings check_same_distribution(const BridgeSide& draws, const BridgeSide& points,
                                        const Names& names) {
  constexpr double false_alarms = 1e-3;  // over all the comparisons
  const auto logistic = [](const Vector& x) -> Vector {
    return (1 + exp_or_zero((-x.array()).min(600.0))).inverse();
  };
  Vector draw_weights = logistic(-draws.log_ratios);
  Vector point_weights = logistic(points.log_ratios);
  draw_weights /= draw_weights.sum();
  point_weights /= point_weights.sum();
  const Index dim = draws.points.cols();
  // The gap between the two means, over the largest that chance allows.
  const auto excess = [&](const Vector& at_draws, const Vector& at_points) {
    const Estimate a = weighted_mean(at_draws, draw_weights, true);
    const Estimate b = weighted_mean(at_points, point_weights, false);
    VarianceSum variance;
    variance.add(a.standard_error, a.degrees_of_freedom);
    variance.add(b.standard_error, effective_size(point_weights));
    const double limit = critical_value(1 - false_alarms / real(2 * dim + 1), variance.degrees());
    return std::abs(a.value - b.value) / (limit * variance.standard_error() + std::sqrt(epsilon));
  };
  Vector excesses = Vector::Zero(dim);
  Vector outside = Vector::Zero(dim);  // the weight of the points beyond every draw
  for (Index j = 0; j < dim; ++j) {
    poll_interrupt();
    // By quartiles, since a width that outliers set would leave the functions heavy tails too.
    Vector sorted = draws.points.col(j);
    std::sort(sorted.begin(), sorted.end());
    const double centre = sorted[sorted.size() / 2];
    const double width = (sorted[3 * sorted.size() / 4] - sorted[sorted.size() / 4]) / 2;
    if (width == 0) continue;
    const auto own = points.points.col(j).array();
    outside[j] =
        (own < sorted[0] || own > sorted[sorted.size() - 1]).select(point_weights, 0).sum();
    const auto place = [&](const Matrix& x) {
      return logistic((x.col(j).array() - centre) / width);
    };
    const auto spread = [](const Vector& u) -> Vector { return (u.array() - 0.5).square(); };
    const Vector a = place(draws.points);
    const Vector b = place(points.points);
    excesses[j] = std::max(excess(a, b), excess(spread(a), spread(b)));
  }
  const bool jointly = excess(logistic(draws.log_ratios), logistic(points.log_ratios)) > 1;
  // A proposal that follows the draws to a missing bound sends too few points past it to move a
  // mean.
  constexpr double many = 8;  // draws' worth
  Index worst = 0;
  if (excesses.maxCoeff(&worst) > 1 ||
      (jointly && outside.maxCoeff(&worst) * real(draws.points.rows()) > many)) {
    return {cause::wrong_marginal, {names[worst]}};
  }
  return jointly ? cause::wrong_joint : Findings();
}

}  // namespace lowvar::detail
