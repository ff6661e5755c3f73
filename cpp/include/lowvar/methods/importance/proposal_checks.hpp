// Whether proposals cover the target and its tails, and whether their densities are those of their
// draws.
#pragma once

#include "lowvar/core/algebra/linear_algebra.hpp"
#include "lowvar/core/special/student.hpp"
#include "lowvar/diagnostics/causes.hpp"
#include "lowvar/estimators/estimate.hpp"
#include "lowvar/methods/importance/mixture.hpp"

namespace lowvar::detail {

/// Each q_j / q* has the mean 1, unless a density is not normalized on the proposal's own range.
inline Findings check_densities(const MixtureDraws& draws, const Matrix& ratios, bool independent) {
  constexpr double false_alarms = 1e-6;
  constexpr double least_gap = 1e-3;  // a smaller one may be a tail that no point met
  EstimateOptions options;
  (independent ? options.strata : options.replicates) = independent ? draws.owner : draws.replicate;
  options.threads = 1;
  const VectorEstimate means = column_means(ratios, options).estimate;
  const double limit = critical_value(1 - false_alarms, means.degrees_of_freedom);
  Index worst = 0;
  const double excess = means.value.maxCoeff(&worst) - 1;
  if (excess <= std::max(least_gap, limit * means.standard_error[worst])) return {};
  return {cause::wrong_density, {worst}};
}

/// A point beyond the last draw along one axis of one proposal.
struct UncoveredPoint {
  Index row;
  Index proposal;
  double log_inner;  // the mixture's density at that proposal's median, as a scale of volume
};

/// Appends to `points` those that no proposal reaches or, if each must do alone, that their own
/// does not.
inline std::vector<UncoveredPoint> uncovered_points(const Mixture& mixture, const Vector& shares,
                                                    bool alone, Matrix& points) {
  constexpr double depths[] = {0.5, 1e-9, 1e-13};
  constexpr double bounded = 1e-3;         // of the range: the last draws no longer move
  constexpr double steps[] = {0.02, 0.3};  // of the range, past the last draw
  const Index ends = 2 * std::min<Index>(mixture.dim(), 32);
  const Index rays = ends * mixture.size();
  Matrix edges = Matrix::Constant(3 * rays, mixture.dim(), 0.5);
  Indices owners(edges.rows());
  for (Index i = 0; i < edges.rows(); ++i) {
    const Index end = i / 3 % ends;
    edges(i, end / 2) = end % 2 == 0 ? depths[i % 3] : 1 - depths[i % 3];
    owners[i] = i / (3 * ends);
  }
  const Vector log_mixture =
      rowwise_log_sum_exp(mixture.transform(edges, owners).log_terms(shares));
  points.resize(2 * rays, mixture.dim());
  std::vector<bool> past_bound(rays);
  for (Index ray = 0; ray < rays; ++ray) {
    const Vector last = edges.row(3 * ray + 2);
    const Vector range = last - Vector(edges.row(3 * ray));
    const Vector gain = last - Vector(edges.row(3 * ray + 1));
    past_bound[ray] = stable_norm(gain) < bounded * stable_norm(range);
    for (Index k = 0; k < 2; ++k) points.row(2 * ray + k) = Vector(last + steps[k] * range);
  }
  Matrix terms = mixture.log_densities(points);
  std::vector<UncoveredPoint> uncovered;
  for (Index i = 0; i < points.rows(); ++i) {
    const Index own = i / (2 * ends);
    if (past_bound[i / 2]) terms(i, own) = -infinity;
    const double density = alone ? terms(i, own) : Vector(terms.row(i)).maxCoeff();
    if (density == -infinity) uncovered.push_back({i, own, log_mixture[3 * (i / 2)]});
  }
  return uncovered;
}

/// Whether f times the target, where no draw can fall, may hold more than exp(log_error).
inline Findings check_support(const Mixture& mixture, const Vector& shares, bool alone,
                              const Function& log_target, const Function& f, double log_error) {
  Matrix points, target, values;
  std::vector<UncoveredPoint> uncovered;
  const bool defined = runs_without_error([&] {
    uncovered = uncovered_points(mixture, shares, alone, points);
    if (uncovered.empty()) return;
    evaluate(log_target, points, target);
    if (f) evaluate(f, points, values);
  });
  if (!defined) return {};  // a function has no mass where it is not defined
  for (const UncoveredPoint& point : uncovered) {
    const double size = f ? largest_magnitude(values.row(point.row)) : 1;
    if (target(point.row, 0) + std::log(size) - point.log_inner > log_error) {
      return {cause::uncovered_target, {listed(Vector(points.row(point.row))), point.proposal}};
    }
  }
  return {};
}

/// A sample seldom reaches the region that makes a variance infinite, so this looks there: along
/// each axis of each proposal, it sees how fast f times the weight grows as the tail probability
/// falls.
inline Findings check_weight_growth(const Mixture& mixture, const Vector& shares, bool alone,
                                    const Function& log_target, const Function& f,
                                    double log_largest) {
  constexpr double depths[] = {1e-5, 1e-9, 1 - 1e-5, 1 - 1e-9};  // a sample's edge, and beyond it
  const double log_fall = std::log(depths[0] / depths[1]);
  const Index axes = std::min<Index>(mixture.dim(), 32);
  Matrix points = Matrix::Constant(4 * axes * mixture.size(), mixture.dim(), 0.5);
  Indices owners(points.rows());
  for (Index i = 0; i < points.rows(); ++i) {
    points(i, i / 4 % axes) = depths[i % 4];
    owners[i] = i / (4 * axes);
  }
  const Matrix terms = mixture.transform(points, owners).log_terms(shares);
  const Vector log_mixture = rowwise_log_sum_exp(terms);
  Matrix target, values;
  evaluate(log_target, points, target);
  const auto log_weight = [&](Index i) {
    return target(i, 0) - (alone ? terms(i, owners[i]) : log_mixture[i]);
  };
  const auto heavy = [](double index) { return index > 0.5 && index < infinity; };
  Findings found;
  for (Index i = 0; i < target.rows(); i += 2) {
    double index = (log_weight(i + 1) - log_weight(i)) / log_fall;
    if (!(heavy(index) && log_weight(i + 1) > log_largest - 1)) continue;
    if (f) {  // it may vanish there, as for a rare event
      evaluate(f, points.middleRows(i, 2), values);
      index += std::log(stable_norm(values.row(1)) / stable_norm(values.row(0))) / log_fall;
      if (!heavy(index)) continue;
    }
    found += {cause::growing_weights, {owners[i], index}};
    found.tail_index = std::fmax(found.tail_index, index);
  }
  return found;
}

}  // namespace lowvar::detail
