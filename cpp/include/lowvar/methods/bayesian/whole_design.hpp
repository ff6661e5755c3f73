// A lattice or a net as Bayesian cubature uses it: at the sizes that form a group, and for a
// lattice in few dimensions through a map that makes the integrand smooth across the faces.
#pragma once

#include "lowvar/domains/domain.hpp"
#include "lowvar/sampling/sampler.hpp"

namespace lowvar::detail {

class WholeDesign : public Design {
 public:
  static constexpr Count most_points = Count{1} << 24;  // for all their values are kept

  WholeDesign(Sampler sampler, const CubeMap& domain);

  Traits traits(Index dim) const override;

  Sizes balanced(Count n, Index dim) const override;

  PointFiller prepare(const Purpose& purpose) const override;

  std::shared_ptr<const Harmonics> harmonics(Index /*dim*/) const override { return harmonics_; }

  /// Whether the points take the sine map. It multiplies the variance by 1.5 in each dimension.
  /// Past 4, the tent transform wins at any usual size.
  bool smoothed() const { return harmonics_->traits().periodic && dim_ <= 4; }

  /// The Jacobian of that map at each of the first n points.
  Vector weights(Key key, Index n) const;

 private:
  const Design& inner() const { return *impl(sampler_); }

  Sampler sampler_;
  Index dim_;
  std::shared_ptr<const Harmonics> harmonics_;
  double lower_margin_, upper_margin_;
};

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/methods/bayesian/impl/whole_design.ipp"
#endif
