// Whether proposals cover the target, and whether their densities are those of their draws.
#pragma once

#include "lowvar/core/algebra/linear_algebra.hpp"
#include "lowvar/core/special/student.hpp"
#include "lowvar/estimators/estimate.hpp"
#include "lowvar/methods/importance/mixture.hpp"

namespace lowvar::detail {

/// Each q_j / q* has the mean 1, unless a density is not normalized on the proposal's own range.
inline void check_densities(const MixtureSample& sample, bool independent, Provenance& result) {
  constexpr double false_alarms = 1e-6;
  constexpr double least_gap = 1e-3;  // a smaller one may be a tail that no point met
  EstimateOptions options;
  (independent ? options.strata : options.replicates) =
      independent ? sample.owner : sample.replicate;
  options.threads = 1;
  const VectorEstimate means = estimate_columns(sample.density_ratios(), options);
  const double limit = critical_value(1 - false_alarms, means.degrees_of_freedom);
  Index worst = 0;
  if (means.value.maxCoeff(&worst) - 1 <=
      std::max(least_gap, limit * means.standard_error[worst])) {
    return;
  }
  warn(result, "wrong_density",
       text("the density of proposal ", worst,
            " is too high for the draws, or another is too low. Each must integrate to 1, and be 0 "
            "where its proposal never draws, which a periodic one is not"));
}

/// A point beyond the last draw along one axis of one proposal.
struct Outpost {
  Index row;
  Index proposal;
  double log_inner;  // the mixture's density at that proposal's median, as a scale of volume
};

/// Appends to `points` those that no proposal reaches or, if each must do alone, that their own
/// does not.
inline std::vector<Outpost> uncovered_points(const Mixture& mixture, const Vector& shares,
                                             bool alone, Matrix& points) {
  constexpr double depths[] = {0.5, 1e-9, 1e-13};
  constexpr double bounded = 1e-3;         // of the range: the last draws no longer move
  constexpr double steps[] = {0.02, 0.3};  // of the range, past the last draw
  const Index ends = 2 * std::min<Index>(mixture.dim(), 32);
  const Index rays = ends * mixture.size();
  Matrix cube = Matrix::Constant(3 * rays, mixture.dim(), 0.5);
  Indices owners(cube.rows());
  for (Index i = 0; i < cube.rows(); ++i) {
    const Index end = i / 3 % ends;
    cube(i, end / 2) = end % 2 == 0 ? depths[i % 3] : 1 - depths[i % 3];
    owners[i] = i / (3 * ends);
  }
  const MixtureSample edges = mixture.transform(std::move(cube), owners, shares);
  points.resize(2 * rays, mixture.dim());
  std::vector<bool> past_bound(rays);
  for (Index ray = 0; ray < rays; ++ray) {
    const Vector last = edges.points.row(3 * ray + 2);
    const Vector range = last - Vector(edges.points.row(3 * ray));
    const Vector gain = last - Vector(edges.points.row(3 * ray + 1));
    past_bound[ray] = stable_norm(gain) < bounded * stable_norm(range);
    for (Index k = 0; k < 2; ++k) points.row(2 * ray + k) = Vector(last + steps[k] * range);
  }
  Matrix terms = mixture.log_terms(points, shares);
  std::vector<Outpost> outposts;
  for (Index i = 0; i < points.rows(); ++i) {
    const Index own = i / (2 * ends);
    if (past_bound[i / 2]) terms(i, own) = -infinity;
    const double density = alone ? terms(i, own) : Vector(terms.row(i)).maxCoeff();
    if (density == -infinity) outposts.push_back({i, own, edges.log_mixture[3 * (i / 2)]});
  }
  return outposts;
}

/// Warns if f times the target, where no draw can fall, may hold more than exp(log_error).
inline void check_support(const Mixture& mixture, const Vector& shares, bool alone,
                          const Function& log_target, const Function& f, double log_error,
                          Provenance& result) {
  Matrix points, target, values;
  std::vector<Outpost> outposts;
  try {
    outposts = uncovered_points(mixture, shares, alone, points);
    if (outposts.empty()) return;
    evaluate(log_target, points, target);
    if (f) evaluate(f, points, values);
  } catch (const std::exception&) {
    return;  // a function that is not defined there has no mass there
  }
  for (const Outpost& post : outposts) {
    const double size = f ? largest_magnitude(values.row(post.row)) : 1;
    if (!(target(post.row, 0) + std::log(size) - post.log_inner > log_error)) continue;
    warn(result, "uncovered_target",
         text("the target is not 0 at ", listed(Vector(points.row(post.row))),
              ", beyond the draws of proposal ", post.proposal,
              ", so part of the integral is missing. Add a proposal that reaches there, or return "
              "-inf from log_target"));
  }
}

}  // namespace lowvar::detail
