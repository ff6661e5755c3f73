// Fits a Gaussian mixture to weighted points by EM (Dempster, Laird and Rubin 1977), with split,
// merge and delete moves between the steps.
#pragma once

#include "lowvar/adaptation/fitting/gaussian_fit.hpp"
#include "lowvar/core/algebra/symmetric_solver.hpp"
#include "lowvar/core/special/elementary.hpp"
#include "lowvar/core/special/log_sum_exp.hpp"
#include "lowvar/platform/parallel.hpp"

namespace lowvar::detail {

inline constexpr Index max_components = 16;

/// The points of one component, weighted by its responsibilities.
struct Cluster {
  WeightedPoints members;
  double mass = 0;

  Cluster(const WeightedPoints& data, const Vector& responsibility) {
    constexpr double negligible = 1e-3;
    const Indices rows =
        rows_where(responsibility.array() > negligible && data.weights.array() > 0);
    const Vector weights = data.weights(rows).cwiseProduct(responsibility(rows));
    mass = weights.sum();
    if (mass > 0) members = data.part(rows, weights);
  }

  double count() const { return mass > 0 ? effective_count(members.weights) : 0; }

  /// Tempers the weights if their effective sample size is small.
  Gaussian fit(const Gaussian& prior, const Vector& guide = {}) const {
    const double wanted = std::min(real(members.size()) / 8, real(2 * members.dim() + 10));
    if (count() >= wanted) return fit_gaussian(members.points, members.weights, prior, guide);
    const Vector logs = members.weights.array().log();
    return fit_gaussian(members.points, normalized_weights(tempering_power(logs, wanted) * logs),
                        prior, guide);
  }
};

struct GaussianMixture {
  std::vector<Gaussian> laws;
  std::vector<double> masses;
  /// The weight of an extra, fixed standard normal component. If 0, it stays 0.
  double background = 0;

  Index size() const { return length(laws); }

  /// The floor lets a minor component keep the points near it.
  double counted_mass(Index k) const { return std::max(masses[k], 1e-4); }

  /// log(mass * density), with a column for each component and then one for any background.
  Matrix log_terms(const ConstMatrixRef& points) const {
    Matrix terms(points.rows(), size() + (background > 0 ? 1 : 0));
    const Gaussian standard = Gaussian::spherical(points.cols());
    for (Index first = 0; first < points.rows(); first += tile_rows) {
      poll_before_pass(points.size());
      const Index rows = std::min(tile_rows, points.rows() - first);
      for (Index k = 0; k < terms.cols(); ++k) {
        const double mass = k < size() ? counted_mass(k) : background;
        terms.col(k).segment(first, rows) =
            (k < size() ? laws[k] : standard).log_density(points.middleRows(first, rows)).array() +
            std::log(mass);
      }
    }
    return terms;
  }

  Matrix responsibilities(const Matrix& points) const {
    if (size() == 1 && background == 0) return Matrix::Ones(points.rows(), 1);
    Matrix terms = log_terms(points);
    const Vector totals = rowwise_log_sum_exp(terms);
    for (auto column : terms.colwise()) column = exp_or_zero((column - totals).array());
    return terms;
  }

  Vector log_density(const ConstMatrixRef& points) const {
    const Matrix terms = log_terms(points);
    return terms.cols() == 1 ? Vector(terms) : rowwise_log_sum_exp(terms);
  }

  double mean_log_density(const WeightedPoints& data) const {
    return log_density(data.points).dot(data.weights);
  }

  void remove(Index k) {
    laws.erase(laws.begin() + k);
    masses.erase(masses.begin() + k);
  }
};

/// Deletes components with too few points, but never the last one.
inline void em_step(const WeightedPoints& data, GaussianMixture& mixture) {
  constexpr Index min_members = 4;
  const Matrix membership = mixture.responsibilities(data.points);
  if (mixture.background > 0) mixture.background = membership.col(mixture.size()).dot(data.weights);
  for (Index k = mixture.size() - 1; k >= 0; --k) {
    const Cluster cluster(data, membership.col(k));
    if (cluster.members.size() < min_members && mixture.size() > 1) {
      mixture.remove(k);
    } else if (cluster.mass > 0) {
      mixture.laws[k] = cluster.fit(mixture.laws[k]);
      mixture.masses[k] = cluster.mass;
    }
  }
}

/// The gain in mean log density that justifies another component, which divides the QMC points.
inline constexpr double min_split_gain = 0.03;

/// Adds Akaike's (1974) penalty: the number of extra parameters over the sample size.
inline double needed_gain(const Gaussian& one, const GaussianMixture& two, double count) {
  const Index more = std::max<Index>(two.laws[0].rank() + two.laws[1].rank() - one.rank(), 0);
  const Index dim = one.dim();
  return min_split_gain + real(2 * dim + std::min(more * dim, dim * (dim - 1) / 2)) / count;
}

/// Candidate splits, as values that are positive on one side: by the first principal direction, by
/// skewness, by radius, towards the farthest point, and around the heaviest point.
inline std::vector<Vector> candidate_splits(const WeightedPoints& data, const Gaussian& law) {
  const Matrix centred = data.points.rowwise() - law.mean.transpose();
  const Matrix y = law.whiten(data.points);
  const Vector squares = y.rowwise().squaredNorm();
  Index farthest = 0;
  squares.cwiseProduct(data.weights).maxCoeff(&farthest);
  const Vector longest = principal_direction(data.weights.cwiseSqrt().asDiagonal() * centred,
                                             centred.row(farthest).transpose());
  const Vector skew = y.transpose() * squares.cwiseProduct(data.weights);
  std::vector<Vector> all{centred * longest, (y * skew.normalized()).array() - 0.5,
                          squares.array() - squares.dot(data.weights)};
  const Vector arm = y.row(farthest).transpose();
  all.emplace_back((y * arm).array() - arm.squaredNorm() / 2);
  constexpr double outlier_ratio = 5;  // times the weight of a typical point
  Index heaviest = 0;
  if (data.weights.maxCoeff(&heaviest) * effective_count(data.weights) > outlier_ratio) {
    const Vector distances = (y.rowwise() - y.row(heaviest)).rowwise().squaredNorm();
    const double neighbours = std::min(real(2 * data.dim() + 4) / real(data.size()), 0.5);
    all.emplace_back(order_statistic(distances, neighbours) - distances.array());
  }
  return all;
}

/// Two components in place of one, if they fit significantly better.
inline std::optional<GaussianMixture> split(const WeightedPoints& data, const Gaussian& whole,
                                            int threads) {
  constexpr int further_steps = 3;
  constexpr Index enough_to_choose = 400;  // points on which to compare the candidates
  const WeightedPoints some = data.thinned(std::max(enough_to_choose, 4 * data.dim()));
  const std::vector<Vector> all = candidate_splits(some, whole);
  std::vector<GaussianMixture> pairs(all.size());
  Vector fits = Vector::Constant(length(all), -infinity);
  parallel_for(length(all), threads, [&](Index k, int) {
    const Vector side = (all[k].array() > 0).cast<double>();
    const Cluster a(some, side), b(some, 1 - side.array());
    if (a.mass == 0 || b.mass == 0) return;
    pairs[k] = {{a.fit(whole), b.fit(whole)}, {a.mass, b.mass}};
    em_step(some, pairs[k]);
    if (pairs[k].size() == 2) fits[k] = pairs[k].mean_log_density(some);
  });
  Index highest = 0;
  if (fits.maxCoeff(&highest) == -infinity) return std::nullopt;
  GaussianMixture& best = pairs[highest];
  const double before = whole.log_density(data.points).dot(data.weights);
  em_step(data, best);
  if (!(best.mean_log_density(data) > before + min_split_gain / 2)) return std::nullopt;
  for (int step = 0; step < further_steps; ++step) em_step(data, best);
  if (best.size() < 2 || best.mean_log_density(data) - before <
                             needed_gain(whole, best, effective_count(data.weights))) {
    return std::nullopt;
  }
  return best;
}

/// Tries to split each component, the heaviest first. Returns whether any was split.
inline bool split_components(const WeightedPoints& data, GaussianMixture& mixture, int threads) {
  constexpr double min_points = 20;
  constexpr double min_mass = 0.01;
  const Matrix membership = mixture.responsibilities(data.points);
  const Index before = mixture.size();
  Indices order = first_indices(before);
  std::stable_sort(order.begin(), order.end(),
                   [&](Index a, Index b) { return mixture.masses[a] > mixture.masses[b]; });
  for (const Index k : order) {
    const Cluster cluster(data, membership.col(k));
    if (mixture.size() == max_components || cluster.count() < min_points ||
        cluster.mass < min_mass) {
      continue;
    }
    const auto two = split(cluster.members, cluster.fit(mixture.laws[k]), threads);
    if (!two) continue;
    mixture.laws[k] = two->laws[0];
    mixture.masses[k] = cluster.mass * two->masses[0];
    mixture.laws.push_back(two->laws[1]);
    mixture.masses.push_back(cluster.mass * two->masses[1]);
  }
  return mixture.size() > before;
}

/// Merges each component with the one that it overlaps most, if the two gain little over one.
inline void merge_components(const WeightedPoints& data, GaussianMixture& mixture) {
  constexpr double min_overlap = 0.1;
  constexpr double hysteresis = 0.5;  // of a split's threshold, to prevent split-merge cycles
  Matrix membership = mixture.responsibilities(data.points);
  for (Index k = mixture.size() - 1; k > 0; --k) {
    const Vector own = membership.col(k).cwiseProduct(data.weights);
    Vector masses(k), overlaps(k);
    for (Index j = 0; j < k; ++j) {
      masses[j] = membership.col(j).dot(data.weights);
      overlaps[j] = membership.col(j).dot(own) / std::max(std::min(masses[j], own.sum()), 1e-300);
    }
    Index other = 0;
    if (overlaps.maxCoeff(&other) < min_overlap) continue;
    const Cluster both(data, membership.col(k) + membership.col(other));
    if (both.mass == 0) continue;
    const double share = own.sum() / (own.sum() + masses[other]);
    const GaussianMixture two{{mixture.laws[k], mixture.laws[other]}, {share, 1 - share}};
    const Gaussian one = both.fit(two.laws[share > 0.5 ? 0 : 1]);
    const double gain = two.mean_log_density(both.members) -
                        one.log_density(both.members.points).dot(both.members.weights);
    if (gain > hysteresis * needed_gain(one, two, both.count())) continue;
    mixture.laws[other] = one;
    mixture.masses[other] = both.mass;
    membership.col(other) += membership.col(k);
    mixture.remove(k);
  }
}

inline void split_and_merge(const WeightedPoints& data, GaussianMixture& mixture, int threads) {
  constexpr int max_generations = 3;
  if (mixture.size() > 1) em_step(data, mixture);
  merge_components(data, mixture);
  for (int generation = 0; generation < max_generations && split_components(data, mixture, threads);
       ++generation) {
    for (int step = 0; step < 2; ++step) em_step(data, mixture);
  }
}

}  // namespace lowvar::detail
