// Preintegration and secants capture a discontinuity only by crossing it. This finds directions in
// the log prices that are transversal to a contract's discontinuities.
#pragma once

#include "lowvar/core/algebra/linear_algebra.hpp"
#include "lowvar/core/special/to_normal.hpp"
#include "lowvar/finance/simulation/setting.hpp"
#include "lowvar/formulas/tape.hpp"
#include "lowvar/sampling/iid.hpp"

namespace lowvar::detail {

/// The surfaces on which some comparisons, minima or maxima switch, sampled on the pilot paths.
class SwitchingSurfaces {
 public:
  SwitchingSurfaces(const Graph& graph, const Indices& nodes, Setting& setting)
      : y_(setting.pilot_log_prices()),
        tape_(map_vector(nodes, [&](Index k) { return graph.difference_at(k); }),
              setting.known.values()) {
    constexpr double near = 0.01;  // standard deviations
    gaps_ = tape_(y_);
    // The centred paths in reverse order serve as random directions.
    const Eigen::ArrayXXd typical =
        slopes((y_.rowwise() - y_.colwise().mean()).colwise().reverse());
    const Eigen::ArrayXXd moves = (typical != 0).cast<double>();
    scales_ = (typical.square().colwise().sum() / moves.colwise().sum().max(1)).sqrt();
    weights_ =
        (typical != 0).select((near + gaps_.abs().rowwise() / scales_).square().inverse(), 0);
  }

  /// The distance to cross the surfaces in this direction, relative to the shortest, on the paths
  /// nearest to each. The variance of a derivative is proportional to it.
  double obliqueness(const Vector& direction) const {
    constexpr double parallel = 1e6;
    const Eigen::ArrayXXd along = slopes(direction.transpose().replicate(y_.rows(), 1)).abs();
    const Eigen::ArrayXXd ratios = ((along + 1e-300).inverse().rowwise() * scales_).min(parallel);
    const Eigen::ArrayXd total = weights_.colwise().sum().transpose();
    const Eigen::ArrayXd each = (weights_ * ratios).colwise().sum().transpose() / total.max(1e-300);
    return each.sum() / real(std::max<Index>((total > 0).count(), 1));
  }

 private:
  Eigen::ArrayXXd slopes(const Matrix& moves) const {
    constexpr double step = 1e-7;  // seldom crosses another jump
    const Eigen::ArrayXXd changes = (tape_(y_ + step * moves).array() - gaps_) / step;
    return changes.isFinite().select(changes, 0);
  }

  const Matrix& y_;
  Tape tape_;
  Eigen::ArrayXXd gaps_, weights_;
  Eigen::Array<double, 1, Eigen::Dynamic> scales_;
};

/// A direction less oblique than this is accepted without a search.
inline constexpr double max_obliqueness = 20;

/// The change in the log prices when the Brownian motions drift by one standard deviation, in the
/// proportions `mix`. The drift is nonlinear in time, so that no regular pattern of dates cancels
/// it. Unless the model is lognormal, this is the mean over the pilot paths.
inline Vector drifted(const Setting& setting, const Vector& mix) {
  constexpr double exponent = 0.77;
  const Dynamics& dynamics = *setting.dynamics;
  Eigen::RowVectorXd half = Eigen::RowVectorXd::Zero(dynamics.dim());
  Index first = 0;
  Index factor = 0;
  for (const Noise& noise : dynamics.noises) {
    if (noise.stepwise) break;
    const Vector shape = noise.grid.array().pow(exponent);
    double squares = shape[0] * shape[0] / noise.grid[0];
    for (Index k = 1; k < shape.size(); ++k) {
      squares += std::pow(shape[k] - shape[k - 1], 2) / (noise.grid[k] - noise.grid[k - 1]);
    }
    half.segment(first, noise.dim()) = (mix.normalized().segment(factor, noise.factors) *
                                        shape.transpose() / std::sqrt(4 * squares))
                                           .reshaped();
    first += noise.dim();
    factor += noise.factors;
  }
  const Matrix paths = dynamics.lognormal ? Matrix(0 * half) : setting.plain_draws.pilot();
  Vector move =
      (dynamics.log_prices(paths.rowwise() + half) - dynamics.log_prices(paths.rowwise() - half))
          .colwise()
          .mean();
  move.tail(dynamics.columns - dynamics.observed).setZero();
  return move;
}

/// The least oblique of the leading factors and some random mixtures. Each factor is perturbed, so
/// that none is exactly tangent to a discontinuity.
inline Vector crossing_direction(const SwitchingSurfaces& jumps, const Setting& setting) {
  constexpr Index pure = 3;
  constexpr double perturbation = 0.05;
  Index factors = 0;
  for (const Noise& noise : setting.dynamics->noises) factors += noise.stepwise ? 0 : noise.factors;
  const Index tries = factors == 1 ? 1 : 12;
  Matrix mixes = cube_points(IID(), replicate_key(1, pilot_replicate), tries, factors, 1);
  to_normal(mixes, mixes);
  Vector best;
  double least = infinity;
  for (Index k = 0; k < tries; ++k) {
    Vector mix = mixes.row(k).normalized();
    if (k < std::min(pure, factors)) mix = perturbation * mix + Vector::Unit(mix.size(), k);
    const Vector direction = drifted(setting, mix);
    const double obliqueness = jumps.obliqueness(direction);
    if (k == 0 || obliqueness < least) std::tie(best, least) = std::tie(direction, obliqueness);
  }
  return best;
}

/// The same for a value's jumps, or if it has none its kinks.
inline Vector crossing_direction(const Symbol& value, Setting& setting) {
  const Graph graph({value});
  const Indices jumps = graph.jumps();
  return crossing_direction(
      SwitchingSurfaces(graph, jumps.empty() ? graph.kinks() : jumps, setting), setting);
}

/// Detects a ramp built from kinks that is so steep that few paths land on it. It scans lines
/// through some paths for an increment much larger than its neighbours.
inline bool is_steep(const Symbol& value, Setting& setting) {
  constexpr Index paths = 16;
  constexpr Index steps = 256;
  constexpr double reach = 1.3;  // standard deviations each way
  constexpr double rounding = 1e-9;
  if (Graph({value}).kinks().empty()) return false;
  const Tape tape({value}, setting.known.values());
  const Matrix line =
      Vector::LinSpaced(steps, -reach, reach) * crossing_direction(value, setting).transpose();
  for (Index p = 0; p < paths; ++p) {
    const Vector f = tape(line.rowwise() + setting.pilot_log_prices().row(p));
    const Vector changes = (f.tail(steps - 1) - f.head(steps - 1)).cwiseAbs();
    const double least = rounding * largest_magnitude(f);
    for (Index k = 2; k + 2 < changes.size(); ++k) {
      if (changes[k] > 2 * (changes[k - 2] + changes[k + 2]) + least) return true;
    }
  }
  return false;
}

/// Preintegrating almost parallel to a discontinuity would leave rare, huge derivatives.
inline bool crosses_jumps(const Symbol& value, const Vector& move, Setting& setting) {
  constexpr double gain = 10;  // the gain over a secant in the same direction
  const Graph graph({value});
  if (graph.jumps().empty()) return true;
  const SwitchingSurfaces jumps(graph, graph.jumps(), setting);
  const double own = jumps.obliqueness(move);
  return own < max_obliqueness ||
         own < gain * jumps.obliqueness(crossing_direction(jumps, setting));
}

}  // namespace lowvar::detail
