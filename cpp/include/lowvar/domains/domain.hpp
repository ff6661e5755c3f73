// A domain maps the unit cube to the user's space.
#pragma once

#include <map>

#include "lowvar/core/function.hpp"

namespace lowvar {
namespace detail {

struct CubeMap {
  Index dim;
  /// Overwrites a block of uniform points with their images. `work` is a block of the same shape.
  std::function<void(MatrixRef points, MatrixRef work, VectorRef weights)> apply;
  bool weighted = false;  // `apply` sets the weights to its Jacobians
  bool serial = false;    // it is called only from the calling thread
  bool empty = false;     // every weight is 0
  /// If the map starts with the normal quantile function, the remainder of the map.
  std::function<void(MatrixRef scores, MatrixRef work)> from_scores = nullptr;
  /// The least distances from the lower and upper faces of the cube that the map can resolve.
  double lower_margin = epsilon / 2;
  double upper_margin = epsilon / 2;
  /// For each infinite side of a box, by its coordinate: its finite end, or else 0.
  std::map<Index, double> infinite_sides = {};

  /// Calls `apply` with its own workspace, and returns the weights.
  Vector operator()(MatrixRef points) const;

  /// Likewise for points given by their normal scores.
  Vector at_scores(MatrixRef points) const;
};

/// Doubles can be much smaller, but a negative power of the distance must not overflow.
inline constexpr double margin_at_zero = 1e-100;

CubeMap map_of_scores(Index dim, const std::function<void(MatrixRef, MatrixRef)>& from_scores);

/// A value of 0 stays 0, even where the Jacobian has overflowed.
void apply_jacobians(const Vector& jacobians, const ConstMatrixRef& points, Matrix& values);

}  // namespace detail

/// Holds any of the classes derived from it.
class Domain {
 public:
  Index dim() const { return impl_.dim; }

  /// The images of points in the unit cube.
  Matrix transform(Matrix points) const;

 protected:
  explicit Domain(detail::CubeMap map);

 private:
  friend detail::Access;
  detail::CubeMap impl_;
};

/// The uniform distribution on (0, 1)^dim.
class UnitCube : public Domain {
 public:
  explicit UnitCube(Index dim);
};

/// The law of map(U) for uniform U, such as independent variables by their quantile functions.
class Mapped : public Domain {
 public:
  Mapped(Index dim, const Function& map);
};

}  // namespace lowvar

#ifndef LOWVAR_COMPILED
#include "lowvar/domains/impl/domain.ipp"
#endif
