// Fits a normal distribution to weighted points. Insignificant parameters are shrunk away, because
// errors in many coordinates multiply in the importance weights.
#pragma once

#include "lowvar/adaptation/fitting/weighted_points.hpp"
#include "lowvar/adaptation/maps/gaussian.hpp"
#include "lowvar/core/algebra/linear_algebra.hpp"
#include "lowvar/core/block_kernels.hpp"

namespace lowvar::detail {

/// The previous fit is a prior worth this many points, which prevents collapse on a small sample.
inline constexpr double prior_points = 3;

/// rows' * rows
inline Matrix cross_products(const Matrix& rows) {
  Matrix lower = Matrix::Zero(rows.cols(), rows.cols());
  for (Index first = 0; first < rows.rows(); first += tile_rows) {
    poll_before_pass(rows.size());
    const Index count = std::min(tile_rows, rows.rows() - first);
    lower.selfadjointView<Eigen::Lower>().rankUpdate(rows.middleRows(first, count).transpose());
  }
  return lower.selfadjointView<Eigen::Lower>();
}

/// Sets the low-rank part from the covariance, given in units of the scales. Eigenvalues within the
/// bulk of Marchenko and Pastur (1967) are pooled into the scales.
inline void keep_significant_directions(const Matrix& covariance, double count, Gaussian& law) {
  constexpr double min_eigenvalue = 1e-12;  // relative to the largest eigenvalue
  const Index dim = law.dim();
  Spectrum s = spectrum(covariance);
  s.values = s.values.cwiseMax(min_eigenvalue * s.values[0]);
  const double spread = (std::sqrt(real(dim)) + 1) / std::sqrt(count);
  const double low = std::pow(std::max(1 - spread, 0.0), 2) * s.values[dim / 2];
  const double high = std::pow(1 + spread, 2) * s.values[dim / 2];
  Indices significant, pooled;
  for (Index k = 0; k < dim; ++k) {
    (s.values[k] < low || s.values[k] > high ? significant : pooled).push_back(k);
  }
  const double level = s.values(pooled).mean();
  law.scales *= std::sqrt(level);
  law.directions = s.vectors(Eigen::indexing::all, significant);
  law.stretches = (s.values(significant) / level).cwiseSqrt();
}

/// The first principal direction of the rows, by the power method.
inline Vector principal_direction(const Matrix& rows, Vector direction) {
  constexpr int steps = 6;  // enough if its eigenvalue is well separated
  for (int step = 0; step < steps; ++step) {
    poll_before_pass(rows.size());
    direction = Vector(rows.transpose() * Vector(rows * direction)).normalized();
  }
  return direction;
}

/// A fit of rank at most 2, for when a covariance cannot be estimated: the direction `known`, and
/// the first principal direction orthogonal to it. The others share one scale.
inline void keep_two_directions(Matrix rows, const Vector& known, double count, Gaussian& law) {
  const Index dim = law.dim();
  const double prior_weight = prior_points / count;
  Matrix directions(dim, 2);
  Vector variances(2);
  Index found = 0;
  const auto take = [&](const Vector& direction, double least) {
    const Vector along = rows * direction;
    if (direction.isZero(0) || !(along.squaredNorm() + prior_weight > least)) return;
    directions.col(found) = direction;
    variances[found++] = along.squaredNorm() + prior_weight;
    rows -= along * direction.transpose();
  };
  take(known.normalized(), 0);
  Index farthest = 0;
  rows.rowwise().squaredNorm().maxCoeff(&farthest);
  const double noise_edge = 1.2 * std::pow(1 + std::sqrt(real(dim) / count), 2);
  take(principal_direction(rows, rows.row(farthest).transpose()), noise_edge);
  const double level = rows.squaredNorm() / real(dim - found) + prior_weight;
  law.scales *= std::sqrt(level);
  law.directions = directions.leftCols(found);
  law.stretches = (variances.head(found) / level).cwiseSqrt();
}

/// Shrinks the mean towards 0, except along `directions`, where it may be much more accurate.
inline void shrink_mean(double count, Gaussian& law) {
  const auto across = [&](const Vector& x) -> Vector {
    return x - Vector(law.directions * Vector(law.directions.transpose() * x));
  };
  const Vector rest = across(law.mean.cwiseQuotient(law.scales));
  law.mean += law.scales.cwiseProduct(across(shrunk(rest, 1 / std::sqrt(count))) - rest);
}

/// `weights` sum to 1. `guide`, if not empty, is a direction known to be important.
inline Gaussian fit_gaussian(const Matrix& points, const Vector& weights, const Gaussian& prior,
                             const Vector& guide = {}) {
  const Index dim = points.cols();
  const double count = effective_count(weights) + prior_points;
  const double prior_weight = prior_points / count;
  Gaussian law = Gaussian::spherical(dim);
  law.mean = points.transpose() * weights;
  const Eigen::ArrayXd roots = ((1 - prior_weight) * weights).cwiseSqrt();
  Matrix rows(points.rows(), dim);
  Eigen::ArrayXd log_scales(dim);
  for (Index j = 0; j < dim; ++j) {
    rows.col(j) = (points.col(j).array() - law.mean[j]) * roots;
    log_scales[j] = std::log(rows.col(j).squaredNorm() + prior_weight * prior.variance(j)) / 2;
  }
  const double common = log_scales.mean();
  law.scales = (common + shrunk(log_scales - common, std::sqrt(0.5 / count)).array()).exp();
  const Vector units = law.scales.cwiseInverse();

  constexpr double points_per_dim = 8;  // points needed to estimate a covariance
  const bool dense =
      dim <= max_dense_dim && (dim <= max_low_dim || count >= points_per_dim * real(dim));
  if (dense && guide.size() == 0) {
    const Matrix covariance = cross_products(rows) + prior_weight * prior.covariance();
    keep_significant_directions(units.asDiagonal() * covariance * units.asDiagonal(), count, law);
  } else {
    const Vector known = guide.size() > 0
                             ? Vector(guide.cwiseProduct(law.scales))
                             : shrunk(law.mean.cwiseProduct(units), 1 / std::sqrt(count));
    keep_two_directions(rows * units.asDiagonal(), known, count, law);
  }
  shrink_mean(count, law);
  return law;
}

/// The slope by weighted least squares; empty unless the adjusted R^2 is high.
inline Vector regression_slope(const Matrix& points, const Vector& values, const Vector& weights) {
  constexpr double min_explained = 0.75;
  constexpr int steps = 12;  // of conjugate gradients; the design is nearly orthogonal
  const double count = effective_count(weights);
  const Eigen::ArrayXd roots = weights.cwiseSqrt();
  Matrix design = points.rowwise() - Vector(points.transpose() * weights).transpose();
  design.array().colwise() *= roots;
  const Vector lengths = normalize_columns(design);
  Vector residual = (values.array() - values.dot(weights)) * roots;
  if (!(normalize_columns(residual)[0] > 0)) return {};
  const auto gram_times = [&](const Vector& x) -> Vector {
    return design.transpose() * Vector(design * x);
  };
  const Vector slope = conjugate_gradients(gram_times, design.transpose() * residual, steps);
  residual -= design * slope;
  const double freedom = 1 - real(points.cols()) / count;
  if (!(freedom > 0.25 && 1 - residual.squaredNorm() / freedom > min_explained)) return {};
  return slope.cwiseQuotient(lengths);
}

/// The significant excess kurtosis along each axis and each low-rank direction.
struct TailExcess {
  Vector axes;
  Vector directions;
};

inline TailExcess tail_excess(const Gaussian& law, const WeightedPoints& data) {
  // Twice the standard error under normality, since the sample kurtosis is heavy-tailed.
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

/// Inflates the variances, which multiplies the weights' second moment by about exp(level^2 / 2),
/// and further where the tails are heavy. `important` marks the axes to widen.
inline Gaussian widened(Gaussian law, const TailExcess& tails, const Eigen::ArrayXd& important,
                        double level) {
  constexpr double per_kurtosis = 0.5;  // gives an exponential tail 4 times its variance
  constexpr double max_for_tails = 3;
  const auto factors = [&](const Eigen::ArrayXd& excess, double among) -> Eigen::ArrayXd {
    const Eigen::ArrayXd for_tails = (per_kurtosis * excess).min(max_for_tails);
    const double cost = std::max(for_tails.matrix().norm() / max_for_tails, 1.0);
    return (1 + level / std::sqrt(among) + for_tails / cost).sqrt();
  };
  if (law.rank() == 0) {
    law.scales.array() *= factors(tails.axes, std::max(important.sum(), 1.0)).pow(important);
    return law;
  }
  // Unequal factors on the axes would rotate a thin ridge away from the sample.
  const bool all = law.dim() <= max_low_dim;
  const double among = real(all ? law.dim() : law.rank());
  const double common = all ? factors(tails.axes, among).minCoeff() : 1;
  law.scales *= common;
  law.stretches.array() *= (factors(tails.directions, among) / common).max(1);
  return law;
}

}  // namespace lowvar::detail
