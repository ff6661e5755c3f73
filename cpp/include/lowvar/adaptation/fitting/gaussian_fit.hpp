// A normal distribution fitted to weighted points. It keeps only what stands clear of their noise,
// for an error in each of many coordinates would multiply into the weights.
#pragma once

#include "lowvar/adaptation/fitting/weighted_points.hpp"
#include "lowvar/adaptation/maps/gaussian.hpp"
#include "lowvar/core/algebra/linear_algebra.hpp"
#include "lowvar/core/block_kernels.hpp"

namespace lowvar::detail {

/// The earlier fit counts as this many points, which keeps a fit to few from collapsing.
inline constexpr double prior_points = 3;

/// The sum over rows of r r'.
inline Matrix cross_products(const Matrix& rows) {
  Matrix lower = Matrix::Zero(rows.cols(), rows.cols());
  for (Index first = 0; first < rows.rows(); first += tile_rows) {
    poll_before_pass(rows.size());
    const Index count = std::min(tile_rows, rows.rows() - first);
    lower.selfadjointView<Eigen::Lower>().rankUpdate(rows.middleRows(first, count).transpose());
  }
  return lower.selfadjointView<Eigen::Lower>();
}

/// Sets the directions and stretches from the covariance in units of the scales. Eigenvalues that
/// chance could have spread from one value (Marchenko and Pastur 1967) are pooled into the scales.
inline void keep_clear_directions(const Matrix& covariance, double count, Gaussian& law) {
  constexpr double thinnest = 1e-12;  // of the widest variance: what a density can still resolve
  const Index dim = law.dim();
  Spectrum s = spectrum(covariance);
  s.values = s.values.cwiseMax(thinnest * s.values[0]);
  const double spread = (std::sqrt(real(dim)) + 1) / std::sqrt(count);
  const double low = std::pow(std::max(1 - spread, 0.0), 2) * s.values[dim / 2];
  const double high = std::pow(1 + spread, 2) * s.values[dim / 2];
  Indices clear, pooled;
  for (Index k = 0; k < dim; ++k) {
    (s.values[k] < low || s.values[k] > high ? clear : pooled).push_back(k);
  }
  const double level = s.values(pooled).mean();
  law.scales *= std::sqrt(level);
  law.directions = s.vectors(Eigen::indexing::all, clear);
  law.stretches = (s.values(clear) / level).cwiseSqrt();
}

/// The direction in which the rows spread most, by the power method.
inline Vector longest_direction(const Matrix& rows, Vector direction) {
  constexpr int steps = 6;  // enough for a direction that stands clear of the others
  for (int step = 0; step < steps; ++step) {
    poll_before_pass(rows.size());
    direction = Vector(rows.transpose() * Vector(rows * direction)).normalized();
  }
  return direction;
}

/// Where there are too many dimensions for a covariance, or too few points, two directions can
/// still be found: one that is `known`, and the longest across it. The others share one scale.
inline void keep_two_directions(Matrix rows, const Vector& known, double count, Gaussian& law) {
  const Index dim = law.dim();
  const double kept = prior_points / count;
  Matrix directions(dim, 2);
  Vector variances(2);
  Index found = 0;
  const auto take = [&](const Vector& direction, double least) {
    const Vector along = rows * direction;
    if (direction.isZero(0) || !(along.squaredNorm() + kept > least)) return;
    directions.col(found) = direction;
    variances[found++] = along.squaredNorm() + kept;
    rows -= along * direction.transpose();
  };
  take(known.normalized(), 0);
  Index farthest = 0;
  rows.rowwise().squaredNorm().maxCoeff(&farthest);
  const double by_chance = 1.2 * std::pow(1 + std::sqrt(real(dim) / count), 2);
  take(longest_direction(rows, rows.row(farthest).transpose()), by_chance);
  const double level = rows.squaredNorm() / real(dim - found) + kept;
  law.scales *= std::sqrt(level);
  law.directions = directions.leftCols(found);
  law.stretches = (variances.head(found) / level).cwiseSqrt();
}

/// Shrinks the mean towards 0, but not along the special directions, where it may be far surer.
inline void shrink_mean(double count, Gaussian& law) {
  const auto across = [&](const Vector& x) -> Vector {
    return x - Vector(law.directions * Vector(law.directions.transpose() * x));
  };
  const Vector rest = across(law.mean.cwiseQuotient(law.scales));
  law.mean += law.scales.cwiseProduct(across(shrunk(rest, 1 / std::sqrt(count))) - rest);
}

/// `weights` sum to 1. `guide`, if not empty, is a direction that is known to matter.
inline Gaussian fit_gaussian(const Matrix& points, const Vector& weights, const Gaussian& prior,
                             const Vector& guide = {}) {
  const Index dim = points.cols();
  const double count = effective_count(weights) + prior_points;
  const double kept = prior_points / count;
  Gaussian law = Gaussian::spherical(dim);
  law.mean = points.transpose() * weights;
  const Eigen::ArrayXd roots = ((1 - kept) * weights).cwiseSqrt();
  Matrix rows(points.rows(), dim);
  Eigen::ArrayXd log_scales(dim);
  for (Index j = 0; j < dim; ++j) {
    rows.col(j) = (points.col(j).array() - law.mean[j]) * roots;
    log_scales[j] = std::log(rows.col(j).squaredNorm() + kept * prior.variance(j)) / 2;
  }
  const double common = log_scales.mean();
  law.scales = (common + shrunk(log_scales - common, std::sqrt(0.5 / count)).array()).exp();
  const Vector units = law.scales.cwiseInverse();

  constexpr double enough_for_each = 8;  // points for each dimension, to see much in a covariance
  const bool dense =
      dim <= most_dense_dim && (dim <= few_dimensions || count >= enough_for_each * real(dim));
  if (dense && guide.size() == 0) {
    const Matrix covariance = cross_products(rows) + kept * prior.covariance();
    keep_clear_directions(units.asDiagonal() * covariance * units.asDiagonal(), count, law);
  } else {
    const Vector known = guide.size() > 0
                             ? Vector(guide.cwiseProduct(law.scales))
                             : shrunk(law.mean.cwiseProduct(units), 1 / std::sqrt(count));
    keep_two_directions(rows * units.asDiagonal(), known, count, law);
  }
  shrink_mean(count, law);
  return law;
}

struct Plane {
  Vector slope;
  double explained = 0;  // the share of the variance, less what chance would explain
};

/// By weighted least squares.
inline Plane fitted_plane(const Matrix& points, const Vector& grades, const Vector& weights) {
  constexpr int steps = 12;  // of conjugate gradients; the design is near to orthogonal
  const double count = effective_count(weights);
  const Eigen::ArrayXd roots = weights.cwiseSqrt();
  Matrix design = points.rowwise() - Vector(points.transpose() * weights).transpose();
  design.array().colwise() *= roots;
  const Vector lengths = normalize_columns(design);
  Vector residual = (grades.array() - grades.dot(weights)) * roots;
  if (!(normalize_columns(residual)[0] > 0)) return {Vector::Zero(points.cols())};
  const auto gram_times = [&](const Vector& x) -> Vector {
    return design.transpose() * Vector(design * x);
  };
  const Vector slope = conjugate_gradients(gram_times, design.transpose() * residual, steps);
  residual -= design * slope;
  const double freedom = 1 - real(points.cols()) / count;
  return {slope.cwiseQuotient(lengths), freedom > 0.25 ? 1 - residual.squaredNorm() / freedom : 0};
}

/// How far the tails of points outrun those of their fit, along each axis and special direction.
struct TailExcess {
  Vector axes;
  Vector directions;
};

inline TailExcess tail_excess(const Gaussian& law, const WeightedPoints& data) {
  // Twice the error for normal points, since a kurtosis is itself heavy-tailed.
  const double noise = 2 * std::sqrt(24 / effective_count(data.weights));
  const auto kurtosis = [&](const Matrix& y) {
    Vector excess(y.cols());
    for (Index j = 0; j < y.cols(); ++j) {
      excess[j] = y.col(j).array().square().square().matrix().dot(data.weights) - 3;
    }
    return shrunk(excess.cwiseMax(0), noise);
  };
  const Matrix y = law.whiten(data.points);
  Matrix along(y.rows(), law.rank());
  multiply(y, law.directions, along);
  return {kurtosis(y), kurtosis(along)};
}

/// A wider copy, whose weights have about exp(level^2 / 2) times the mean square, and more where
/// the tails are heavy. `shaped` marks the axes that matter.
inline Gaussian widened(Gaussian law, const TailExcess& tails, const Eigen::ArrayXd& shaped,
                        double level) {
  constexpr double per_kurtosis = 0.5;  // gives an exponential tail 4 times its variance
  constexpr double most_for_tails = 3;
  const auto factors = [&](const Eigen::ArrayXd& excess, double among) -> Eigen::ArrayXd {
    const Eigen::ArrayXd for_tails = (per_kurtosis * excess).min(most_for_tails);
    const double cost = std::max(for_tails.matrix().norm() / most_for_tails, 1.0);
    return (1 + level / std::sqrt(among) + for_tails / cost).sqrt();
  };
  if (law.rank() == 0) {
    law.scales.array() *= factors(tails.axes, std::max(shaped.sum(), 1.0)).pow(shaped);
    return law;
  }
  // Unequal factors on the axes would turn a thin ridge away from its points.
  const bool all = law.dim() <= few_dimensions;
  const double among = real(all ? law.dim() : law.rank());
  const double common = all ? factors(tails.axes, among).minCoeff() : 1;
  law.scales *= common;
  law.stretches.array() *= (factors(tails.directions, among) / common).max(1);
  return law;
}

}  // namespace lowvar::detail
