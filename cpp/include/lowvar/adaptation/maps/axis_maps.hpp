// A smooth monotone map of each axis, from a standard normal variable to that coordinate of
// weighted points.
#pragma once

#include "lowvar/adaptation/maps/monotone_spline.hpp"

namespace lowvar::detail {

/// The knots cut the normal variable into bins, with one more beyond each end.
struct NormalBins {
  static constexpr double reach = 6;
  static constexpr double width = 0.125;
  static constexpr Index knots = 97;

  static Vector edges();

  static Index of(double v);

  /// Of a normal variable.
  static Eigen::ArrayXd masses(double mean = 0, double deviation = 1);
};

/// The weight that points put in the bins of one axis.
struct Histogram {
  Eigen::ArrayXd masses;
  Eigen::ArrayXd squares;  // of the weights, after any control: the variances of the masses
  double count;            // the effective size of the weights alone
};

class AxisMaps {
 public:
  /// The axes whose map is not the identity.
  Indices bent() const;

  /// Each maps points in place, and returns the log Jacobian of the forward map there.
  Vector forward(const MatrixRef& v) const;
  Vector backward(const MatrixRef& z) const;

  bool is_bent(Index axis) const { return axis < length(splines_) && !splines_[axis].empty(); }

  /// One step towards the map under which a histogram would be normal. If the axis has no map yet,
  /// the histogram is of (z - mean) / deviation. Returns whether it showed anything to mend.
  bool improve(Index axis, const Histogram& seen, double mean, double deviation);

  template <class Archive>
  void fields(Archive& archive) {
    archive(splines_);
  }

 private:
  Vector each_axis(MatrixRef points, TileColumn (MonotoneSpline::*map)(TileColumn&) const) const;

  std::vector<MonotoneSpline> splines_;  // empty for the identity
};

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/adaptation/maps/impl/axis_maps.ipp"
#endif
