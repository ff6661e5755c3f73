// The automatic coefficient under replication: an average over models of the replicate means.
#pragma once

#include "lowvar/estimators/control_problem.hpp"

namespace lowvar::detail {

class ModelAverage {
 public:
  /// The first two models fit nothing to the replicate means.
  LOWVAR_BOOKKEEPING ModelAverage(const ControlProblem& problem, Index output, Candidate none,
                                  Candidate mc)
      : problem_(problem), output_(output), models_{std::move(none), std::move(mc)} {}

  /// The Monte Carlo coefficient times one fitted factor.
  LOWVAR_BOOKKEEPING void add_stretched() {
    const Observations& errors = problem_.errors();
    const Vector direction = models_[1].beta;
    double noise = 0;
    for (Index j = 0; j < direction.size(); ++j) noise += std::abs(direction[j]) * errors.noise[j];
    add_regression(LeastSquares(product(errors.x(), direction), filled(1, noise)),
                   cross(direction, problem_.gap()));
    Candidate& c = models_.back();
    const double factor = c.beta[0];
    const double factor_error = c.beta_error[0];
    c.beta = c.beta_error = direction;
    scale(c.beta.data(), factor, direction.size());
    for (double& error : c.beta_error) error = std::abs(error) * factor_error;
  }

  LOWVAR_BOOKKEEPING void add_regression(const LeastSquares& fit, const Vector& at) {
    Candidate c = problem_.regressed(output_, fit, at);
    if (c.degrees > 2 && fit.rank() > 0) guard(c, fit, at);
    models_.push_back(std::move(c));
  }

  /// Weights each model by exp(-AICc / 2). The error is that of Buckland, Burnham and Augustin
  /// (1997), which counts the disagreement between the models.
  LOWVAR_BOOKKEEPING Candidate average() const {
    const double count = problem_.errors().count;
    Vector scores(length(models_));
    for (Index m = 0; m < scores.size(); ++m) {
      const double fitted = count - 1 - models_[m].degrees;
      const double penalty = fitted == 0 ? 0 : fitted * count / (models_[m].degrees - 2);
      scores[m] = -(count - 1) * std::log(norm(models_[m].residuals) + 1e-100) - penalty;
    }
    const double total = log_sum_exp(scores.data(), scores.size());
    const Index controls = problem_.controls();
    Candidate c{zeros(controls), zeros(controls), 0, 0, 0, zeros(models_[0].residuals.size())};
    for (Index m = 0; m < scores.size(); ++m) {
      const double weight = scores[m] = std::exp(scores[m] - total);
      add_scaled(c.beta.data(), weight, models_[m].beta.data(), controls);
      add_scaled(c.residuals.data(), weight, models_[m].residuals.data(), c.residuals.size());
      c.shift += weight * models_[m].shift;
      c.degrees += weight * models_[m].degrees;
    }
    for (Index m = 0; m < scores.size(); ++m) {
      c.error += scores[m] * std::hypot(models_[m].error, models_[m].shift - c.shift);
      for (Index j = 0; j < controls; ++j) {
        c.beta_error[j] += scores[m] * std::hypot(m == 0 ? 0 : models_[m].beta_error[j],
                                                  models_[m].beta[j] - c.beta[j]);
      }
    }
    return c;
  }

 private:
  /// The textbook error assumes normal replicate means. Skewed ones bias the fit and give a few of
  /// them much leverage, which the jackknife sees.
  LOWVAR_BOOKKEEPING void guard(Candidate& c, const LeastSquares& fit, const Vector& at) const {
    const Index n = c.residuals.size();
    const Vector towards = fit.whitened(at);
    Vector changes(n);
    for (Index r = 0; r < n; ++r) {
      const Vector row = fit.whitened_row(r);
      const double weight = 1 / real(n) - dot(row.data(), towards.data(), row.size());
      changes[r] = weight * c.residuals[r] /
                   std::max(1 - 1 / real(n) - dot(row.data(), row.data(), row.size()), 1e-6);
    }
    const double bias = sum(changes.data(), n) * real(n - 1) / real(n);
    c.error = std::hypot(std::max(c.error, norm(changes) * std::sqrt(real(n - 1) / real(n))), bias);
    if (lies_on_a_curve(c)) {
      c.error = std::max(c.error, std::min(models_[0].error, models_[1].error));
    }
  }

  /// Where one random number decides a replicate, as for a lattice in one dimension, the residuals
  /// are a smooth function of the fitted values and no measure of the error.
  LOWVAR_BOOKKEEPING bool lies_on_a_curve(const Candidate& c) const {
    const Index n = c.residuals.size();
    Vector fitted = models_[0].residuals;
    add_scaled(fitted.data(), -1, c.residuals.data(), n);
    const double size = norm(fitted);
    if (size == 0 || norm(c.residuals) < 1e-9 * size) return false;
    Matrix powers(n, 4);
    for (Index r = 0; r < n; ++r) {
      for (Index k = 0; k < 4; ++k) powers(r, k) = k == 0 ? 1 : powers(r, k - 1) * fitted[r] / size;
    }
    Vector rest = c.residuals;
    LeastSquares(powers, zeros(4)).solve(rest);
    return std::pow(norm(rest) / norm(c.residuals), c.degrees - 2) < 1e-3;  // an F test's p value
  }

  const ControlProblem& problem_;
  Index output_;
  std::vector<Candidate> models_;
};

}  // namespace lowvar::detail
