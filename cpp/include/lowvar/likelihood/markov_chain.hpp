// A Markov chain as n samplers with one draw each (Kong et al. 2003, 3.10 and 5); Chib's method.
#pragma once

#include "lowvar/platform/push_macros.hpp"

#include "lowvar/core/matrix_view.hpp"
#include "lowvar/estimators/results/result.hpp"

namespace lowvar {
namespace detail {

struct TransitionDensity {
  std::function<void(const ConstBlock& draws, const ConstBlock& states, Block log_p)> kernel;
  bool serial = false;
  /// Transforms the draws and states once, into the form that the kernel takes.
  std::function<void(Matrix& draws, Matrix& states)> prepare = [](const auto&...) {};
};

}  // namespace detail

/// The density of a draw given the state that it was drawn from.
class Transition {
 public:
  /// Sets log_p(i, j) to the log density of row i of the draws given row j of the states.
  using Kernel =
      std::function<void(const ConstBlock& draws, const ConstBlock& states, Block log_p)>;

  /// A serial kernel is called only from the calling thread, with larger blocks.
  explicit Transition(Kernel kernel, bool serial = false);

  /// Each draw is normal, with its state as the mean.
  static Transition normal(const Matrix& covariance);

 private:
  friend detail::Access;
  detail::TransitionDensity impl_;
};

/// For `markov_chain_constants`.
struct MarkovChainOptions {
  /// Whether the transition densities integrate to 1. If not, their constants are fitted too, and
  /// the result is log(c_r / c_0) for r = 1, 2, ...
  bool normalized = true;
  Index thin = 1;  ///< Uses every thin-th draw, at 1 / thin^2 of the cost.
  /// Removes the bias of order 1/n by the jackknife. If false, the error bar is widened by it.
  bool correct_bias = true;
  int threads = 0;
};

/// log c for each column of log_q: the sum over draws of q(x_i) / sum_j p(x_i | state j) (5.1). Row
/// i of `states` is what draw i was drawn from. It takes time n^2 and memory n.
VectorEstimate markov_chain_constants(const MatrixView& log_q, const MatrixView& draws,
                                      const MatrixView& states, const Transition& transition,
                                      const MarkovChainOptions& options = {});

/// Chib (1995): log c = log q(point) - log of the mean over the states of p(point | state).
Estimate chib(double log_q, const Vector& point, const MatrixView& states,
              const Transition& transition);

}  // namespace lowvar

#ifndef LOWVAR_COMPILED
#include "lowvar/likelihood/impl/markov_chain.ipp"
#endif

#include "lowvar/platform/pop_macros.hpp"
