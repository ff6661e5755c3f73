// The integrand as a Gaussian process. The kernel prod_j (1 + weight_j closeness_j) - 1 has an
// eigenvalue lambda for each harmonic, and the process gives that harmonic's coefficient the
// variance scale lambda^power. The power is its smoothness: 1 is that of Brownian motion.
#pragma once

#include "lowvar/core/algebra/minimize.hpp"
#include "lowvar/core/harmonics.hpp"
#include "lowvar/core/special/elementary.hpp"
#include "lowvar/platform/memory.hpp"
#include "lowvar/platform/parallel.hpp"

namespace lowvar::detail {

inline constexpr double most_power = 6;

/// The product less 1, with no cancellation if the weights are small.
inline Vector kernel_values(const ConstMatrixRef& closeness, const Vector& weights) {
  Vector values = Vector::Zero(closeness.rows());
  for (Index j = 0; j < weights.size(); ++j) {
    values.array() += (1 + values.array()) * weights[j] * closeness.col(j).array();
  }
  return values;
}

/// None is less than the rounding of the transform.
inline Eigen::ArrayXd kernel_eigenvalues(const Harmonics& harmonics, const Vector& values) {
  return harmonics.analyse(values).cwiseMax(epsilon / 2 * values[0]);
}

inline Eigen::ArrayXd kernel_eigenvalues(const Harmonics& harmonics, const Vector& weights, Index n,
                                         int threads) {
  Vector values(n);
  threads = threads_for(n * weights.size() / 8, threads);
  std::vector<Scratch> scratch(threads);
  parallel_for(divide_up(n, tile_rows), threads, [&](Index k, int slot) {
    const Index first = k * tile_rows;
    const MatrixRef tile = scratch[slot].block(std::min(tile_rows, n - first), weights.size());
    harmonics.closeness(first, tile);
    values.segment(first, tile.rows()) = kernel_values(tile, weights);
  });
  return kernel_eigenvalues(harmonics, values);
}

/// Finds the weights by maximum likelihood, from the values at n points.
class KernelSearch {
 public:
  KernelSearch(const Harmonics& harmonics, Index n)
      : harmonics_(harmonics), closeness_(n, harmonics.traits().dim), start_(dim() + 1) {
    harmonics.closeness(0, closeness_);
    // Weights of about 1 / j keep the product small in any dimension.
    start_ << -Eigen::ArrayXd::LinSpaced(dim(), 2, real(dim() + 1)).log(), -1;
  }

  Index size() const { return closeness_.rows(); }
  Vector first_guess() const { return weights_at(start_); }

  Vector best_weights(const Vector& coefficients) const {
    constexpr double negligible = 2e-3;  // in the logarithm of a variance
    constexpr int evaluations = 40;
    const Eigen::ArrayXd squares = coefficients.tail(size() - 1).cwiseAbs2();
    if (squares.isZero(0)) return first_guess();
    return weights_at(minimize([&](const Vector& logits) { return loss(logits, squares); }, start_,
                               negligible, evaluations));
  }

 private:
  static constexpr double most_weight = 1.95;  // at which every factor is still positive

  Index dim() const { return closeness_.cols(); }

  static Eigen::ArrayXd shares(const Vector& logits) { return 1 / (1 + (-logits.array()).exp()); }
  Vector weights_at(const Vector& logits) const { return most_weight * shares(logits).head(dim()); }

  /// Minus twice the log likelihood of each coefficient, at the best scale. A weak prior holds the
  /// weights that the values say nothing of. The last logit is the power's.
  Sloped loss(const Vector& logits, const Eigen::ArrayXd& squares) const {
    constexpr double prior_precision = 0.05;
    const Index count = squares.size();
    const Eigen::ArrayXd share = shares(logits);
    const Vector weights = weights_at(logits);
    const double power = most_power * share[dim()];
    const Vector values = kernel_values(closeness_, weights);
    const Eigen::ArrayXd eigenvalues = kernel_eigenvalues(harmonics_, values).tail(count);
    Eigen::ArrayXd levels = eigenvalues.log();
    levels -= levels.mean();
    Eigen::ArrayXd surprise = squares * exp_or_zero(-power * levels);
    const double scale = surprise.mean();
    surprise = (1 - surprise / scale) / real(count);

    Vector by_eigenvalue(size());
    by_eigenvalue << 0, power / real(size()) * surprise / eigenvalues;
    const Eigen::ArrayXd by_log_product =
        harmonics_.synthesize(std::move(by_eigenvalue)).array() * (1 + values.array());
    Vector gradient(logits.size());
    for (Index j = 0; j < dim(); ++j) {
      const auto term = weights[j] * closeness_.col(j).array();
      gradient[j] = (by_log_product * term / (1 + term)).sum();
    }
    gradient[dim()] = power * (surprise * levels).sum();
    const Vector pull = prior_precision / real(count) * (logits - start_);
    return {std::log(scale) + pull.dot(logits - start_),
            gradient.array() * (1 - share) + 2 * pull.array()};
  }

  const Harmonics& harmonics_;
  Matrix closeness_;
  Vector start_;
};

}  // namespace lowvar::detail
