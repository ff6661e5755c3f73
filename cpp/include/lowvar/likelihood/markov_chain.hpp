// A Markov chain as n samplers with one draw each (Kong et al. 2003, 3.10 and 5), and Chib's
// estimator beside it.
#pragma once

#include "lowvar/platform/push_macros.hpp"

#include "lowvar/core/matrix_view.hpp"
#include "lowvar/estimators/results/result.hpp"
#include "lowvar/likelihood/transition.hpp"

namespace lowvar {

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
