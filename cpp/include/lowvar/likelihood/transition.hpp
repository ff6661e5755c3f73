// The transition density of a Markov chain.
#pragma once

#include <functional>

#include "lowvar/core/normal.hpp"
#include "lowvar/core/symmetric.hpp"

namespace lowvar {

/// The density of a draw given the state that it was drawn from.
class Transition {
 public:
  /// Sets log_p(i, j) to the log density of row i of the draws given row j of the states.
  using Kernel =
      std::function<void(const ConstBlock& draws, const ConstBlock& states, Block log_p)>;

  /// A serial kernel is called only from the calling thread, with larger blocks.
  explicit Transition(Kernel kernel, bool serial = false)
      : kernel_(std::move(kernel)), serial_(serial) {}

  /// Each draw is normal, with its state as the mean.
  static Transition normal(const Matrix& covariance) {
    using namespace detail;
    require(covariance.size() > 0, "covariance must not be empty");
    const CovarianceRoot root(covariance, covariance.rows(), "covariance");
    require(root.log_determinant > -infinity, "a singular covariance has no density");
    Transition transition(
        [constant = -root.log_determinant - real(covariance.rows()) * log_sqrt_two_pi](
            const ConstBlock& x, const ConstBlock& means, Block log_p) {
          // -|x - m|^2 / 2 as one product, of [x, |x|^2, 1] with [m, -1/2, -|m|^2 / 2]
          const Index dim = x.cols();
          Matrix left = zeros(x.rows(), dim + 2);
          Matrix right = filled(dim + 2, means.rows(), constant);
          for (Index k = 0; k < dim; ++k) {
            for (Index i = 0; i < x.rows(); ++i) left(i, dim) += (left(i, k) = x(i, k)) * x(i, k);
            for (Index j = 0; j < means.rows(); ++j) {
              right(dim + 1, j) -= (right(k, j) = means(j, k)) * means(j, k) / 2;
            }
          }
          col_of(left, dim + 1).fill(1);
          row_of(right, dim).fill(-0.5);
          multiply(reading(left), reading(right), log_p);
        });
    transition.whitener_ = root.whitener;
    return transition;
  }

  // Not public from here on.

  bool serial() const { return serial_; }

  /// Puts draws and states in the form that evaluate takes.
  void prepare(Matrix& draws, Matrix& states) const {
    if (whitener_.size() == 0) return;
    detail::require(draws.cols() == whitener_.rows() && states.cols() == draws.cols(),
                    "draws and states must have ", whitener_.rows(),
                    " columns, like the covariance, not ", draws.cols(), " and ", states.cols());
    for (Index k = 0; k < draws.cols(); ++k) {
      const double origin = draws(0, k);
      detail::col_of(draws, k) -= origin;
      detail::col_of(states, k) -= origin;
    }
    draws = detail::product(draws, whitener_);
    states = detail::product(states, whitener_);
  }

  void evaluate(const ConstBlock& draws, const ConstBlock& states, const Block& log_p) const {
    kernel_(draws, states, log_p);
    for (Index j = 0; j < log_p.cols() && whitener_.size() == 0; ++j) {
      for (Index i = 0; i < log_p.rows(); ++i) {
        if (!(log_p(i, j) < detail::infinity)) {
          detail::refuse("transition returned ", detail::flaw_name(log_p(i, j)), " at the point ",
                         detail::listed(detail::row_of(draws, i).vector()), " given the state ",
                         detail::listed(detail::row_of(states, j).vector()),
                         "; it must be finite or -inf");
        }
      }
    }
  }

 private:
  Kernel kernel_;
  bool serial_;
  Matrix whitener_;
};

}  // namespace lowvar
