// The integrand of a box probability: each variable is drawn from a tilted normal, truncated to its
// conditional bounds, and the weight is the product of those intervals' probabilities.
// Kernel: Eigen has no normal distribution function or quantile outside its unsupported modules.
#pragma once

#include "lowvar/core/block_kernels.hpp"
#include "lowvar/core/loops.hpp"
#include "lowvar/core/special/to_normal.hpp"
#include "lowvar/methods/boxes/box_tilt.hpp"

namespace lowvar::detail {

class BoxWeights {
 public:
  /// `degrees` is infinite for normal variables.
  BoxWeights(SeparatedBox box, double degrees) : box_(std::move(box)) {
    // A larger shift could take the bounds to where the distribution function underflows.
    constexpr double largest_shift = 15;
    BoxTilt tilt(box_);
    if (degrees < infinity) {
      const auto reach = [](const Vector& x) {
        return x.array().isFinite().select(x.cwiseAbs(), 0).maxCoeff();
      };
      radius_.emplace(degrees, std::max(reach(box_.lower), reach(box_.upper)), tilt);
    } else {
      tilt.solve(1);
    }
    shifts_ = tilt.shifts().cwiseMax(-largest_shift).cwiseMin(largest_shift);
    shifts_[box_.rank() - 1] = 0;  // the last variable is not drawn
  }

  Index dim() const { return std::max<Index>(box_.rank() - (radius_ ? 0 : 1), 1); }

  void operator()(const ConstBlock& cube, Matrix& values) const {
    values.resize(cube.rows(), 1);
    for (Index first = 0; first < cube.rows(); first += tile_rows) {
      const Index rows = std::min(tile_rows, cube.rows() - first);
      values.middleRows(first, rows) = exp_or_zero(log_weights(cube.middleRows(first, rows)));
    }
  }

 private:
  static constexpr Index panel = 16;  // constraints per matrix product
  static constexpr double min_mass = 1e-300;

  TileColumn log_weights(const ConstMatrixRef& cube) const {
    const Index rows = cube.rows();
    TileColumn logs = TileColumn::Zero(rows);
    TileColumn radii = TileColumn::Ones(rows);
    for (Index i = 0; i < rows && radius_; ++i) {
      std::tie(radii[i], logs[i]) = radius_->draw(cube(i, 0));
    }
    Matrix z(rows, box_.rank());
    Matrix sums(rows, panel);
    Index summed = 0;  // the variables that `sums` holds
    for (Index k = 0; k < box_.rank(); ++k) {
      TileColumn low = TileColumn::Constant(rows, -infinity);
      TileColumn high = -low;
      bool two_sided = false;
      for (Index c = box_.first[k]; c < box_.first[k + 1]; ++c) {
        if (c % panel == 0) {
          summed = k;
          const Index count = std::min(panel, box_.size() - c);
          multiply(z.leftCols(k), box_.loadings.block(0, c, k, count), sums.leftCols(count));
        }
        TileColumn centre = sums.col(c % panel).array() + shifts_[k];
        for (Index j = summed; j < k; ++j) centre += box_.loadings(j, c) * z.col(j).array();
        low = low.max(box_.lower[c] * radii - centre);
        high = high.min(box_.upper[c] * radii - centre);
        two_sided = two_sided || box_.lower[c] > -infinity;
      }
      const Index coordinate = std::min(k + (radius_ ? 1 : 0), cube.cols() - 1);
      const TileColumn u = cube.col(coordinate);
      const TileColumn masses =
          two_sided ? draw_between(low, high, u, z.col(k)) : draw_below(high, u, z.col(k));
      const auto add = [shift = shifts_[k]](const auto& sum, const auto& mass, const auto& x) {
        return sum + log_in_range(max(mass, min_mass)) - (x + shift / 2) * shift +
               ((mass < min_mass) & log_zero);
      };
      map_wide(rows, logs.data(), add, logs.data(), masses.data(), z.col(k).data());
      z.col(k).array() += shifts_[k];
    }
    return logs;
  }

  static TileColumn cdf(TileColumn x) {
    map_wide(x.size(), x.data(), [](const auto& t) { return normal_cdf(t); }, x.data());
    return x;
  }

  static void set_quantiles(const TileColumn& masses, MatrixRef z) {
    z.col(0) = masses.max(min_mass).min(1 - epsilon / 2);
    to_normal(z, z);
  }

  /// Both draw z from the truncated normal, and return the probabilities of the intervals.
  static TileColumn draw_below(const TileColumn& high, const TileColumn& u, const MatrixRef& z) {
    TileColumn masses = cdf(high);
    set_quantiles(u * masses, z);
    return masses;
  }

  /// An interval in the upper tail is reflected, since the cdf is accurate only in the lower one.
  static TileColumn draw_between(const TileColumn& low, const TileColumn& high, const TileColumn& u,
                                 MatrixRef z) {
    TileColumn side(u.size());
    map_packs(
        u.size(), side.data(), [](Pack a, Pack b) { return where(-b < a, -1.0, 1.0); }, low.data(),
        high.data());
    const TileColumn below = cdf(low.min(-high));
    TileColumn masses = cdf(high.min(-low)) - below;
    set_quantiles(below + (0.5 + side * (u - 0.5)) * masses, z);
    z.col(0).array() *= side;
    return masses;
  }

  SeparatedBox box_;
  std::optional<RadiusLaw> radius_;
  Vector shifts_;
};

}  // namespace lowvar::detail
