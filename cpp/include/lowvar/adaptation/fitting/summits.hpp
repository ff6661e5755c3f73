// Peaks that a fitted mixture lacks. Weights cannot find them: the best early point on one peak may
// be e^20 times lower than that on another. So points that the fit does not explain climb uphill.
#pragma once

#include "lowvar/adaptation/fitting/mixture_fit.hpp"
#include "lowvar/core/loops.hpp"
#include "lowvar/core/special/normal.hpp"

namespace lowvar::detail {

/// The log of a density at each row, which costs evaluations of the user's function.
using LogDensity = std::function<Vector(const Matrix&)>;

/// Where a climber stands, with the widths that the curvature along each axis gives.
struct Summit {
  Gaussian law;
  double log_density;

  /// Laplace's approximation.
  double log_mass() const {
    return log_density + law.log_determinant() + real(law.dim()) * log_sqrt_two_pi;
  }
};

/// Newton steps along each axis apart, with a search on the line that they give.
class Ascent {
 public:
  explicit Ascent(LogDensity log_density) : log_density_(std::move(log_density)) {}

  /// Whether the straight way to `goal` leads clearly lower at some point.
  bool descends(const Summit& from, const Vector& goal) const {
    constexpr double clearly = 1;
    Matrix way(trials, goal.size());
    for (Index t = 0; t < trials; ++t) {
      way.row(t) = Vector(from.law.mean + real(t + 1) / (trials + 1) * (goal - from.law.mean));
    }
    return log_density_(way).minCoeff() < from.log_density - clearly;
  }

  static Index cost_of_step(Index dim) { return 2 * dim + trials; }

  /// Moves each climber, and returns what each gained.
  Vector step(std::vector<Summit>& climbers) const {
    const Index dim = climbers[0].law.dim();
    Matrix around(length(climbers) * 2 * dim, dim);
    for (Index k = 0; k < length(climbers); ++k) {
      auto own = around.middleRows(k * 2 * dim, 2 * dim);
      own.rowwise() = climbers[k].law.mean.transpose();
      own.topRows(dim).diagonal() += spacing * climbers[k].law.scales;
      own.bottomRows(dim).diagonal() -= spacing * climbers[k].law.scales;
    }
    const Vector nearby = log_density_(around);
    Matrix ahead(length(climbers) * trials, dim);
    for (Index k = 0; k < length(climbers); ++k) {
      const Vector move = newton_move(nearby.segment(k * 2 * dim, 2 * dim), climbers[k]);
      for (Index t = 0; t < trials; ++t) {
        ahead.row(k * trials + t) = Vector(climbers[k].law.mean + lengths[t] * move);
      }
    }
    const Vector reached = log_density_(ahead);
    Vector gains = Vector::Zero(length(climbers));
    for (Index i = 0; i < reached.size(); ++i) {
      Summit& climber = climbers[i / trials];
      if (!(reached[i] > climber.log_density)) continue;
      gains[i / trials] += reached[i] - std::exchange(climber.log_density, reached[i]);
      climber.law.mean = ahead.row(i);
    }
    return gains;
  }

 private:
  static constexpr double spacing = 0.05;  // of a width; values in single precision can resolve it
  static constexpr Index trials = 5;
  static constexpr double lengths[trials] = {0.06, 0.2, 0.5, 1, 2};

  /// From the values a step up each axis, and then a step down each. Sets the widths too.
  static Vector newton_move(const Vector& nearby, Summit& climber) {
    constexpr double longest = 1.5;  // along an axis; a normal score has the deviation 1
    Vector& scales = climber.law.scales;
    Vector move = Vector::Zero(scales.size());
    for (Index j = 0; j < move.size(); ++j) {
      const double h = spacing * scales[j];
      const double up = nearby[j] - climber.log_density;
      const double down = nearby[move.size() + j] - climber.log_density;
      if (!std::isfinite(up + down)) continue;  // at the edge of an event
      const double precision = std::max(-(up + down) / (h * h), 1.0);
      scales[j] = 1 / std::sqrt(precision);
      move[j] = (up - down) / (2 * h * precision);
    }
    return move / std::max(largest_magnitude(move) / longest, 1.0);
  }

  LogDensity log_density_;
};

/// Climbs from the points that a fit explains worst, in waves. The density has the mass 1 as far as
/// the fit knows.
class Survey {
 public:
  Survey(GaussianMixture fit, LogDensity log_density)
      : fit_(std::move(fit)),
        background_(std::exchange(fit_.background, 0)),
        ascent_(std::move(log_density)) {}

  /// `starts` have the given log densities. The steps take at most `budget` evaluations.
  std::vector<Summit> summits(Matrix starts, Vector log_densities, Index budget) {
    constexpr Index most_climbers = 32;
    constexpr Index steps_in_hand = 5;  // for each climber that starts
    constexpr int most_steps = 10;
    constexpr double arrived = 0.3;  // the last gain
    const Index cost = Ascent::cost_of_step(starts.cols());
    for (Index before = -1; before < length(found_) && fit_.size() < most_components;) {
      before = length(found_);
      drop_explained(starts, log_densities);
      if (starts.rows() == 0) break;
      std::vector<Summit> climbers = worst_explained(
          starts, log_densities, std::min(most_climbers, budget / (steps_in_hand * cost)));
      for (int step = 1; !climbers.empty(); ++step) {
        const Vector gains = ascent_.step(climbers);
        budget -= cost * length(climbers);
        std::vector<Summit> going_on;
        for (Index k = 0; k < length(climbers); ++k) {
          if (excess(climbers[k]) < unexplained) continue;
          if (gains[k] > arrived && step < most_steps && cost * (length(going_on) + 1) <= budget) {
            going_on.push_back(climbers[k]);
          } else {
            keep_if_new(climbers[k]);
          }
        }
        climbers = std::move(going_on);
      }
    }
    return found_;
  }

 private:
  static constexpr double unexplained = 4;  // the log of the density over the fit

  double excess(const Summit& at) const {
    return at.log_density - fit_.log_density(at.law.mean.transpose())[0];
  }

  void drop_explained(Matrix& starts, Vector& log_densities) const {
    const Vector excesses = log_densities - fit_.log_density(starts);
    Indices rows;
    for (Index i = 0; i < excesses.size(); ++i) {
      if (excesses[i] > unexplained) rows.push_back(i);
    }
    starts = Matrix(starts(rows, Eigen::indexing::all));
    log_densities = Vector(log_densities(rows));
  }

  /// A peak that is normal on the cube has far heavier tails in normal scores, so they too explain.
  Vector widest_explanation(const Matrix& scores) const {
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

  /// Those that have fallen least from the top, beside what the fit foretells. Each start is taken
  /// once: its log density is struck out.
  std::vector<Summit> worst_explained(const Matrix& starts, Vector& log_densities,
                                      Index count) const {
    constexpr double first_width = 0.2;
    const Eigen::ArrayXd explained = widest_explanation(starts);
    double top = explained.maxCoeff();
    for (const Gaussian& law : fit_.laws) {
      top = std::max(top, fit_.log_density(law.mean.transpose())[0]);
    }
    Vector surprises = (log_densities.array() - explained - unexplained) / (top - explained + 1);
    std::vector<Summit> climbers;
    for (Index row = 0; length(climbers) < count && surprises.maxCoeff(&row) > 0;) {
      climbers.push_back({Gaussian::spherical(starts.cols(), first_width), log_densities[row]});
      climbers.back().law.mean = starts.row(row);
      surprises[row] = log_densities[row] = -infinity;
    }
    return climbers;
  }

  void keep_if_new(const Summit& summit) {
    constexpr double least_mass = 1e-7;
    const double of_background =
        std::log(background_) +
        Gaussian::spherical(summit.law.dim()).log_density(summit.law.mean.transpose())[0];
    if (summit.log_mass() < std::log(least_mass) || fit_.size() == most_components ||
        summit.log_density < of_background + unexplained) {
      return;
    }
    // A climber that has only stalled on the flank of a fitted peak sees the way to it rise.
    Index nearest = 0;
    fit_.log_terms(summit.law.mean.transpose()).row(0).maxCoeff(&nearest);
    if (!ascent_.descends(summit, fit_.laws[nearest].mean)) return;
    found_.push_back(summit);
    fit_.laws.push_back(summit.law);
    fit_.masses.push_back(std::exp(std::min(summit.log_mass(), 600.0)));
  }

  GaussianMixture fit_;  // with the summits, and without the background, which would explain all
  double background_;
  Ascent ascent_;
  std::vector<Summit> found_;
};

}  // namespace lowvar::detail
