// Brownian paths on a time grid.
#pragma once

#include "lowvar/platform/push_macros.hpp"

#include "lowvar/domains/distribution.hpp"

namespace lowvar {

/// Which features of a path get the leading, most even, coordinates.
/// `automatic` takes the principal components of a few dates, and bridges between those.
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

  /// Their dense product then costs a few operations for each date, as the bridge does.
  static Index leading_dates(Index dates) { return dates < 256 ? 32 : dates < 1024 ? 64 : 128; }

  /// Turns the first variables of the bridge into the principal components of the part of the path
  /// that they make.
  void plan_turn(Index count);

  /// Between two known values, W is normal about the line, with the variance before after / span.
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
