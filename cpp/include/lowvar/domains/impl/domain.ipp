#pragma once

#include "lowvar/core/evaluate.hpp"
#include "lowvar/core/loops.hpp"
#include "lowvar/core/special/normal.hpp"
#include "lowvar/core/special/to_normal.hpp"
#include "lowvar/domains/domain.hpp"
#include "lowvar/platform/memory.hpp"

namespace lowvar {
namespace detail {

LOWVAR_INLINE Vector CubeMap::operator()(MatrixRef points) const {
  Scratch work;
  Vector weights = Vector::Ones(points.rows());
  apply(points, work.block(points.rows(), dim), weights);
  return weights;
}

LOWVAR_INLINE Vector CubeMap::at_scores(MatrixRef points) const {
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

LOWVAR_INLINE CubeMap map_of_scores(Index dim,
                                    const std::function<void(MatrixRef, MatrixRef)>& from_scores) {
  const auto apply = [=](MatrixRef points, const MatrixRef& work, const VectorRef&) {
    to_normal(points, points);
    from_scores(points, work);
  };
  return {dim, apply, false, false, false, from_scores, 0, 0};
}

LOWVAR_INLINE void apply_jacobians(const Vector& jacobians, const ConstMatrixRef& points,
                                   Matrix& values) {
  const auto weighted = [](Pack v, Pack w) { return where(Pack(0.0) < abs(v), v * w, 0.0); };
  for (auto column : values.colwise()) {
    map_packs(points.rows(), column.data(), weighted, column.data(), jacobians.data());
  }
  check_values(values, points, "the integrand times the Jacobian of the domain");
}

}  // namespace detail

LOWVAR_INLINE Matrix Domain::transform(Matrix points) const {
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

LOWVAR_INLINE Domain::Domain(detail::CubeMap map) : impl_(std::move(map)) {
  detail::require(dim() >= 1, "a domain needs a dimension of at least 1, not ", dim());
}

LOWVAR_INLINE UnitCube::UnitCube(Index dim)
    : Domain({dim, [](const auto&...) {}, false, false, false, nullptr, detail::margin_at_zero}) {}

LOWVAR_INLINE Mapped::Mapped(Index dim, const Function& map)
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

}  // namespace lowvar
