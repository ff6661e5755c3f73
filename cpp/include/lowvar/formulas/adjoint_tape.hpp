// Reverse-mode (adjoint) differentiation of a formula in all its inputs and parameters.
#pragma once

#include "lowvar/formulas/tape.hpp"

namespace lowvar::detail {

/// The adjoints to add to: those of the inputs row by row, and the parameters' summed over rows.
struct Adjoints {
  MatrixRef inputs;
  VectorRef parameters;
};

/// Differentiates the sum of the outputs, weighted in each row by `seeds`. It is thread-safe.
class AdjointTape {
 public:
  AdjointTape(const Symbols& outputs, const Vector& parameter_values)
      : program_(outputs, parameter_values, Program::Keep::everything) {}

  /// The pathwise derivative, which ignores discontinuities. Returns the weighted sum itself.
  double differentiate(const ConstMatrixRef& inputs, const ConstMatrixRef& seeds,
                       const Adjoints& adjoints) const {
    return run(inputs, nullptr, seeds, adjoints);
  }

  /// For outputs that do not vary.
  void differentiate_numbers(const Vector& seeds, const VectorRef& parameters_bar) const;

  /// The slopes of the secant between two nearby inputs, by the chain rule on each operation's
  /// secant. A comparison that switches contributes its jump divided by the distance, along its own
  /// gradient. So as the ends converge, the mean over inputs with a smooth density tends to the
  /// derivative of the mean, even for nested or coincident discontinuities.
  void differentiate_between(const ConstMatrixRef& from, const ConstMatrixRef& to,
                             const ConstMatrixRef& seeds, const Adjoints& adjoints) const {
    run(from, &to, seeds, adjoints);
  }

 private:
  double run(const ConstMatrixRef& inputs, const ConstMatrixRef* to, const ConstMatrixRef& seeds,
             Adjoints adjoints) const;

  double run_padded(const ConstMatrixRef& inputs, const ConstMatrixRef* to,
                    const ConstMatrixRef& seeds, Adjoints& adjoints) const;

  /// Uses the slopes of secants if there is a second point `to`.
  void backward(const std::vector<Program::Step>& steps, const Frame& values,
                const std::optional<Frame>& to, const Frame& bars, Index rows,
                VectorRef& parameters_bar) const;

  Program program_;
};

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/formulas/impl/adjoint_tape.ipp"
#endif
