// From the unit cube to the Brownian paths of a run.
#pragma once

#include "lowvar/finance/market/dynamics.hpp"

namespace lowvar::detail {

/// Builds Brownian paths from normal variables, which it interleaves: the first variable of every
/// motion, then the second, and so on.
class PathMaker {
 public:
  PathMaker(std::vector<Noise> noises, Construction construction);

  Index dim() const { return length(order_); }

  /// May overwrite `z`.
  void build(const MatrixRef& z, MatrixRef paths) const;

 private:
  std::vector<Noise> noises_;
  std::vector<PathBuilder> builders_;
  Indices order_;
};

/// Importance sampling for one Brownian motion.
struct Drift {
  Vector grid;
  Vector centre;  // the mean path
  /// The drift stops once the sum of centre' dw reaches this. Otherwise a path that passes a strike
  /// early, and then falls back, would get a huge weight.
  Vector stop_level;

  /// Shifts the paths, and returns their likelihood ratios. By Girsanov's theorem the log ratio is
  /// the sum of centre'^2 dt / 2 - centre' dw, up to the stopping time.
  Vector apply(MatrixRef& paths) const;
};

class Draws {
 public:
  /// How the leading normal variable is used.
  enum class Leading : std::uint8_t {
    in_path,
    integrated,  // preintegrated: the paths are built with it at 0
    separate     // the same, but it is appended as a last column for the other claims
  };

  Draws(const Dynamics& dynamics, Construction construction);

  /// The Brownian path when the leading variable is 1 and the others are 0.
  Eigen::RowVectorXd response() const;

  bool shifted() const { return drift.has_value(); }

  CubeMap map() const;

  /// A few independent paths, the same for every seed, on which to plan a run.
  Matrix pilot() const;

  Leading leading = Leading::in_path;
  /// This many leading variables are importance sampled with standard deviation `width`. In low
  /// dimension the outermost points dominate the error and skew it; their weights then vanish.
  Index widened = 0;
  double width = 1.2;
  /// In one dimension a jump lies in the same stratum of every replicate, so all may agree by
  /// chance. Mixing in a little of a second variable spreads it over many strata.
  bool jittered = false;
  std::optional<Drift> drift;

 private:
  Index skipped() const { return leading == Leading::integrated ? 1 : 0; }
  Index drawn() const { return dim_ - skipped() + (jittered ? 1 : 0); }
  MatrixRef drawn_part(MatrixRef& z) const;
  void finish(MatrixRef& z, MatrixRef& points, VectorRef weights) const;

  std::shared_ptr<const PathMaker> maker_;
  Index dim_;
};

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/finance/simulation/impl/draws.ipp"
#endif
