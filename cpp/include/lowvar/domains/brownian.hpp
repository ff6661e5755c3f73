// Brownian paths on a time grid.
#pragma once

#include "lowvar/platform/push_macros.hpp"

#include "lowvar/domains/distribution.hpp"

namespace lowvar {

/// The path construction, which decides what the first, most uniform, coordinates control.
/// `automatic` applies PCA to a coarse set of dates and fills in the rest by a Brownian bridge.
enum class Construction : std::uint8_t { forward, bridge, pca, automatic };

namespace detail {

void require_times(const Vector& times);

/// The linear map from independent normal variables to one standard Brownian path.
class PathBuilder {
 public:
  PathBuilder(const Vector& times, Construction construction);

  /// May overwrite `z`.
  void build(MatrixRef z, MatrixRef path) const;

 private:
  struct Step {
    Index at, left, right;  // -1 for none
    double left_weight, right_weight, deviation;
  };

  /// Given its neighbours, W is normal about their line, with variance before * after / span.
  void plan_bridge(const Vector& times);

  void plan_components(const Vector& times);

  std::vector<Step> steps_;
  Matrix components_;
};

/// Independent paths of several components. In both blocks the component varies fastest.
void build_paths(const PathBuilder& builder, Index components, MatrixRef z, MatrixRef paths);

}  // namespace detail

/// Standard Brownian motion at `times`. With a c x c correlation, coordinate k c + j is component
/// j at times[k].
class BrownianMotion : public Domain {
 public:
  explicit BrownianMotion(const Vector& times, Construction construction = Construction::pca,
                          const Matrix& correlation = {});
};

}  // namespace lowvar

#ifndef LOWVAR_COMPILED
#include "lowvar/domains/impl/brownian.ipp"
#endif

#include "lowvar/platform/pop_macros.hpp"
