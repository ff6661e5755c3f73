// Finds the modes that a mixture lacks, by local optimization from poorly fitted points. Weights
// cannot: the best early point near one mode may be e^20 times lower than that near another.
#pragma once

#include "lowvar/adaptation/fitting/mixture_fit.hpp"
#include "lowvar/core/loops.hpp"
#include "lowvar/core/special/normal.hpp"

namespace lowvar::detail {

/// Each row costs an evaluation of the user's function.
using LogDensity = std::function<Vector(const Matrix&)>;

/// A mode, or an iterate on the way to one. The scales come from the diagonal of the Hessian.
struct Mode {
  Gaussian law;
  double log_density;

  /// Laplace's approximation.
  double log_mass() const {
    return log_density + law.log_determinant() + real(law.dim()) * log_sqrt_two_pi;
  }
};

/// Newton's method with a diagonal finite-difference Hessian and a line search.
class NewtonAscent {
 public:
  explicit NewtonAscent(LogDensity log_density) : log_density_(std::move(log_density)) {}

  /// Whether the density dips significantly on the segment from `from` to `goal`.
  bool has_valley(const Mode& from, const Vector& goal) const {
    constexpr double clearly = 1;
    Matrix segment(trials, goal.size());
    for (Index t = 0; t < trials; ++t) {
      segment.row(t) = Vector(from.law.mean + real(t + 1) / (trials + 1) * (goal - from.law.mean));
    }
    return log_density_(segment).minCoeff() < from.log_density - clearly;
  }

  static Index cost_of_step(Index dim) { return 2 * dim + trials; }

  /// Advances each iterate, and returns the gains in log density.
  Vector step(std::vector<Mode>& iterates) const {
    const Index dim = iterates[0].law.dim();
    Matrix stencil(length(iterates) * 2 * dim, dim);
    for (Index k = 0; k < length(iterates); ++k) {
      auto own = stencil.middleRows(k * 2 * dim, 2 * dim);
      own.rowwise() = iterates[k].law.mean.transpose();
      own.topRows(dim).diagonal() += spacing * iterates[k].law.scales;
      own.bottomRows(dim).diagonal() -= spacing * iterates[k].law.scales;
    }
    const Vector nearby = log_density_(stencil);
    Matrix line_points(length(iterates) * trials, dim);
    for (Index k = 0; k < length(iterates); ++k) {
      const Vector move = newton_move(nearby.segment(k * 2 * dim, 2 * dim), iterates[k]);
      for (Index t = 0; t < trials; ++t) {
        line_points.row(k * trials + t) = Vector(iterates[k].law.mean + lengths[t] * move);
      }
    }
    const Vector reached = log_density_(line_points);
    Vector gains = Vector::Zero(length(iterates));
    for (Index i = 0; i < reached.size(); ++i) {
      Mode& iterate = iterates[i / trials];
      if (!(reached[i] > iterate.log_density)) continue;
      gains[i / trials] += reached[i] - std::exchange(iterate.log_density, reached[i]);
      iterate.law.mean = line_points.row(i);
    }
    return gains;
  }

 private:
  static constexpr double spacing = 0.05;  // in scales; large enough for single precision
  static constexpr Index trials = 5;
  static constexpr double lengths[trials] = {0.06, 0.2, 0.5, 1, 2};

  /// `nearby` holds the values a step up each axis, then a step down each. Also updates the scales.
  static Vector newton_move(const Vector& nearby, Mode& iterate) {
    constexpr double longest = 1.5;  // per axis, in normal scores
    Vector& scales = iterate.law.scales;
    Vector move = Vector::Zero(scales.size());
    for (Index j = 0; j < move.size(); ++j) {
      const double h = spacing * scales[j];
      const double up = nearby[j] - iterate.log_density;
      const double down = nearby[move.size() + j] - iterate.log_density;
      if (!std::isfinite(up + down)) continue;  // at the boundary of an event
      const double precision = std::max(-(up + down) / (h * h), 1.0);
      scales[j] = 1 / std::sqrt(precision);
      move[j] = (up - down) / (2 * h * precision);
    }
    return move / std::max(largest_magnitude(move) / longest, 1.0);
  }

  LogDensity log_density_;
};

/// Multistart optimization, in batches. The density must be normalized to match the fit.
class ModeSearch {
 public:
  ModeSearch(GaussianMixture fit, LogDensity log_density)
      : fit_(std::move(fit)),
        background_(std::exchange(fit_.background, 0)),
        ascent_(std::move(log_density)) {}

  /// Uses at most `budget` evaluations for the Newton steps.
  std::vector<Mode> find(Matrix starts, Vector log_densities, Index budget) {
    constexpr Index max_starts = 32;
    constexpr Index steps_per_start = 5;  // budgeted for each start
    constexpr int max_steps = 10;
    constexpr double tolerance = 0.3;  // gain in log density
    const Index cost = NewtonAscent::cost_of_step(starts.cols());
    for (Index before = -1; before < length(found_) && fit_.size() < max_components;) {
      before = length(found_);
      const Vector excesses = log_densities - fit_.log_density(starts);
      const Indices rows = rows_where(excesses.array() > unexplained);
      if (rows.empty()) break;
      starts = Matrix(starts(rows, Eigen::indexing::all));
      log_densities = Vector(log_densities(rows));
      std::vector<Mode> iterates = worst_explained(
          starts, log_densities, std::min(max_starts, budget / (steps_per_start * cost)));
      for (int step = 1; !iterates.empty(); ++step) {
        const Vector gains = ascent_.step(iterates);
        budget -= cost * length(iterates);
        std::vector<Mode> unconverged;
        for (Index k = 0; k < length(iterates); ++k) {
          const double fitted = fit_.log_density(iterates[k].law.mean.transpose())[0];
          if (iterates[k].log_density - fitted < unexplained) continue;
          if (gains[k] > tolerance && step < max_steps &&
              cost * (length(unconverged) + 1) <= budget) {
            unconverged.push_back(iterates[k]);
          } else {
            keep_if_new(iterates[k]);
          }
        }
        iterates = std::move(unconverged);
      }
    }
    return found_;
  }

 private:
  static constexpr double unexplained = 4;  // log(density / fit) at a poorly fitted point

  /// The larger of the fit and its analogue on the cube, since a peak that is Gaussian on the cube
  /// has much heavier tails in normal scores.
  Vector log_envelope(const Matrix& scores) const {
    Matrix cube(scores.rows(), scores.cols());
    map_wide(cube.size(), cube.data(), [](const auto& z) { return normal_cdf(z); }, scores.data());
    GaussianMixture on_cube = fit_;
    for (Gaussian& law : on_cube.laws) {
      for (Index j = 0; j < law.dim(); ++j) {
        law.scales[j] *= std::exp(-std::min(law.mean[j] * law.mean[j] / 2, 30.0) - log_sqrt_two_pi);
        law.mean[j] = normal_cdf(law.mean[j]);
      }
    }
    const Vector log_jacobians = Gaussian::spherical(scores.cols()).log_density(scores);
    return fit_.log_density(scores).cwiseMax(on_cube.log_density(cube) + log_jacobians);
  }

  /// The starts whose density most exceeds the fit, relative to the fit's drop from its maximum.
  /// Sets their log densities to -infinity, so that each is used once.
  std::vector<Mode> worst_explained(const Matrix& starts, Vector& log_densities,
                                    Index count) const {
    constexpr double first_width = 0.2;
    const Eigen::ArrayXd explained = log_envelope(starts);
    double top = explained.maxCoeff();
    for (const Gaussian& law : fit_.laws) {
      top = std::max(top, fit_.log_density(law.mean.transpose())[0]);
    }
    Vector priorities = (log_densities.array() - explained - unexplained) / (top - explained + 1);
    std::vector<Mode> iterates;
    for (Index row = 0; length(iterates) < count && priorities.maxCoeff(&row) > 0;) {
      iterates.push_back({Gaussian::spherical(starts.cols(), first_width), log_densities[row]});
      iterates.back().law.mean = starts.row(row);
      priorities[row] = log_densities[row] = -infinity;
    }
    return iterates;
  }

  void keep_if_new(const Mode& mode) {
    constexpr double min_mass = 1e-7;
    const double of_background =
        std::log(background_) +
        Gaussian::spherical(mode.law.dim()).log_density(mode.law.mean.transpose())[0];
    if (mode.log_mass() < std::log(min_mass) || fit_.size() == max_components ||
        mode.log_density < of_background + unexplained) {
      return;
    }
    // With no valley in between, the iterate has merely stalled on the side of a known mode.
    Index nearest = 0;
    fit_.log_terms(mode.law.mean.transpose()).row(0).maxCoeff(&nearest);
    if (!ascent_.has_valley(mode, fit_.laws[nearest].mean)) return;
    found_.push_back(mode);
    fit_.laws.push_back(mode.law);
    fit_.masses.push_back(std::exp(std::min(mode.log_mass(), 600.0)));
  }

  GaussianMixture fit_;  // includes the new modes; omits the background, which would mask them
  double background_;
  NewtonAscent ascent_;
  std::vector<Mode> found_;
};

}  // namespace lowvar::detail
