// Domains with a density, which can also serve as proposals.
#pragma once

#include "lowvar/platform/push_macros.hpp"

#include "lowvar/domains/domain.hpp"

namespace lowvar {

/// A domain together with its normalized log density.
class Distribution : public Domain {
 public:
  Distribution(const Domain& draws, Function log_density);
  const Function& log_density() const { return log_density_; }

 private:
  Function log_density_;
};

namespace detail {

/// x = location + root z. A diagonal matrix keeps the order of the coordinates.
class Affine {
 public:
  /// An empty covariance is the identity, and one column gives the variances.
  Affine(Vector location, const Matrix& covariance, const char* name);

  Index dim() const { return location_.size(); }
  double log_determinant() const { return log_determinant_; }
  void apply(MatrixRef z, MatrixRef work) const;
  Matrix invert(const ConstMatrixRef& x) const;

 private:
  bool dense() const { return root_rows_.size() > 0; }

  Vector location_;
  Vector deviations_;  // 1 if the matrix is dense
  Matrix root_rows_;
  Matrix whitener_;
  double log_determinant_ = 0;
};

/// The parameters of a Normal or a StudentT.
struct Elliptical {
  Vector location;
  Matrix matrix;  // see Affine
  double degrees = infinity;
};

/// Given the first j coordinates of a spherical t, the next is t with j more degrees of freedom,
/// scaled by sqrt((degrees + their sum of squares) / (degrees + j)).
Distribution student_distribution(const Affine& affine, double degrees, bool independent);

}  // namespace detail

/// A normal distribution, built by principal components. An empty covariance is the identity, and
/// one column gives the variances.
class Normal : public Distribution {
 public:
  explicit Normal(const Vector& mean, const Matrix& covariance = {});

 private:
  friend detail::Access;
  detail::Elliptical parameters_;
};

/// A multivariate t distribution, or with `independent` a linear map of independent t variables.
class StudentT : public Distribution {
 public:
  StudentT(double degrees_of_freedom, const Vector& location, const Matrix& shape = {},
           bool independent = false);

 private:
  friend detail::Access;
  struct Parameters {
    detail::Elliptical law;
    bool independent;
  } parameters_;
};

}  // namespace lowvar

#ifndef LOWVAR_COMPILED
#include "lowvar/domains/impl/distribution.ipp"
#endif

#include "lowvar/platform/pop_macros.hpp"
