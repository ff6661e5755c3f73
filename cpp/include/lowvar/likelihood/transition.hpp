// The transition density of a Markov chain.
#pragma once

#include "lowvar/platform/interrupt.hpp"

namespace lowvar {
namespace detail {

struct TransitionDensity {
  std::function<void(const ConstBlock& draws, const ConstBlock& states, Block log_p)> kernel;
  bool serial = false;
  /// Puts draws and states in the form that the kernel takes.
  std::function<void(Matrix& draws, Matrix& states)> prepare = [](const auto&...) {};

  void operator()(const ConstMatrixRef& draws, const ConstMatrixRef& states,
                  const Block& log_p) const;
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

}  // namespace lowvar

#ifndef LOWVAR_COMPILED
#include "lowvar/likelihood/impl/transition.ipp"
#endif
