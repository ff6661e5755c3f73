// A proposal fitted to posterior draws, on a scale without bounds.
#pragma once

#include "lowvar/core/algebra/linear_algebra.hpp"
#include "lowvar/core/algebra/moments.hpp"
#include "lowvar/core/special/normal.hpp"
#include "lowvar/core/special/to_normal.hpp"
#include "lowvar/domains/constrained/parameter_space.hpp"
#include "lowvar/domains/distribution.hpp"
#include "lowvar/platform/memory.hpp"

namespace lowvar::detail {

/// A normal distribution whose principal components z become sinh(a z) / a. The heavier the draws'
/// tails, the larger a and the variance: a proposal with light tails skews the estimate.
class PosteriorProposal {
 public:
  PosteriorProposal(const Matrix& draws, const ParameterSpace& space)
      : tail_weight_(space.min_tail_weight()), affine_(fit(draws, space.names())) {}

  const Vector& mean() const { return mean_; }
  /// From 0 for normal draws to 1 for a mean excess kurtosis of 1 or more.
  double tail_weight() const { return tail_weight_; }

  Matrix transform(Matrix points) const {
    to_normal(points, points);
    for (auto z : points.colwise()) {
      poll_before_pass(points.size());
      z = (sinh_rate() * z.array()).sinh() / sinh_rate();
    }
    Matrix work = large_matrix(points.rows(), points.cols());
    affine_.apply(points, work);
    return points;
  }

  Vector log_density(const Matrix& points) const {
    Matrix components = affine_.invert(points);
    components *= sinh_rate();
    const double constant = -real(points.cols()) * log_sqrt_two_pi - affine_.log_determinant();
    Vector values = Vector::Constant(points.rows(), constant);
    for (const auto& s : components.colwise()) {
      poll_before_pass(points.size());
      values.array() -=
          ((s.array().asinh() / sinh_rate()).square() + s.array().square().log1p()) / 2;
    }
    return values;
  }

 private:
  // Even normal draws get a small a and extra variance, which make the integrand decay at the faces
  // of the cube. Extra variance costs more in more dimensions.
  double sinh_rate() const { return 0.05 + 0.4 * tail_weight_; }
  double inflation() const { return 1 + (0.5 + 2 * tail_weight_) / real(mean_.size() + 1); }

  static double mean_excess_kurtosis(Matrix centred) {
    normalize_columns(centred);
    return real(centred.rows()) * centred.array().square().square().sum() / real(centred.cols()) -
           3;
  }

  Affine fit(const Matrix& draws, const Names& names) {
    constexpr double collinear = 1e-7;  // its square is the rounding of the covariance
    constexpr const char* name = "the covariance of the draws";
    Matrix work = large_copy(draws);
    const Moments moments = Moments::of(work, draws.cols());
    mean_ = moments.means();
    for (Index j = 0; j < draws.cols(); ++j) {
      require(moments.centred_norm(j) > 0, "parameter ", names[j],
              " is constant; leave it out of the draws and of log_posterior");
      require(moments.root(j, j) > collinear * moments.centred_norm(j), "parameter ", names[j],
              " is a linear function of those before it; leave it out, or say that it is part of a "
              "simplex or a covariance matrix");
    }
    const Matrix covariance = product(moments.root.transpose(), moments.root) / (moments.count - 1);
    const double along_axes = mean_excess_kurtosis(Affine(mean_, {}, name).invert(draws));
    const double along_components =
        mean_excess_kurtosis(Affine(mean_, covariance, name).invert(draws));
    tail_weight_ = std::clamp(std::max(along_axes, along_components), tail_weight_, 1.0);
    const double variance_of_sinh =
        std::expm1(2 * sinh_rate() * sinh_rate()) / (2 * sinh_rate() * sinh_rate());
    return {mean_, inflation() / variance_of_sinh * covariance, name};
  }

  Vector mean_;
  double tail_weight_ = 0;
  Affine affine_;
};

}  // namespace lowvar::detail
