#pragma once

#include "lowvar/core/algebra/principal_components.hpp"
#include "lowvar/core/checks.hpp"
#include "lowvar/core/special/normal.hpp"
#include "lowvar/core/special/student.hpp"
#include "lowvar/domains/distribution.hpp"
#include "lowvar/platform/memory.hpp"

namespace lowvar {

LOWVAR_INLINE Distribution::Distribution(const Domain& draws, Function log_density)
    : Domain(draws), log_density_(std::move(log_density)) {
  detail::require(!detail::impl(draws).weighted,
                  "a distribution cannot draw from a Box, which is not a probability measure");
}

namespace detail {

LOWVAR_INLINE Affine::Affine(Vector location, const Matrix& covariance, const char* name)
    : location_(std::move(location)), deviations_(Vector::Ones(dim())) {
  require_finite(location_, "the mean");
  if (covariance.size() == 0 || dim() == 0) return;
  const bool column = covariance.cols() == 1;
  if (covariance.rows() == dim() &&
      (column ||
       (covariance.cols() == dim() && covariance == Matrix(covariance.diagonal().asDiagonal())))) {
    deviations_ = column ? Vector(covariance) : Vector(covariance.diagonal());
    for (double& variance : deviations_) {
      require(variance >= 0 && variance < infinity, name,
              " must be finite and positive semi-definite, but holds the variance ", variance);
      log_determinant_ += std::log(variance) / 2;
      variance = std::sqrt(variance);
    }
  } else {
    const CovarianceRoot factors(covariance, dim(), name);
    root_rows_ = factors.root.transpose();
    whitener_ = factors.whitener;
    log_determinant_ = factors.log_determinant;
  }
}

LOWVAR_INLINE void Affine::apply(MatrixRef z, MatrixRef work) const {
  if (dense()) multiply(z, root_rows_, work);
  for (Index j = 0; j < dim(); ++j) {
    z.col(j) = (dense() ? work : z).col(j).array() * deviations_[j] + location_[j];
  }
}

LOWVAR_INLINE Matrix Affine::invert(const ConstMatrixRef& x) const {
  require(log_determinant_ > -infinity, "a singular covariance has no density");
  require(x.cols() == dim(), "points must have ", dim(), " columns, not ", x.cols());
  Matrix centred = large_matrix(x.rows(), dim());
  for (Index j = 0; j < dim(); ++j) {
    centred.col(j) = (x.col(j).array() - location_[j]) / deviations_[j];
  }
  if (!dense()) return centred;
  Matrix z = large_matrix(x.rows(), dim());
  multiply(centred, whitener_, z);
  return z;
}

inline Distribution normal_distribution(const Affine& affine) {
  const auto draw = [affine](const MatrixRef& scores, const MatrixRef& work) {
    affine.apply(scores, work);
  };
  const double constant = -real(affine.dim()) * log_sqrt_two_pi - affine.log_determinant();
  const auto log_density = [=](const ConstBlock& x, Matrix& values) {
    values = constant - affine.invert(x).rowwise().squaredNorm().array() / 2;
  };
  return {Access::wrap<Domain>(map_of_scores(affine.dim(), draw)),
          Function::from_kernel(log_density)};
}

LOWVAR_INLINE Distribution student_distribution(const Affine& affine, double degrees,
                                                bool independent) {
  require(degrees >= 0.25 && degrees < infinity,
          "degrees_of_freedom must be finite and at least 0.25, not ", degrees);
  const auto law = [=](Index j) { return Student(independent ? degrees : degrees + real(j)); };
  const auto stretch = [=](Index j, double squares) {
    return independent ? 1 : std::sqrt((degrees + squares) / (degrees + real(j)));
  };
  const auto draw = [=](MatrixRef points, MatrixRef work, const VectorRef&) {
    Vector squares = Vector::Zero(points.rows());
    for (Index j = 0; j < points.cols(); ++j) {
      const Student t = law(j);
      for (Index i = 0; i < points.rows(); ++i) {
        points(i, j) = t.quantile(points(i, j)) * stretch(j, squares[i]);
      }
      squares += points.col(j).cwiseAbs2();
    }
    affine.apply(points, work);
  };
  const auto log_density = [=](const ConstBlock& x, Matrix& values) {
    const Matrix z = affine.invert(x);
    values.setConstant(x.rows(), 1, -affine.log_determinant());
    Vector squares = Vector::Zero(x.rows());
    for (Index j = 0; j < z.cols(); ++j) {
      const Student t = law(j);
      for (Index i = 0; i < x.rows(); ++i) {
        const double width = stretch(j, squares[i]);
        values(i, 0) += t.log_density(z(i, j) / width) - std::log(width);
      }
      squares += z.col(j).cwiseAbs2();
    }
  };
  return {Access::wrap<Domain>(CubeMap{affine.dim(), draw}), Function::from_kernel(log_density)};
}

}  // namespace detail

LOWVAR_INLINE Normal::Normal(const Vector& mean, const Matrix& covariance)
    : Distribution(detail::normal_distribution({mean, covariance, "covariance"})),
      parameters_{mean, covariance} {}

LOWVAR_INLINE StudentT::StudentT(double degrees_of_freedom, const Vector& location,
                                 const Matrix& shape, bool independent)
    : Distribution(detail::student_distribution({location, shape, "shape"}, degrees_of_freedom,
                                                independent)),
      parameters_{{location, shape, degrees_of_freedom}, independent} {}

}  // namespace lowvar
