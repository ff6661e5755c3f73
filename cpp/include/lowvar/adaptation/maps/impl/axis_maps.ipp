#pragma once

#include "lowvar/adaptation/maps/axis_maps.hpp"
#include "lowvar/core/special/normal.hpp"

namespace lowvar::detail {

LOWVAR_INLINE Vector NormalBins::edges() { return Vector::LinSpaced(knots, -reach, reach); }

LOWVAR_INLINE Eigen::ArrayXd NormalBins::masses(double mean, double deviation) {
  const Eigen::ArrayXd scores = (edges().array() - mean) / deviation;
  Eigen::ArrayXd below(knots + 2);
  below << 0, scores.unaryExpr([](double z) { return normal_cdf(z); }), 1;
  return below.tail(knots + 1) - below.head(knots + 1);
}

/// Approximate Gaussian smoothing: three moving averages of width 2 half + 1.
inline Eigen::ArrayXd smoothed(Eigen::ArrayXd x, Index half) {
  for (int pass = 0; pass < 3 && half > 0; ++pass) {
    Eigen::ArrayXd sums = x;
    for (Index lag = 1; lag <= half; ++lag) {
      sums.head(x.size() - lag) += x.tail(x.size() - lag);
      sums.tail(x.size() - lag) += x.head(x.size() - lag);
    }
    x = sums / real(2 * half + 1);
  }
  return x;
}

/// Multiscale shrinkage of the histogram towards the normal bin masses, from coarse to fine, so
/// that the map has fine detail only at a cusp or an edge. Empty if no difference is significant.
inline Eigen::ArrayXd corrected_masses(const Histogram& observed) {
  constexpr double threshold = 2.5;  // squared standard errors
  constexpr double significant = 16;
  constexpr double min_factor = 0.1;  // per update, as the sample may have missed some mass
  static const Eigen::ArrayXd normal = NormalBins::masses();
  Eigen::ArrayXd masses = normal;
  double strongest = 0;
  for (const Index half : {8, 4, 2, 1, 0}) {
    const double bins = std::max(1.0, 1.8 * real(2 * half + 1));  // effective width of the smoother
    const Eigen::ArrayXd expected = smoothed(masses, half);
    const Eigen::ArrayXd gap = smoothed(observed.masses, half) - expected;
    // Conservative on both sides: a deficit may be undersampling, an excess one important point.
    const Eigen::ArrayXd variance = smoothed(observed.squares, half);
    const Eigen::ArrayXd noise = (gap > 0).select(variance.min(expected / observed.count),
                                                  variance.max(expected * observed.squares.sum()));
    const Eigen::ArrayXd z_squared = bins * gap.square() / noise.max(1e-300);
    const Eigen::ArrayXd kept = (1 - threshold / z_squared.max(threshold));
    const Eigen::ArrayXd log_factors = (1 + kept * gap / expected).max(min_factor).log();
    masses *= smoothed(log_factors, half / 2).exp();
    masses /= masses.sum();
    strongest = std::max(strongest, z_squared.maxCoeff());
  }
  return strongest > significant ? masses : Eigen::ArrayXd();
}

/// Composes `before` with the map that turns these bin masses into normal ones.
inline MonotoneSpline remapped(const MonotoneSpline& before, const Eigen::ArrayXd& masses,
                               double count) {
  constexpr Index knots = NormalBins::knots;
  constexpr double min_step = 1e-9;  // keeps the heights strictly increasing
  Vector scores(knots);
  for (Index k = 0; k < knots; ++k) {
    const double below = masses.head(k + 1).sum();
    scores[k] =
        below < 0.5 ? normal_quantile(below) : -normal_quantile(masses.tail(knots - k).sum());
    if (k > 0) scores[k] = std::max(scores[k], scores[k - 1] + min_step);
  }
  TileColumn heights = NormalBins::edges();
  MonotoneSpline(NormalBins::reach, scores).backward(heights);
  before.forward(heights);
  // Beyond the last few sample points, bound the slope below so that the tails do not collapse.
  constexpr double few = 10;
  const Index known =
      std::max<Index>(NormalBins::of(normal_quantile(std::min(few / count, 0.1))), 1);
  Vector steps = (heights.tail(knots - 1) - heights.head(knots - 1)).max(min_step);
  const double min_tail_step = steps.segment(knots / 2 - 8, 16).mean() / 4;
  steps.head(known) =
      steps.head(known).cwiseMax(std::max(steps.segment(known, 4).mean(), min_tail_step));
  steps.tail(known) = steps.tail(known).cwiseMax(
      std::max(steps.segment(knots - 5 - known, 4).mean(), min_tail_step));
  for (Index k = knots / 2; k > 0; --k) heights[k - 1] = heights[k] - steps[k - 1];
  for (Index k = knots / 2; k + 1 < knots; ++k) heights[k + 1] = heights[k] + steps[k];
  return {NormalBins::reach, heights};
}

LOWVAR_INLINE Indices AxisMaps::active() const {
  Indices axes;
  for (Index j = 0; j < length(splines_); ++j) {
    if (is_active(j)) axes.push_back(j);
  }
  return axes;
}

LOWVAR_INLINE Vector AxisMaps::forward(const MatrixRef& v) const {
  return each_axis(v, &MonotoneSpline::forward);
}

LOWVAR_INLINE Vector AxisMaps::backward(const MatrixRef& z) const {
  return each_axis(z, &MonotoneSpline::backward);
}

LOWVAR_INLINE bool AxisMaps::improve(Index axis, const Histogram& observed, double mean,
                                     double deviation) {
  const Eigen::ArrayXd masses = corrected_masses(observed);
  if (masses.size() == 0) return false;
  const MonotoneSpline before =
      is_active(axis)
          ? splines_[axis]
          : MonotoneSpline(NormalBins::reach, mean + deviation * NormalBins::edges().array());
  splines_.resize(std::max(length(splines_), axis + 1));
  splines_[axis] = remapped(before, masses, observed.count);
  return true;
}

LOWVAR_INLINE Vector AxisMaps::each_axis(MatrixRef points,
                                         TileColumn (MonotoneSpline::*map)(TileColumn&)
                                             const) const {
  constexpr Index batch = 8;  // this many slopes can be multiplied without overflow
  Vector log_jacobian = Vector::Zero(points.rows());
  const Indices axes = active();
  for (Index first = 0; first < points.rows() && !axes.empty(); first += tile_rows) {
    poll_before_pass(points.size());
    const Index rows = std::min(tile_rows, points.rows() - first);
    TileColumn slopes = TileColumn::Ones(rows);
    for (Index k = 0; k < length(axes); ++k) {
      TileColumn tile = points.col(axes[k]).segment(first, rows);
      slopes *= (splines_[axes[k]].*map)(tile);
      points.col(axes[k]).segment(first, rows) = tile;
      if (k % batch < batch - 1 && k + 1 < length(axes)) continue;
      log_jacobian.segment(first, rows).array() += slopes.log();
      slopes.setOnes();
    }
  }
  return log_jacobian;
}

}  // namespace lowvar::detail
