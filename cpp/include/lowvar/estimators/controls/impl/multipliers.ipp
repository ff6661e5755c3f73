#pragma once

#include "lowvar/core/algebra/linear_algebra.hpp"
#include "lowvar/estimators/controls/multipliers.hpp"
#include "lowvar/platform/interrupt.hpp"

namespace lowvar::detail {

LOWVAR_INLINE SymmetricSolver Linearization::solver() const {
  constexpr double redundancy = 1e-12;  // a Gram matrix cannot resolve anything smaller
  const Index others = jacobian.rows() - multipliers;
  Indices kept = first_indices(others);
  for (const Index l :
       independent_variables(-jacobian.bottomRightCorner(multipliers, multipliers), redundancy)) {
    kept.push_back(others + l);
  }
  return {jacobian, std::move(kept)};
}

LOWVAR_INLINE Vector solve_multipliers(
    Vector x, const std::function<std::optional<Linearization>(const Vector&)>& linearize,
    const char* remedy) {
  // A distance is a squared number of standard errors, so these do not depend on n or on scale.
  constexpr double tolerance = 1e-15;
  constexpr double quadratic = 1e-8;  // below this, only rounding stops quadratic convergence
  constexpr int max_steps = 80;       // a root that exists is reached long before
  constexpr int max_halvings = 40;
  std::optional<Linearization> current = linearize(x);
  for (int iteration = 0; current && iteration < max_steps; ++iteration) {
    const SymmetricSolver solver = current->solver();
    const double distance = solver.inverse_quadratic_form(current->residual);
    if (distance < tolerance) return x;
    const Vector step = solver.solve(current->residual);
    current.reset();
    for (int halvings = 0; halvings < max_halvings && !current; ++halvings) {
      poll_interrupt();
      Vector trial = x - std::ldexp(1.0, -halvings) * step;
      current = linearize(trial);
      const double reached = current ? solver.inverse_quadratic_form(current->residual) : infinity;
      if (distance < quadratic && reached > distance / 4 && reached < 10 * quadratic) return trial;
      if (reached < distance) {
        x = trial;
      } else {
        current.reset();
      }
    }
  }
  throw ConvergenceError(
      text("no positive weights on this sample can meet the constraints: the known values lie "
           "outside what the draws span. Check them, draw more, or use the regression estimator, ",
           remedy));
}

LOWVAR_INLINE Vector likelihood_weights(const Matrix& g) {
  Vector weights;
  const auto linearize = [&](const Vector& delta) -> std::optional<Linearization> {
    const Eigen::ArrayXd denominators = 1 + (g * delta).array();
    if (denominators.minCoeff() <= 0) return std::nullopt;
    weights = denominators.inverse();
    const Matrix scores = weights.asDiagonal() * g;
    return Linearization{-product(scores.transpose(), scores), g.transpose() * weights, g.cols()};
  };
  solve_multipliers(Vector::Zero(g.cols()), linearize, "coefficient \"mc\"");
  return weights / weights.sum();
}

}  // namespace lowvar::detail
