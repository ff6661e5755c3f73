// The transition density of a Markov chain.
#pragma once

#include <functional>

#include "lowvar/core/block_kernels.hpp"
#include "lowvar/core/normal.hpp"
#include "lowvar/core/principal_components.hpp"

namespace lowvar {
namespace detail {

struct TransitionDensity {
  std::function<void(const ConstBlock& draws, const ConstBlock& states, Block log_p)> kernel;
  bool serial = false;
  /// Puts draws and states in the form that the kernel takes.
  std::function<void(Matrix& draws, Matrix& states)> prepare = [](const auto&...) {};

  void operator()(const ConstMatrixRef& draws, const ConstMatrixRef& states,
                  const Block& log_p) const {
    kernel(as_block(draws), as_block(states), log_p);
  }
};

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

/// The density of a draw given the state that it was drawn from.
class Transition {
 public:
  /// Sets log_p(i, j) to the log density of row i of the draws given row j of the states.
  using Kernel =
      std::function<void(const ConstBlock& draws, const ConstBlock& states, Block log_p)>;

  /// A serial kernel is called only from the calling thread, with larger blocks.
  explicit Transition(Kernel kernel, bool serial = false)
      : impl_{[kernel = std::move(kernel)](const ConstBlock& draws, const ConstBlock& states,
                                           const Block& log_p) {
                kernel(draws, states, log_p);
                detail::check_transition(draws, states, log_p);
              },
              serial} {}

  /// Each draw is normal, with its state as the mean.
  static Transition normal(const Matrix& covariance) {
    Transition transition(nullptr);
    transition.impl_ = detail::normal_transition(covariance);
    return transition;
  }

 private:
  friend detail::Access;
  detail::TransitionDensity impl_;
};

}  // namespace lowvar
