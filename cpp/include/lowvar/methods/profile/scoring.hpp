// Fisher scoring for the profile likelihood, with Levenberg-Marquardt damping.
#pragma once

#include "lowvar/core/algebra/linear_algebra.hpp"
#include "lowvar/core/algebra/symmetric_solver.hpp"
#include "lowvar/methods/profile/two_samples.hpp"

namespace lowvar::detail {

/// The score and the Fisher information for the parameters `free`.
struct Scores {
  Matrix slopes;  // d eta / d theta with alpha profiled out; a row for each point
  Vector gradient;
  Matrix information;

  Scores(const TwoSamples& samples, const ProfilePoint& point, const Indices& free,
         const Vector& steps)
      : slopes(point.chances.size(), length(free)) {
    const Vector weights = (point.chances * (1 - point.chances)).max(1e-200);
    for (Index k = 0; k < slopes.cols(); ++k) {
      slopes.col(k) = samples.slope(point, free[k], steps[k]);
      slopes.col(k).array() -= weights.dot(slopes.col(k)) / weights.sum();
    }
    Vector residuals = -point.chances;
    residuals.head(samples.data()).array() += 1;
    gradient = slopes.transpose() * residuals;
    information = products(weights);
  }

  Matrix products(const Vector& weights) const {
    return product(slopes.transpose(), weights.asDiagonal() * slopes);
  }
};

inline constexpr double collinear_scores = 1e-12;

inline Vector scoring_step(const Matrix& information, const Vector& gradient) {
  return SymmetricSolver(information, independent_variables(information, collinear_scores))
      .solve(gradient);
}

struct ProfileMaximum {
  ProfilePoint point;
  Scores scores;
};

/// `free` must not be empty.
inline ProfileMaximum maximize(const TwoSamples& samples, ProfilePoint point, const Indices& free) {
  constexpr int max_steps = 200;
  // Squared distances from the maximum, in standard errors.
  constexpr double tolerance = 1e-10;
  constexpr double loose_tolerance = 1e-3;  // accepted if rounding prevents further progress
  const Vector start = point.theta(free);
  // The change in log q that balances a central difference's rounding and truncation errors.
  const auto log_q_step = [&] { return std::cbrt(std::max(point.rounding, 1e-14)); };
  Vector steps = log_q_step() * (start.array() == 0).select(1, start.cwiseAbs());
  double damping = 1e-3;
  for (int step = 0; step < max_steps; ++step) {
    Scores scores(samples, point, free, steps);
    const Vector squares = scores.slopes.topRows(samples.data()).colwise().squaredNorm();
    // Far from the maximum the samples separate completely: the information is 0, the score is not.
    const double distance =
        std::max(scores.gradient.dot(scoring_step(scores.information, scores.gradient)),
                 (squares.array() > 0)
                     .select(scores.gradient.array().square() / squares.array(), 0)
                     .maxCoeff());
    if (distance < tolerance && step > 0) return {std::move(point), std::move(scores)};
    for (Index k = 0; k < steps.size(); ++k) {
      if (squares[k] > 0) steps[k] = log_q_step() * std::sqrt(real(samples.data()) / squares[k]);
      steps[k] = std::max(steps[k], 1e-10 * std::abs(point.theta[free[k]]));
    }
    for (;; damping = std::max(10 * damping, 1e-4)) {
      Matrix damped = scores.information;
      damped.diagonal() += damping * squares;
      Vector theta = point.theta;
      const Vector move = scoring_step(damped, scores.gradient);
      theta(free) += move;
      ProfilePoint trial = theta.allFinite() ? samples.at(theta) : ProfilePoint{theta};
      // Armijo's condition, which rejects a jump to a distant plateau.
      constexpr double armijo = 0.1;
      if (trial.log_likelihood >
          point.log_likelihood + armijo * std::abs(move.dot(scores.gradient))) {
        point = std::move(trial);
        damping /= 30;
        break;
      }
      if (distance < loose_tolerance && step == 0) break;  // redo the differences with better steps
      if (distance < loose_tolerance) return {std::move(point), std::move(scores)};
      if (damping > 1e12) {
        throw ConvergenceError(
            text("the likelihood has no smooth maximum near theta = ", listed(point.theta),
                 "; try another start, or a reference that resembles the data"));
      }
    }
  }
  throw ConvergenceError(text("theta had not converged, at ", listed(point.theta), ", after ",
                              max_steps,
                              " steps; try another start, or check that the data identify it"));
}

}  // namespace lowvar::detail
