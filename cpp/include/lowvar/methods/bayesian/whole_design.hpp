// A lattice or a net for Bayesian cubature: restricted to the sizes that form a group, and with a
// periodizing transform for a lattice in few dimensions.
#pragma once

#include "lowvar/domains/domain.hpp"
#include "lowvar/platform/memory.hpp"
#include "lowvar/sampling/sampler.hpp"

namespace lowvar::detail {

/// Sidi's (1993) map u - sin(2 pi u) / (2 pi), kept off the faces.
inline double sine_map(double u, double lower_margin, double upper_margin) {
  const double a = 2 * pi * std::min(u, 1 - u);
  const double s = a * a;
  const double near_face =
      (a < 0.1 ? a * s / 6 * (1 - s / 20 * (1 - s / 42 * (1 - s / 72))) : a - std::sin(a)) /
      (2 * pi);
  return u < 0.5 ? std::max(near_face, lower_margin)
                 : 1 - std::max({near_face, upper_margin, epsilon / 2});
}

class WholeDesign : public Design {
 public:
  static constexpr Count most_points = Count{1} << 24;  // every value is kept in memory

  WholeDesign(Sampler sampler, const CubeMap& domain)
      : sampler_(std::move(sampler)),
        dim_(domain.dim),
        harmonics_(inner().harmonics(dim_)),
        lower_margin_(domain.lower_margin),
        upper_margin_(domain.upper_margin) {
    require(harmonics_ != nullptr,
            "error \"bayesian\" needs a lattice, or a digital net in one base such as Sobol");
  }

  Traits traits(Index dim) const override {
    Traits traits = inner().traits(dim);
    if (traits.capacity <= most_points) return traits;
    require(traits.base > 0, "error \"bayesian\" takes at most 2^24 points, and this lattice has ",
            traits.capacity);
    traits.capacity = power_at_most(traits.base, most_points);
    return traits;
  }

  Sizes balanced(Count n, Index dim) const override {
    const Count base = traits(dim).base;
    if (base == 0) return inner().balanced(n, dim);
    const Count below = power_at_most(base, n);
    return {below, below == n ? n : below * base};
  }

  PointFiller prepare(const Purpose& purpose) const override {
    if (!smoothed()) return inner().prepare(purpose);
    return [plain = inner().prepare({dim_, purpose.size}), lower = lower_margin_,
            upper = upper_margin_](Key key, Count start, MatrixRef out) {
      plain(key, start, out);
      out = out.unaryExpr([=](double u) { return sine_map(u, lower, upper); });
    };
  }

  std::shared_ptr<const Harmonics> harmonics(Index /*dim*/) const override { return harmonics_; }

  /// Whether the sine map is applied. It multiplies the variance by 1.5 in each dimension.
  /// Past 4, the tent transform wins at any usual size.
  bool smoothed() const { return harmonics_->traits().periodic && dim_ <= 4; }

  /// The Jacobian of that map at each of the first n points.
  Vector weights(Key key, Index n) const {
    Vector all = Vector::Ones(n);
    if (!smoothed()) return all;
    const PointFiller plain = inner().prepare({dim_, static_cast<Count>(n)});
    Scratch scratch;
    for (Index first = 0; first < n; first += tile_rows) {
      poll_interrupt();
      const MatrixRef u = scratch.block(std::min(tile_rows, n - first), dim_);
      plain(key, first, u);
      for (Index j = 0; j < dim_; ++j) {
        all.segment(first, u.rows()).array() *= 2 * (pi * u.col(j).array()).sin().square();
      }
    }
    return all;
  }

 private:
  const Design& inner() const { return *impl(sampler_); }

  Sampler sampler_;
  Index dim_;
  std::shared_ptr<const Harmonics> harmonics_;
  double lower_margin_, upper_margin_;
};

}  // namespace lowvar::detail
