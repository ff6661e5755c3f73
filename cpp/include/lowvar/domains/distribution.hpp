// Domains with a density, which can also serve as proposals.
#pragma once

#include "lowvar/core/student.hpp"
#include "lowvar/core/symmetric.hpp"
#include "lowvar/core/to_normal.hpp"
#include "lowvar/domains/domain.hpp"

namespace lowvar {

/// A way to draw, and the normalized log density of the draws.
class Distribution : public Domain {
 public:
  Distribution(const Domain& draws, Function log_density)
      : Domain(draws), log_density_(std::move(log_density)) {
    detail::require(!draws.weighted(),
                    "a distribution cannot draw from a Box, which is no probability measure");
  }
  const Function& log_density() const { return log_density_; }

 private:
  Function log_density_;
};

namespace detail {

/// x = location + root z. A diagonal matrix keeps the order of the coordinates.
class Affine {
 public:
  Affine(Vector location, const Matrix& covariance, const char* name)
      : location_(std::move(location)) {
    const Index dim = location_.size();
    require_finite(location_, "the mean");
    diagonal_ = filled(dim, 1);
    if (covariance.size() == 0 || dim == 0) return;
    const bool variances = covariance.cols() == 1;
    bool is_diagonal = covariance.rows() == dim && (variances || covariance.cols() == dim);
    for (Index j = 0; j < dim && is_diagonal; ++j) {
      const double variance = covariance(j, variances ? 0 : j);
      require(variance >= 0 && variance < infinity, name,
              " must be finite and positive semi-definite, but holds the variance ", variance);
      for (Index i = 0; i < dim && !variances; ++i) {
        is_diagonal = is_diagonal && (i == j || covariance(i, j) == 0);
      }
      diagonal_[j] = std::sqrt(variance);
      log_determinant_ += std::log(diagonal_[j]);
    }
    if (is_diagonal) return;
    const CovarianceRoot factors(covariance, dim, name);
    root_rows_ = transposed(factors.root);
    whitener_ = factors.whitener;
    log_determinant_ = factors.log_determinant;
  }

  void apply(Block z, Block work) const {
    const bool dense = root_rows_.size() > 0;
    if (dense) multiply(reading(z), reading(root_rows_), work);
    for (Index j = 0; j < z.cols(); ++j) {
      const Pack factor = dense ? 1 : diagonal_[j];
      const Pack shift = location_[j];
      map_packs(
          z.rows(), column(z, j), [=](Pack a) { return multiply_add(a, factor, shift); },
          dense ? column(work, j) : column(z, j));
    }
  }

  Matrix invert(const ConstBlock& x) const {
    require(log_determinant_ > -infinity, "a singular covariance has no density");
    require(x.cols() == location_.size(), "points must have ", location_.size(), " columns, not ",
            x.cols());
    Matrix z = entries(x).matrix();
    for (Index j = 0; j < z.cols(); ++j) {
      const Pack divisor = whitener_.size() > 0 ? 1 : diagonal_[j];
      map_packs(
          z.rows(), column(z, j), [&](Pack a) { return (a - location_[j]) / divisor; },
          column(z, j));
    }
    return whitener_.size() > 0 ? product(z, whitener_) : z;
  }

  double log_determinant() const { return log_determinant_; }

 private:
  Vector location_;
  Vector diagonal_;
  Matrix root_rows_;
  Matrix whitener_;
  double log_determinant_ = 0;
};

inline Vector squared_row_norms(const Matrix& z) {
  Vector squares = zeros(z.rows());
  for (Index j = 0; j < z.cols(); ++j) {
    map_packs(
        z.rows(), squares.data(), [](Pack s, Pack a) { return multiply_add(a, a, s); },
        squares.data(), column(z, j));
  }
  return squares;
}

inline Distribution normal_distribution(const Affine& affine, Index dim) {
  const auto draw = [affine](const Block& points, const Block& work, double*) {
    to_normal(points, points);
    affine.apply(points, work);
  };
  const auto log_density = [affine, dim](const ConstBlock& x, Matrix& values) {
    values = squared_row_norms(affine.invert(x));
    const double constant = -real(dim) * log_sqrt_two_pi - affine.log_determinant();
    for (Index i = 0; i < x.rows(); ++i) values(i, 0) = constant - values(i, 0) / 2;
  };
  return {Domain(dim, draw), Function::from_kernel(log_density)};
}

/// Given the first j coordinates of a spherical t, the next is t with j more degrees of freedom,
/// stretched by sqrt((degrees + their sum of squares) / (degrees + j)).
inline Distribution student_distribution(const Affine& affine, Index dim, double degrees,
                                         bool independent) {
  require(degrees >= 0.25 && degrees < infinity,
          "degrees_of_freedom must be finite and at least 0.25, not ", degrees);
  const auto law = [=](Index j) { return Student(independent ? degrees : degrees + real(j)); };
  const auto stretch = [=](Index j, double squares) {
    return independent ? 1 : std::sqrt((degrees + squares) / (degrees + real(j)));
  };
  const auto draw = [=](Block points, const Block& work, double*) {
    std::vector<double> squares(points.rows());
    for (Index j = 0; j < dim; ++j) {
      const Student t = law(j);
      for (Index i = 0; i < points.rows(); ++i) {
        points(i, j) = t.quantile(points(i, j)) * stretch(j, squares[i]);
        squares[i] += points(i, j) * points(i, j);
      }
    }
    affine.apply(points, work);
  };
  const auto log_density = [=](const ConstBlock& x, Matrix& values) {
    const Matrix z = affine.invert(x);
    values = filled(x.rows(), 1, -affine.log_determinant());
    std::vector<double> squares(x.rows());
    for (Index j = 0; j < dim; ++j) {
      const Student t = law(j);
      for (Index i = 0; i < x.rows(); ++i) {
        const double width = stretch(j, squares[i]);
        values(i, 0) += t.log_density(z(i, j) / width) - std::log(width);
        squares[i] += z(i, j) * z(i, j);
      }
    }
  };
  return {Domain(dim, draw), Function::from_kernel(log_density)};
}

}  // namespace detail

/// A normal distribution, built by principal components. An empty covariance is the identity, and
/// one column gives the variances.
class Normal : public Distribution {
 public:
  explicit Normal(const Vector& mean, const Matrix& covariance = {})
      : Distribution(detail::normal_distribution({mean, covariance, "covariance"}, mean.size())) {}
};

/// A multivariate t distribution, or with `independent` a linear map of independent t variables.
class StudentT : public Distribution {
 public:
  StudentT(double degrees_of_freedom, const Vector& location, const Matrix& shape = {},
           bool independent = false)
      : Distribution(detail::student_distribution({location, shape, "shape"}, location.size(),
                                                  degrees_of_freedom, independent)) {}
};

}  // namespace lowvar
