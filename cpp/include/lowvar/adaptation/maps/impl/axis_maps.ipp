#pragma once

#include "lowvar/adaptation/maps/axis_maps.hpp"
#include "lowvar/core/special/normal.hpp"

namespace lowvar::detail {

LOWVAR_INLINE Vector NormalBins::edges() { return Vector::LinSpaced(knots, -reach, reach); }

LOWVAR_INLINE Index NormalBins::of(double v) {
  return static_cast<Index>(std::clamp((v + reach) / width + 1, 0.0, real(knots)));
}

LOWVAR_INLINE Eigen::ArrayXd NormalBins::masses(double mean, double deviation) {
  const Eigen::ArrayXd scores = (edges().array() - mean) / deviation;
  Eigen::ArrayXd below(knots + 2);
  below << 0, scores.unaryExpr([](double z) { return normal_cdf(z); }), 1;
  return below.tail(knots + 1) - below.head(knots + 1);
}

/// Sums under a bell that reaches 3 `half` places each way: three boxes in turn.
inline Eigen::ArrayXd blurred(Eigen::ArrayXd x, Index half) {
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

/// The masses of the bins, moved from the normal ones only where `seen` differs from them by more
/// than its noise, at the coarsest resolution that shows it. So the map stays smooth, and is fine
/// only at a cusp or an edge. Empty if nothing shows.
inline Eigen::ArrayXd corrected_masses(const Histogram& seen) {
  constexpr double threshold = 2.5;  // squared standard errors
  constexpr double clear = 16;
  constexpr double furthest_fall = 0.1;  // in one step, for the points may have missed something
  static const Eigen::ArrayXd normal = NormalBins::masses();
  Eigen::ArrayXd masses = normal;
  double strongest = 0;
  for (const Index half : {8, 4, 2, 1, 0}) {
    const double bins = std::max(1.0, 1.8 * real(2 * half + 1));  // that the bell averages over
    const Eigen::ArrayXd expected = blurred(masses, half);
    const Eigen::ArrayXd gap = blurred(seen.masses, half) - expected;
    // A lack of weight may be a lack of points, and an excess may be a single point that matters.
    const Eigen::ArrayXd own = blurred(seen.squares, half);
    const Eigen::ArrayXd noise =
        (gap > 0).select(own.min(expected / seen.count), own.max(expected * seen.squares.sum()));
    const Eigen::ArrayXd evidence = bins * gap.square() / noise.max(1e-300);
    const Eigen::ArrayXd kept = (1 - threshold / evidence.max(threshold));
    const Eigen::ArrayXd log_factors = (1 + kept * gap / expected).max(furthest_fall).log();
    masses *= blurred(log_factors, half / 2).exp();
    masses /= masses.sum();
    strongest = std::max(strongest, evidence.maxCoeff());
  }
  return strongest > clear ? masses : Eigen::ArrayXd();
}

/// The map that gives the bins of `before` these masses.
inline MonotoneSpline remapped(const MonotoneSpline& before, const Eigen::ArrayXd& masses,
                               double count) {
  constexpr Index knots = NormalBins::knots;
  constexpr double least_step = 1e-9;  // keeps the knots apart in rounding
  Vector scores(knots);
  for (Index k = 0; k < knots; ++k) {
    const double below = masses.head(k + 1).sum();
    scores[k] =
        below < 0.5 ? normal_quantile(below) : -normal_quantile(masses.tail(knots - k).sum());
    if (k > 0) scores[k] = std::max(scores[k], scores[k - 1] + least_step);
  }
  TileColumn heights = NormalBins::edges();
  MonotoneSpline(NormalBins::reach, scores).backward(heights);
  before.forward(heights);
  // Past the last few points nothing is known, so the tails go on at least as steeply, and do not
  // stay against an edge.
  constexpr double few = 10;
  const Index known =
      std::max<Index>(NormalBins::of(normal_quantile(std::min(few / count, 0.1))), 1);
  Vector steps = (heights.tail(knots - 1) - heights.head(knots - 1)).max(least_step);
  const double gentlest = steps.segment(knots / 2 - 8, 16).mean() / 4;
  steps.head(known) =
      steps.head(known).cwiseMax(std::max(steps.segment(known, 4).mean(), gentlest));
  steps.tail(known) =
      steps.tail(known).cwiseMax(std::max(steps.segment(knots - 5 - known, 4).mean(), gentlest));
  for (Index k = knots / 2; k > 0; --k) heights[k - 1] = heights[k] - steps[k - 1];
  for (Index k = knots / 2; k + 1 < knots; ++k) heights[k + 1] = heights[k] + steps[k];
  return {NormalBins::reach, heights};
}

LOWVAR_INLINE Indices AxisMaps::bent() const {
  Indices axes;
  for (Index j = 0; j < length(splines_); ++j) {
    if (!splines_[j].empty()) axes.push_back(j);
  }
  return axes;
}

LOWVAR_INLINE Vector AxisMaps::forward(const MatrixRef& v) const {
  return each_axis(v, &MonotoneSpline::forward);
}

LOWVAR_INLINE Vector AxisMaps::backward(const MatrixRef& z) const {
  return each_axis(z, &MonotoneSpline::backward);
}

LOWVAR_INLINE bool AxisMaps::improve(Index axis, const Histogram& seen, double mean,
                                     double deviation) {
  const Eigen::ArrayXd masses = corrected_masses(seen);
  if (masses.size() == 0) return false;
  const MonotoneSpline before =
      is_bent(axis)
          ? splines_[axis]
          : MonotoneSpline(NormalBins::reach, mean + deviation * NormalBins::edges().array());
  splines_.resize(std::max(length(splines_), axis + 1));
  splines_[axis] = remapped(before, masses, seen.count);
  return true;
}

LOWVAR_INLINE Vector AxisMaps::each_axis(MatrixRef points,
                                         TileColumn (MonotoneSpline::*map)(TileColumn&)
                                             const) const {
  constexpr Index safe = 8;  // slopes whose product stays in range
  Vector log_jacobian = Vector::Zero(points.rows());
  const Indices axes = bent();
  for (Index first = 0; first < points.rows() && !axes.empty(); first += tile_rows) {
    poll_before_pass(points.size());
    const Index rows = std::min(tile_rows, points.rows() - first);
    TileColumn slopes = TileColumn::Ones(rows);
    for (Index k = 0; k < length(axes); ++k) {
      TileColumn tile = points.col(axes[k]).segment(first, rows);
      slopes *= (splines_[axes[k]].*map)(tile);
      points.col(axes[k]).segment(first, rows) = tile;
      if (k % safe < safe - 1 && k + 1 < length(axes)) continue;
      log_jacobian.segment(first, rows).array() += slopes.log();
      slopes.setOnes();
    }
  }
  return log_jacobian;
}

}  // namespace lowvar::detail
