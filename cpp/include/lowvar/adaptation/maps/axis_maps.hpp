// Marginal transforms: for each axis, a monotone spline that takes a standard normal variable to
// that marginal of a weighted sample.
#pragma once

#include "lowvar/adaptation/maps/monotone_spline.hpp"

namespace lowvar::detail {

/// The bins between the spline's knots, plus one unbounded bin at each end.
struct NormalBins {
  static constexpr double reach = 6;
  static constexpr double width = 0.125;
  static constexpr Index knots = 97;

  static Vector edges();
  static Index of(double v) {
    return static_cast<Index>(std::clamp((v + reach) / width + 1, 0.0, real(knots)));
  }

  /// The probability of each bin under N(mean, deviation^2).
  static Eigen::ArrayXd masses(double mean = 0, double deviation = 1);
};

/// A weighted histogram of one coordinate.
struct Histogram {
  Eigen::ArrayXd masses;
  Eigen::ArrayXd squares;  // sums of squared weights, which estimate the variances of the masses
  double count;            // effective sample size
};

class AxisMaps {
 public:
  /// The axes whose map is not the identity.
  Indices active() const;

  /// Both work in place and return the log Jacobian of the forward map.
  Vector forward(const MatrixRef& v) const;
  Vector backward(const MatrixRef& z) const;

  bool is_active(Index axis) const { return axis < length(splines_) && !splines_[axis].empty(); }

  /// Updates an axis's map to make the histogram closer to standard normal. If the axis has no map
  /// yet, the histogram is of (z - mean) / deviation. Returns false if it is normal within noise.
  bool improve(Index axis, const Histogram& observed, double mean, double deviation);

  auto fields() { return std::tie(splines_); }

 private:
  Vector each_axis(MatrixRef points, TileColumn (MonotoneSpline::*map)(TileColumn&) const) const;

  std::vector<MonotoneSpline> splines_;  // empty for the identity
};

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/adaptation/maps/impl/axis_maps.ipp"
#endif
