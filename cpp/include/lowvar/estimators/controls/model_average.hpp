// The automatic coefficient under replication: an average over models of the replicate means.
#pragma once

#include "lowvar/core/special/elementary.hpp"
#include "lowvar/core/special/log_sum_exp.hpp"
#include "lowvar/estimators/controls/control_problem.hpp"

namespace lowvar::detail {

class ModelAverage {
 public:
  /// The first two models fit nothing to the replicate means.
  ModelAverage(const ControlProblem& problem, Index output, Candidate none, Candidate mc)
      : problem_(problem), output_(output), models_{std::move(none), std::move(mc)} {}

  /// The Monte Carlo coefficient times one fitted factor.
  void add_rescaled() {
    const Observations& errors = problem_.errors();
    const Vector direction = models_[1].beta;
    const Vector noise = Vector::Constant(1, direction.cwiseAbs().dot(errors.noise));
    add_regression(LeastSquares(errors.x() * direction, noise),
                   Vector::Constant(1, direction.dot(problem_.gap())));
    Candidate& c = models_.back();
    c.beta = Vector(c.beta[0] * direction);
    c.beta_error = Vector(c.beta_error[0] * direction.cwiseAbs());
  }

  void add_regression(const LeastSquares& fit, const Vector& at) {
    Candidate c = problem_.regressed(output_, fit, at);
    if (c.degrees > 2 && fit.rank() > 0) allow_for_leverage(c, fit, at);
    models_.push_back(std::move(c));
  }

  /// Weights each model by w = exp(-AICc / 2). The error, sum of w sqrt(error^2 + (estimate -
  /// average)^2), counts the disagreement between the models (Buckland, Burnham and Augustin 1997).
  Candidate average() const {
    const double count = problem_.errors().count;
    Vector scores(length(models_));
    for (Index m = 0; m < scores.size(); ++m) {
      const double fitted = count - 1 - models_[m].degrees;
      const double penalty = fitted == 0 ? 0 : fitted * count / (models_[m].degrees - 2);
      scores[m] = -(count - 1) * std::log(stable_norm(models_[m].residuals) + 1e-100) - penalty;
    }
    const Vector weights = exp_or_zero(scores.array() - log_sum_exp(scores));
    const Vector zero = Vector::Zero(problem_.controls());
    Candidate c{zero, zero, 0, 0, 0, Vector::Zero(models_[0].residuals.size())};
    for (Index m = 0; m < weights.size(); ++m) {
      c.beta += weights[m] * models_[m].beta;
      c.residuals += weights[m] * models_[m].residuals;
      c.shift += weights[m] * models_[m].shift;
      c.degrees += weights[m] * models_[m].degrees;
    }
    for (Index m = 0; m < weights.size(); ++m) {
      c.error += weights[m] * std::hypot(models_[m].error, models_[m].shift - c.shift);
      for (Index j = 0; j < zero.size(); ++j) {
        c.beta_error[j] += weights[m] * std::hypot(m == 0 ? 0 : models_[m].beta_error[j],
                                                   models_[m].beta[j] - c.beta[j]);
      }
    }
    return c;
  }

 private:
  /// The textbook error assumes normal replicate means. Skewed ones give a few of
  /// them much leverage, which the jackknife sees: leaving out replicate r moves the estimate by
  /// its weight times its residual over 1 - leverage.
  void allow_for_leverage(Candidate& c, const LeastSquares& fit, const Vector& at) const {
    constexpr double least_freedom = 1e-6;  // at a leverage of 1 the residual is only rounding
    const double n = real(c.residuals.size());
    const Matrix& rows = fit.whitened_rows();
    const Eigen::ArrayXd weights = 1 / n - (rows * fit.whitened(at)).array();
    const Eigen::ArrayXd freedom = 1 - 1 / n - rows.rowwise().squaredNorm().array();
    const Vector changes = weights * c.residuals.array() / freedom.max(least_freedom);
    c.error = std::max(c.error, stable_norm(changes) * std::sqrt((n - 1) / n));
    if (lies_on_a_curve(c)) {
      c.error = std::max(c.error, std::min(models_[0].error, models_[1].error));
    }
  }

  /// Where one random number decides a replicate, as for a lattice in one dimension, the residuals
  /// are a smooth function of the fitted values and no measure of the error. An F test of a cubic.
  bool lies_on_a_curve(const Candidate& c) const {
    constexpr double significance = 1e-3;  // a false alarm only widens the error
    constexpr double exact_fit = 1e-9;     // smaller residuals are rounding
    const Vector fitted = models_[0].residuals - c.residuals;
    const double size = stable_norm(fitted);
    const double unexplained = stable_norm(c.residuals);
    if (size == 0 || unexplained < exact_fit * size) return false;
    Matrix powers = Matrix::Ones(fitted.size(), 4);
    for (Index k = 1; k < 4; ++k) powers.col(k) = powers.col(k - 1).cwiseProduct(fitted) / size;
    const Vector rest = LeastSquares(powers, Vector::Zero(4)).residuals(c.residuals);
    return std::pow(stable_norm(rest) / unexplained, c.degrees - 2) < significance;
  }

  const ControlProblem& problem_;
  Index output_;
  std::vector<Candidate> models_;
};

}  // namespace lowvar::detail
