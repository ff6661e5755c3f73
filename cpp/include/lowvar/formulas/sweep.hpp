// Derivatives of a formula by all its inputs and parameters, in one pass backwards.
#pragma once

#include "lowvar/formulas/tape.hpp"

namespace lowvar::detail {

/// What a sweep adds to: a derivative for each input in each row, and the sum over the rows for
/// each parameter.
struct Adjoints {
  MatrixRef inputs;
  VectorRef parameters;
};

/// Differentiates the sum of the outputs, each weighted in each row by its seed. Several threads
/// may run it at once.
class ReverseSweep {
 public:
  ReverseSweep(const Symbols& outputs, const Vector& parameter_values)
      : schedule_(outputs, parameter_values, Schedule::Keep::everything) {}

  /// Each row's own derivative, which does not see jumps. Returns the weighted sum itself.
  double differentiate(const ConstMatrixRef& inputs, const ConstMatrixRef& seeds,
                       const Adjoints& adjoints) const;

  /// For outputs that do not vary.
  void differentiate_numbers(const Vector& seeds, const VectorRef& by_parameters) const;

  /// The slopes of the chord between two nearby sets of inputs, by the chain rule on each
  /// operation's chord. A comparison that changes on the way gives its jump over the distance, in
  /// the direction of its own gradient. So as the ends close in, the mean over smoothly distributed
  /// inputs tends to the derivative of the mean, however the jumps are nested or coincide.
  void differentiate_between(const ConstMatrixRef& from, const ConstMatrixRef& to,
                             const ConstMatrixRef& seeds, const Adjoints& adjoints) const;

 private:
  double run(const ConstMatrixRef& inputs, const ConstMatrixRef* to, const ConstMatrixRef& seeds,
             Adjoints adjoints) const;

  double run_padded(const ConstMatrixRef& inputs, const ConstMatrixRef* to,
                    const ConstMatrixRef& seeds, Adjoints& adjoints) const;

  void backward(const std::vector<Schedule::Step>& steps, const Frame& values, const Frame& bars,
                Index rows, VectorRef& by_parameters) const;

  void backward_by_chords(const Frame& from, const Frame& to, const Frame& bars, Index rows) const;

  Schedule schedule_;
};

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/formulas/impl/sweep.ipp"
#endif
