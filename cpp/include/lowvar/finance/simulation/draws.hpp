// From the unit cube to the Brownian paths of a run.
#pragma once

#include "lowvar/finance/simulation/path_maker.hpp"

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
  Vector apply(MatrixRef& paths) const;
};

class Draws {
 public:
  /// What becomes of the leading normal variable.
  enum class Leading : std::uint8_t {
    in_path,
    integrated,  // the paths are built with it at 0
    apart        // the same, and it follows them in a last column, for the values that need it
  };

  Draws(const Dynamics& dynamics, Construction construction);

  /// The path of the leading variable alone.
  Eigen::RowVectorXd response() const;

  bool shifted() const { return drift.has_value(); }

  CubeMap map() const;

  /// A few independent paths, the same in every run, from which to plan one.
  Matrix pilot() const;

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
  MatrixRef drawn_part(MatrixRef& z) const;

  void finish(MatrixRef& z, MatrixRef& points, VectorRef weights) const;

  std::shared_ptr<const PathMaker> maker_;
  Index dim_;
};

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/finance/simulation/impl/draws.ipp"
#endif
