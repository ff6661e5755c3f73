// The integrand as a Gaussian process. The product kernel prod_j (1 + weight_j k_j) - 1 has an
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
inline Vector kernel_values(const ConstMatrixRef& coordinate_kernels, const Vector& weights) {
  Vector values = Vector::Zero(coordinate_kernels.rows());
  for (Index j = 0; j < weights.size(); ++j) {
    values.array() += (1 + values.array()) * weights[j] * coordinate_kernels.col(j).array();
  }
  return values;
}

/// Floored at the transform's rounding error.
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
    harmonics.coordinate_kernels(first, tile);
    values.segment(first, tile.rows()) = kernel_values(tile, weights);
  });
  return kernel_eigenvalues(harmonics, values);
}

/// Finds the weights by maximum likelihood, from the values at n points.
class KernelSearch {
 public:
  KernelSearch(const Harmonics& harmonics, Index n)
      : harmonics_(harmonics), kernels_(n, harmonics.traits().dim), start_(dim() + 1) {
    harmonics.coordinate_kernels(0, kernels_);
    // Weights of about 1 / j keep the product small in any dimension.
    start_ << -Eigen::ArrayXd::LinSpaced(dim(), 2, real(dim() + 1)).log(), -1;
  }

  Index size() const { return kernels_.rows(); }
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
  static constexpr double max_weight = 1.95;  // at which every factor is still positive

  Index dim() const { return kernels_.cols(); }

  static Eigen::ArrayXd shares(const Vector& logits) { return 1 / (1 + (-logits.array()).exp()); }
  Vector weights_at(const Vector& logits) const { return max_weight * shares(logits).head(dim()); }

  /// Minus twice the log likelihood of each coefficient, at the best scale. A weak prior fixes the
  /// weights that the data do not identify. The last logit is that of the power.
  ValueAndGradient loss(const Vector& logits, const Eigen::ArrayXd& squares) const {
    constexpr double prior_precision = 0.05;
    const Index count = squares.size();
    const Eigen::ArrayXd share = shares(logits);
    const Vector weights = weights_at(logits);
    const double power = most_power * share[dim()];
    const Vector values = kernel_values(kernels_, weights);
    const Eigen::ArrayXd eigenvalues = kernel_eigenvalues(harmonics_, values).tail(count);
    Eigen::ArrayXd log_eigenvalues = eigenvalues.log();
    log_eigenvalues -= log_eigenvalues.mean();
    Eigen::ArrayXd residuals = squares * exp_or_zero(-power * log_eigenvalues);
    const double scale = residuals.mean();
    residuals = (1 - residuals / scale) / real(count);

    Vector eigenvalue_gradient(size());
    eigenvalue_gradient << 0, power / real(size()) * residuals / eigenvalues;
    const Eigen::ArrayXd log_product_gradient =
        harmonics_.synthesize(std::move(eigenvalue_gradient)).array() * (1 + values.array());
    Vector gradient(logits.size());
    for (Index j = 0; j < dim(); ++j) {
      const auto term = weights[j] * kernels_.col(j).array();
      gradient[j] = (log_product_gradient * term / (1 + term)).sum();
    }
    gradient[dim()] = power * (residuals * log_eigenvalues).sum();
    const Vector prior_slope = prior_precision / real(count) * (logits - start_);
    return {std::log(scale) + prior_slope.dot(logits - start_),
            gradient.array() * (1 - share) + 2 * prior_slope.array()};
  }

  const Harmonics& harmonics_;
  Matrix kernels_;
  Vector start_;
};

}  // namespace lowvar::detail
