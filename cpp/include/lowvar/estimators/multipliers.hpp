// Newton's method for the multipliers of a likelihood under linear constraints (Tan 2004).
#pragma once

#include <functional>
#include <optional>

#include "lowvar/core/parallel.hpp"
#include "lowvar/core/symmetric.hpp"

namespace lowvar::detail {

/// The estimating equations at some point: the Newton step solves slope * step = -residual.
struct Linearization {
  Matrix slope;
  Vector residual;
};

/// Constraints closer than this to being redundant are dropped.
inline constexpr double redundancy = 1e-12;

/// `linearize` gives nothing where a weight would not be positive. It is last called at the root.
LOWVAR_BOOKKEEPING inline Vector solve_multipliers(
    Vector x, const std::function<std::optional<Linearization>(const Vector&)>& linearize,
    const char* remedy) {
  std::optional<Linearization> here = linearize(x);
  for (int iteration = 0; here && iteration < 80; ++iteration) {
    const SymmetricSolver solver(here->slope, redundancy);
    // In units of the variance of the solution, so the test below does not depend on n or on scale.
    const double distance = solver.squared_size(here->residual);
    if (distance < 1e-15) return x;
    const Vector step = solver.solve(here->residual);
    here.reset();
    for (int halvings = 0; halvings < 40 && !here; ++halvings) {
      poll_interrupt();
      Vector trial = x;
      add_scaled(trial.data(), -std::ldexp(1.0, -halvings), step.data(), x.size());
      here = linearize(trial);
      const double reached = here ? solver.squared_size(here->residual) : infinity;
      if (distance < 1e-8 && reached > distance / 4 && reached < 1e-7) {
        return trial;  // rounding's floor
      }
      if (reached < distance) {
        x = trial;
      } else {
        here.reset();
      }
    }
  }
  throw ConvergenceError(
      text("no positive weights on this sample can meet the constraints: the known values lie "
           "outside what the draws span. Check them, draw more, or use the regression estimator, ",
           remedy));
}

/// Weights 1 / (n (1 + delta . g_i)), which sum to 1 and give each column of g the mean 0.
inline Vector likelihood_weights(const Matrix& g) {
  const Index n = g.rows();
  Vector weights(n);
  const auto linearize = [&](const Vector& delta) -> std::optional<Linearization> {
    entries(weights).fill(1);
    for (Index j = 0; j < g.cols(); ++j) add_scaled(weights.data(), delta[j], column(g, j), n);
    if (range_of(weights.data(), n).low <= 0) return std::nullopt;
    map_packs(n, weights.data(), [](Pack d) { return 1.0 / d; }, weights.data());
    Matrix scores(n, g.cols());
    for (Index j = 0; j < g.cols(); ++j) {
      map_packs(
          n, column(scores, j), [](Pack a, Pack w) { return a * w; }, column(g, j), weights.data());
    }
    return Linearization{scaled(cross(scores, scores), -1), cross(g, weights)};
  };
  solve_multipliers(zeros(g.cols()), linearize, "coefficient \"mc\"");
  scale(weights.data(), 1 / sum(weights.data(), n), n);
  return weights;
}

}  // namespace lowvar::detail
