// A domain maps the unit cube to the user's space.
#pragma once

#include <functional>
#include <utility>

#include "lowvar/core/evaluate.hpp"

namespace lowvar {
namespace detail {

/// Overwrites a block of uniform points with their images. `work` is a block of the same shape;
/// `weights` receives the Jacobians, if the domain has them.
using DomainMap = std::function<void(Block points, Block work, double* weights)>;

}  // namespace detail

/// Holds any of the classes derived from it.
class Domain {
 public:
  /// A serial map is called only from the calling thread.
  Domain(Index dim, detail::DomainMap map, bool weighted = false, bool serial = false)
      : dim_(dim), map_(std::move(map)), weighted_(weighted), serial_(serial) {
    detail::require(dim >= 1, "a domain needs a dimension of at least 1, not ", dim);
  }

  Index dim() const { return dim_; }

  /// The images of points in the unit cube.
  Matrix transform(Matrix points) const {
    detail::require(points.cols() == dim_, "points must have ", dim_, " columns, not ",
                    points.cols());
    for (Index i = 0; i < points.size(); ++i) {
      detail::require(points.data()[i] > 0 && points.data()[i] < 1,
                      "points must lie strictly inside the unit cube, but row ", i % points.rows(),
                      ", column ", i / points.rows(), " holds ", points.data()[i]);
    }
    const Index most = detail::block_rows(dim_, serial_);
    detail::Scratch work;
    Vector weights(most);
    for (Index row = 0; row < points.rows(); row += most) {
      detail::poll_interrupt();
      const Index rows = std::min(most, points.rows() - row);
      map(detail::row_range(detail::whole(points), row, rows), work.block(rows, dim_),
          weights.data());
    }
    return points;
  }

  // Not public from here on.

  void map(const Block& points, const Block& work, double* weights) const {
    if (map_) map_(points, work, weights);
  }
  bool weighted() const { return weighted_; }
  bool serial() const { return serial_; }

 private:
  Index dim_;
  detail::DomainMap map_;
  bool weighted_;
  bool serial_;
};

class UnitCube : public Domain {
 public:
  explicit UnitCube(Index dim) : Domain(dim, nullptr) {}
};

/// The law of map(U) for uniform U, such as independent variables by their quantile functions.
class Mapped : public Domain {
 public:
  Mapped(Index dim, const Function& map)
      : Domain(
            dim,
            [map](Block points, const Block&, double*) {
              Matrix images;
              map.evaluate(detail::reading(points), images);
              detail::require(images.cols() == points.cols(), "the domain's map must return ",
                              points.cols(), " coordinates, not ", images.cols());
              detail::check_values(images, detail::reading(points), "the domain's map");
              detail::entries(points) = images;
            },
            false, map.serial()) {}
};

}  // namespace lowvar
