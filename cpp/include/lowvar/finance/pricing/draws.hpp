// From the unit cube to the Brownian paths of a run.
#pragma once

#include "lowvar/finance/pricing/path_maker.hpp"
#include "lowvar/integration/problem.hpp"
#include "lowvar/sampling/iid.hpp"

namespace lowvar::detail {

/// Importance sampling for one Brownian motion.
struct Drift {
  Vector grid;
  Vector centre;  // the mean path
  /// A path's drift ends once the sum of centre' dw has reached this. Otherwise a path that passes
  /// a level early, and then falls back, would get a huge weight.
  Vector enough;

  /// Moves the paths, and returns their weights. By Girsanov's theorem the logarithm of one is the
  /// sum of centre'^2 dt / 2 - centre' dw, while the drift lasts.
  Vector apply(MatrixRef& paths) const {
    Eigen::ArrayXd lasts = Eigen::ArrayXd::Ones(paths.rows());
    Eigen::ArrayXd gained = 0 * lasts;  // by the drift
    Eigen::ArrayXd before = gained;
    Eigen::ArrayXd progress = gained;
    Eigen::ArrayXd log_weights = gained;
    for (Index k = 0; k < grid.size(); ++k) {
      const double rise = centre[k] - (k > 0 ? centre[k - 1] : 0);
      const double slope = rise / (grid[k] - (k > 0 ? grid[k - 1] : 0));
      auto now = paths.col(k).array();
      gained += rise * lasts;
      now += gained;
      progress += slope * (now - before);
      log_weights += slope * lasts * (rise / 2 - (now - before));
      if (enough[k] < infinity) lasts = (progress < enough[k]).select(lasts, 0);
      before = now;
    }
    return exp_or_zero(log_weights);
  }
};

class Draws {
 public:
  /// What becomes of the leading normal variable.
  enum class Leading : std::uint8_t {
    in_path,
    integrated,  // the paths are built with it at 0
    apart        // the same, and it follows them in a last column, for the values that need it
  };

  Draws(const Dynamics& dynamics, Construction construction)
      : maker_(std::make_shared<const PathMaker>(dynamics.noises, construction)),
        dim_(dynamics.dim()) {}

  /// The path of the leading variable alone.
  Eigen::RowVectorXd response() const {
    Matrix z = Matrix::Identity(1, dim_);
    Matrix path(1, dim_);
    maker_->build(z, path);
    return path;
  }

  bool shifted() const { return drift.has_value(); }

  CubeMap map() const {
    const auto self = std::make_shared<const Draws>(*this);
    CubeMap map{dim_ + (leading == Leading::apart || blurred ? 1 : 0),
                [self](MatrixRef points, MatrixRef z, VectorRef weights) {
                  to_normal(points.leftCols(self->drawn()), self->drawn_part(z));
                  self->finish(z, points, weights);
                },
                widened > 0 || shifted()};
    if (map.weighted) return map;
    map.from_scores = [self](MatrixRef points, MatrixRef z) {
      self->drawn_part(z) = points.leftCols(self->drawn());
      Vector unused;
      self->finish(z, points, unused);
    };
    return map;
  }

  /// A few independent paths, the same in every run, from which to plan one.
  Matrix pilot() const {
    constexpr Count rows = 128;
    const CubeMap domain = map();
    Matrix points = cube_points(IID(), replicate_key(0, pilot_replicate), rows, domain.dim, 1);
    domain(points);
    return points;
  }

  Leading leading = Leading::in_path;
  /// Where few variables matter, most of the error comes from the outermost points, which skews the
  /// replicate means. Drawing this many of the first wider makes the integrand vanish there.
  Index widened = 0;
  double width = 1.2;
  /// With one variable, a jump lies in the same stratum of every replicate, and they may all agree
  /// on it. A little of a second variable spreads it over many.
  bool blurred = false;
  std::optional<Drift> drift;

 private:
  Index skipped() const { return leading == Leading::integrated ? 1 : 0; }
  Index drawn() const { return dim_ - skipped() + (blurred ? 1 : 0); }
  MatrixRef drawn_part(MatrixRef& z) const { return z.middleCols(skipped(), drawn()); }

  void finish(MatrixRef& z, MatrixRef& points, VectorRef weights) const {
    if (leading == Leading::apart) points.col(dim_) = z.col(0);
    if (leading != Leading::in_path) z.col(0).setZero();
    if (blurred) {
      constexpr double angle = 0.02;
      z.col(0) = std::cos(angle) * z.col(0) + std::sin(angle) * z.col(1);
    }
    if (widened > 0) {
      auto some = z.middleCols(skipped(), widened);
      weights = std::pow(width, real(widened)) *
                exp_or_zero(some.rowwise().squaredNorm().array() * ((1 - width * width) / 2));
      some *= width;
    }
    maker_->build(z.leftCols(dim_), points.leftCols(dim_));
    if (drift) weights = drift->apply(points);
  }

  std::shared_ptr<const PathMaker> maker_;
  Index dim_;
};

}  // namespace lowvar::detail
