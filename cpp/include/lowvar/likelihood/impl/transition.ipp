#pragma once

#include "lowvar/core/algebra/principal_components.hpp"
#include "lowvar/core/block_kernels.hpp"
#include "lowvar/core/checks.hpp"
#include "lowvar/core/special/normal.hpp"
#include "lowvar/likelihood/transition.hpp"
#include "lowvar/platform/memory.hpp"

namespace lowvar {
namespace detail {

LOWVAR_INLINE void TransitionDensity::operator()(const ConstMatrixRef& draws,
                                                 const ConstMatrixRef& states,
                                                 const Block& log_p) const {
  kernel(as_block(draws), as_block(states), log_p);
}

inline void check_transition(const ConstBlock& draws, const ConstBlock& states,
                             const Block& log_p) {
  for (Index j = 0; j < log_p.cols(); ++j) {
    for (Index i = 0; i < log_p.rows(); ++i) {
      if (log_p(i, j) < infinity) continue;
      refuse("transition returned ", flaw_name(log_p(i, j)), " at the point ",
             listed(Vector(draws.row(i))), " given the state ", listed(Vector(states.row(j))),
             "; it must be finite or -inf");
    }
  }
}

inline TransitionDensity normal_transition(const Matrix& covariance) {
  const Index dim = covariance.rows();
  require(covariance.size() > 0, "covariance must not be empty");
  const CovarianceRoot root(covariance, dim, "covariance");
  require(root.log_determinant > -infinity, "a singular covariance has no density");
  const double constant = -root.log_determinant - real(dim) * log_sqrt_two_pi;
  // -|x - m|^2 / 2 is one product, of [x, -|x|^2 / 2, 1] with [m, 1, -|m|^2 / 2].
  const auto prepare = [=](Matrix& draws, Matrix& states) {
    require(draws.cols() == dim && states.cols() == dim, "draws and states must have ", dim,
            " columns, like the covariance, not ", draws.cols(), " and ", states.cols());
    const Eigen::RowVectorXd origin = draws.row(0);  // keeps the squares from cancelling
    const auto extend = [&](Matrix& x, Index squares, double level) {
      Matrix extended = large_matrix(x.rows(), dim + 2);
      for (Index k = 0; k < dim; ++k) x.col(k).array() -= origin[k];
      multiply(x, root.whitener, extended.leftCols(dim));
      extended.rightCols(2).setOnes();
      extended.col(squares).setConstant(level);
      for (Index k = 0; k < dim; ++k) extended.col(squares) -= extended.col(k).cwiseAbs2() / 2;
      x = std::move(extended);
    };
    extend(draws, dim, 0);
    extend(states, dim + 1, constant);
  };
  const auto kernel = [](const ConstBlock& x, const ConstBlock& means, Block log_p) {
    multiply(x, Matrix(means.transpose()), log_p);
  };
  return {kernel, false, prepare};
}

}  // namespace detail

LOWVAR_INLINE Transition::Transition(Kernel kernel, bool serial)
    : impl_{[kernel = std::move(kernel)](const ConstBlock& draws, const ConstBlock& states,
                                         const Block& log_p) {
              kernel(draws, states, log_p);
              detail::check_transition(draws, states, log_p);
            },
            serial} {}

LOWVAR_INLINE Transition Transition::normal(const Matrix& covariance) {
  Transition transition(nullptr);
  transition.impl_ = detail::normal_transition(covariance);
  return transition;
}

}  // namespace lowvar
