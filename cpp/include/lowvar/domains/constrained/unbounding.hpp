// Bounded parameters on a scale without bounds.
#pragma once

#include "lowvar/platform/interrupt.hpp"

namespace lowvar::detail {

/// Logarithms and logits that take bounded parameters to the whole line.
class Unbounding {
 public:
  /// Errors use the `names`, or else the columns' numbers.
  Unbounding(const Vector& lower, const Vector& upper, Index dim, Names names = {});

  const Names& names() const { return names_; }
  bool is_bounded(Index j) const { return lower_[j] > -infinity || upper_[j] < infinity; }

  void free(Matrix& x) const;

  /// The inverse; returns the log Jacobians.
  Vector bind(Matrix& y) const;

 private:
  Vector lower_, upper_;
  Names names_;
};

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/domains/constrained/impl/unbounding.ipp"
#endif
