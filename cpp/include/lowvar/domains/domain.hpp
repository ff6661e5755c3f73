// A domain maps the unit cube to the user's space.
#pragma once

#include <functional>
#include <utility>

#include "lowvar/core/evaluate.hpp"
#include "lowvar/core/to_normal.hpp"

namespace lowvar {
namespace detail {

struct CubeMap {
  Index dim;
  /// Overwrites a block of uniform points with their images. `work` is a block of the same shape.
  std::function<void(MatrixRef points, MatrixRef work, VectorRef weights)> apply;
  bool weighted = false;  // it sets the weights, to its Jacobians
  bool serial = false;    // it is called only from the calling thread
  bool empty = false;     // every weight is 0
  /// If the map starts by taking normal quantiles, the rest of it.
  std::function<void(MatrixRef scores, MatrixRef work)> from_scores = nullptr;
  /// How near to the lower and to the upper faces of the cube its points stay distinct.
  double lower_margin = epsilon / 2;
  double upper_margin = epsilon / 2;

  /// The same, with memory of its own. Returns the weights.
  Vector operator()(MatrixRef points) const {
    Scratch work;
    Vector weights = Vector::Ones(points.rows());
    apply(points, work.block(points.rows(), dim), weights);
    return weights;
  }

  /// The same for points that are given by their normal scores.
  Vector at_scores(MatrixRef points) const {
    if (from_scores) {
      Scratch work;
      from_scores(points, work.block(points.rows(), dim));
      return Vector::Ones(points.rows());
    }
    const auto to_cube = [this](const auto& z) {
      return min(max(normal_cdf(z), lower_margin), 1 - upper_margin);
    };
    for (auto z : points.colwise()) map_wide(z.size(), z.data(), to_cube, z.data());
    return (*this)(points);
  }
};

/// Doubles go far nearer to 0, but a power of the distance should not overflow.
inline constexpr double margin_at_zero = 1e-100;

inline CubeMap map_of_scores(Index dim,
                             const std::function<void(MatrixRef, MatrixRef)>& from_scores) {
  const auto apply = [=](MatrixRef points, const MatrixRef& work, const VectorRef&) {
    to_normal(points, points);
    from_scores(points, work);
  };
  return {dim, apply, false, false, false, from_scores, 0, 0};
}

/// A value of 0 stays 0, even where the Jacobian has overflowed.
inline void apply_jacobians(const Vector& jacobians, const ConstMatrixRef& points, Matrix& values) {
  const auto weighted = [](Pack v, Pack w) { return where(Pack(0.0) < abs(v), v * w, 0.0); };
  for (auto column : values.colwise()) {
    map_packs(points.rows(), column.data(), weighted, column.data(), jacobians.data());
  }
  check_values(values, points, "the integrand times the Jacobian of the domain");
}

}  // namespace detail

/// Holds any of the classes derived from it.
class Domain {
 public:
  Index dim() const { return impl_.dim; }

  /// The images of points in the unit cube.
  Matrix transform(Matrix points) const {
    detail::require(points.cols() == dim(), "points must have ", dim(), " columns, not ",
                    points.cols());
    for (Index i = 0; i < points.size(); ++i) {
      detail::require(points(i) > 0 && points(i) < 1,
                      "points must lie strictly inside the unit cube, but row ", i % points.rows(),
                      ", column ", i / points.rows(), " holds ", points(i));
    }
    const Index most = detail::block_rows(dim(), impl_.serial);
    for (Index row = 0; row < points.rows(); row += most) {
      detail::poll_interrupt();
      impl_(points.middleRows(row, std::min(most, points.rows() - row)));
    }
    return points;
  }

 protected:
  explicit Domain(detail::CubeMap map) : impl_(std::move(map)) {
    detail::require(dim() >= 1, "a domain needs a dimension of at least 1, not ", dim());
  }

 private:
  friend detail::Access;
  detail::CubeMap impl_;
};

/// The uniform distribution on (0, 1)^dim.
class UnitCube : public Domain {
 public:
  explicit UnitCube(Index dim)
      : Domain({dim, [](const auto&...) {}, false, false, false, nullptr, detail::margin_at_zero}) {
  }
};

/// The law of map(U) for uniform U, such as independent variables by their quantile functions.
class Mapped : public Domain {
 public:
  Mapped(Index dim, const Function& map)
      : Domain({dim,
                [map](detail::MatrixRef points, const auto&...) {
                  Matrix images;
                  detail::evaluate(map, points, images);
                  detail::require(images.cols() == points.cols(), "the domain's map must return ",
                                  points.cols(), " coordinates, not ", images.cols());
                  detail::check_values(images, points, "the domain's map");
                  points = images;
                },
                false, detail::is_serial(map)}) {}
};

}  // namespace lowvar
