// The Walsh basis of a digital net. Its kernel depends on the number of leading digits that two
// points share, which scrambling preserves.
#pragma once

#include "lowvar/sampling/design/design.hpp"

namespace lowvar::detail {

class NetHarmonics : public Harmonics {
 public:
  /// Hartley's transform over the digits of the index, in the net's base.
  using Transform = std::function<Vector(Vector)>;

  /// `order` coordinates of the net are interlaced into each of the design's.
  NetHarmonics(const Design& net, Transform transform, Index dim, Index order = 1)
      : Harmonics({dim, max_degrees, real(order) + 0.5, false}),
        base_(static_cast<Index>(net.traits(dim).base)),
        transform_(std::move(transform)),
        filler_(net.prepare({dim})),
        first_(1, dim) {
    filler_(any_key, 0, first_);
  }

  Vector analyse(Vector values) const override {
    values /= real(values.size());
    return transform_(std::move(values));
  }
  Vector synthesize(Vector coefficients) const override {
    return transform_(std::move(coefficients));
  }

  /// 1 - (base + 1) / base^(1 + shared digits)
  void coordinate_kernels(Count start, MatrixRef out) const override {
    filler_(any_key, start, out);
    for (Index j = 0; j < out.cols(); ++j) {
      if (base_ == 2) {
        compare_bits(first_(j), out.col(j).data(), out.rows());
        continue;
      }
      for (double& x : out.col(j)) x = 1 - real(base_ + 1) / separating_cells(x, first_(j));
    }
  }

 private:
  static constexpr Key any_key = 1;
  /// The error of a scrambled net is a sum of many terms.
  static constexpr double max_degrees = 20;

  /// The least power of the base at which x and y fall in different cells.
  double separating_cells(double x, double y) const {
    double cells = real(base_);
    while (cells < 0x1p52 && std::floor(x * cells) == std::floor(y * cells)) cells *= real(base_);
    return cells;
  }

  static void compare_bits(double first, double* x, Index n) {
    constexpr std::uint64_t exponent = 0x7ff0000000000000;
    const auto own = same_bits<std::uint64_t>(first + 1);
    LOWVAR_SIMD
    for (Index i = 0; i < n; ++i) {
      const double difference = cell_corner(same_bits<std::uint64_t>(x[i] + 1) ^ own);
      x[i] = 1 - 3 * same_bits<double>(same_bits<std::uint64_t>(difference) & exponent);
    }
  }

  Index base_;
  Transform transform_;
  PointFiller filler_;
  Matrix first_;
};

}  // namespace lowvar::detail
