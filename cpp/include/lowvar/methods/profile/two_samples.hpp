// The profile likelihood of Qin and Fokianos (2003, in the discussion of Kong et al.): that of a
// logistic regression of the data against draws from a reference p, with the log odds
//   eta = alpha + log q(x, theta) - log p(x).
// The intercept alpha absorbs the unknown normalizing constant, and is profiled out.
#pragma once

#include "lowvar/core/evaluate.hpp"
#include "lowvar/core/special/elementary.hpp"
#include "lowvar/core/special/log_sum_exp.hpp"

namespace lowvar::detail {

/// The likelihood at one theta.
struct ProfilePoint {
  Vector theta;
  double log_likelihood = -infinity;  // also where log q is not defined
  Eigen::ArrayXd chances = {};        // fitted probability that each point is from the data
  double rounding = 0;                // rounding error of log q
};

class TwoSamples {
 public:
  /// The first `data` points are the data.
  TwoSamples(std::function<Function(const Vector&)> log_q_at, Matrix points, Index data,
             Vector log_reference, int threads)
      : log_q_at_(std::move(log_q_at)),
        points_(std::move(points)),
        data_(data),
        log_reference_(std::move(log_reference)),
        threads_(threads) {}

  Index data() const { return data_; }
  Index draws() const { return points_.rows() - data_; }

  /// Throws if log q is undefined at theta, or gives the data zero likelihood.
  ProfilePoint checked(const Vector& theta, const char* name) const {
    const Vector values = log_q(theta, Allowed::logarithm);
    Index row = 0;
    const double lowest = values.head(data_).minCoeff(&row);
    require(lowest > -infinity, "log_q is -inf at row ", row, " of data, with ", name, " = ",
            listed(theta), "; it must be finite at all the data");
    require(values.tail(draws()).maxCoeff() > -infinity,
            "log_q is -inf at every draw of the reference; choose one that resembles the data");
    return at(theta);
  }

  ProfilePoint at(const Vector& theta) const {
    ProfilePoint point{theta};
    Eigen::ArrayXd eta = log_q(theta, Allowed::anything);
    if (!(eta < infinity).all() || !eta.head(data_).allFinite()) return point;
    point.rounding = std::max(epsilon, roundoff_) * eta.head(data_).abs().mean();
    eta -= log_reference_.array();
    const double log_mass = log_sum_exp(eta.tail(draws()));
    if (log_mass == -infinity) return point;
    eta += std::log(real(data_)) - log_mass;
    point.chances = solve_intercept(eta);
    // log chance = min(eta, 0) - log(1 + e^-|eta|), and likewise for -eta
    point.log_likelihood = eta.head(data_).min(0).sum() - eta.tail(draws()).max(0).sum() -
                           exp_or_zero(-eta.abs()).log1p().sum();
    return point;
  }

  /// d log q / d theta_j by central differences; 0 where q is 0.
  Vector slope(const ProfilePoint& point, Index j, double step) const {
    for (int tries = 0; tries < 8; ++tries, step /= 16) {
      Vector above = point.theta;
      Vector below = point.theta;
      above[j] += step;
      below[j] -= step;
      const Eigen::ArrayXd high = log_q(above, Allowed::anything);
      const Eigen::ArrayXd low = log_q(below, Allowed::anything);
      Vector change = (high == low).select(0, high - low);
      if (!change.allFinite()) continue;
      constexpr double roundings = 64;
      const double range = change.head(data_).maxCoeff() - change.head(data_).minCoeff();
      const double apart = std::abs(change.head(data_).mean() - change.tail(draws()).mean());
      // A constant change affects only the normalizing constant.
      if (range + apart <= roundings * point.rounding) change.setZero();
      return change / (above[j] - below[j]);
    }
    throw ConvergenceError(
        text("log_q has no derivative in parameter ", j, " at ", listed(point.theta),
             ". Its support must not depend on theta, and the best theta must not lie on a bound"));
  }

 private:
  Vector log_q(const Vector& theta, Allowed allowed) const {
    const Function f = log_q_at_(theta);
    const Matrix values = evaluate_rows(f, points_, "log_q", threads_, allowed);
    require(values.cols() == 1, "log_q must return 1 value for each point, not ", values.cols());
    roundoff_ = roundoff(f);
    return values;
  }

  /// Solves for alpha, at which the probabilities sum to the number of data, by safeguarded Newton.
  Eigen::ArrayXd solve_intercept(Eigen::ArrayXd& eta) const {
    constexpr double tolerance = 1e-10;
    double low = -infinity;  // bracket on the remaining change in alpha
    double high = infinity;
    double reach = 4;
    for (int steps = 0;; ++steps, reach *= 2) {
      poll_before_pass(eta.size());
      Eigen::ArrayXd chances = 1 / (1 + exp_or_zero(-eta.max(-700)));
      const double excess = chances.sum() - real(data_);
      if (std::abs(excess) <= tolerance * real(data_) || steps == 200) return chances;
      (excess > 0 ? high : low) = 0;
      double move = std::clamp(-excess / (chances * (1 - chances)).sum(), -reach, reach);
      if (move <= low || move >= high) move = (low + high) / 2;
      eta += move;
      low -= move;
      high -= move;
    }
  }

  std::function<Function(const Vector&)> log_q_at_;
  Matrix points_;
  Index data_;
  Vector log_reference_;
  int threads_;
  mutable double roundoff_ = 0;  // of log q; a Python function reveals it when called
};

}  // namespace lowvar::detail
