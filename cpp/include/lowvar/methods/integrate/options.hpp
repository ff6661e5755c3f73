// What `integrate` can be asked.
#pragma once

#include "lowvar/engine/adapt.hpp"
#include "lowvar/engine/run.hpp"

namespace lowvar {

/// Known means or probabilities: assign a number or an Eigen array.
class Known {
 public:
  Known() = default;
  Known(double value) : impl_(Matrix::Constant(1, 1, value)) {}
  template <class Array>
  Known(const Eigen::MatrixBase<Array>& given) : impl_(given) {}

 private:
  friend detail::Access;
  Matrix impl_;
};

/// The error comes from the spread of replicates, or from a Gaussian process fitted to one.
enum class ErrorMethod : std::uint8_t { replicates, bayesian };

/// Assign an ErrorMethod. It holds the change that the method makes to a plan, so that a program
/// which leaves it alone has no code for Bayesian cubature.
class ErrorChoice {
 public:
  ErrorChoice() = default;
  ErrorChoice(ErrorMethod method);

  operator ErrorMethod() const { return method_; }

 private:
  friend detail::Access;
  ErrorMethod method_ = ErrorMethod::replicates;
  detail::Plan (*impl_)(detail::Plan) = nullptr;
};

/// For `integrate` and `integrate_columns`.
struct IntegrateOptions : RunOptions {
  /// If empty while there are means, the last outputs of the integrand are the controls.
  Function controls;
  /// One for each control; or a row of them for each stratum, which then has its own coefficient.
  Known control_means;
  /// For the derivative strategies, in place of differences. For each output and then each
  /// control: its gradient, or its mixed partial, with respect to the coordinates of the cube.
  Function derivatives;
  Function strata;  ///< Gives a point's stratum, from 0, for post-stratification.
  Known stratum_probabilities;
  Function covariate;  ///< Makes each coefficient a polynomial in its value.
  Index covariate_degree = 2;
  Adapt adapt = {};
  ErrorChoice error = {};
};

}  // namespace lowvar

#ifndef LOWVAR_COMPILED
#include "lowvar/methods/integrate/impl/options.ipp"
#endif
