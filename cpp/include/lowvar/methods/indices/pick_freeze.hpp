// Variances as means over pairs of points A and B, and over A with a group's inputs taken from B,
// which is C. The group alone explains f(B) (f(C) - f(A)) (Saltelli 2010), and with all its
// interactions (f(C) - f(A))^2 / 2 (Jansen 1999).
//
// With f = surrogate + r, those formulas are applied to r alone. A term c phi of the surrogate adds
// c^2 + 2 c phi r to each variance that it belongs to, so any surrogate leaves the means exact.
#pragma once

#include "lowvar/domains/domain.hpp"
#include "lowvar/estimators/results/result.hpp"
#include "lowvar/methods/indices/surrogate.hpp"

namespace lowvar::detail {

/// The user's function, less a centre and over a unit, so that its squares stay in range.
struct StandardizedFunction {
  Function f;
  double centre = 0;
  double unit = 1;

  Vector operator()(const Matrix& x) const;
};

/// A function on a cube of twice the dimension, where the coordinates of A and B alternate.
struct PickFreeze {
  /// The columns: the mean of r, the mean square of f, its variance by the plain formula, and four
  /// for each group.
  enum Column : std::uint8_t { mean, square, plain_variance, shared };
  enum GroupColumn : std::uint8_t { first, total, plain_first, plain_total, each };

  StandardizedFunction f;
  CubeMap domain;
  std::vector<Indices> groups;
  bool separate;  // then images can be mixed, and need not be made anew
  Surrogate surrogate;

  /// What the pilot sets.
  template <class Archive>
  void fields(Archive& archive) {
    archive(f.centre, f.unit, surrogate.terms, surrogate.coefficients);
  }

  void operator()(const ConstBlock& cube, Matrix& values) const;

  /// From the means of those columns: the first-order indices, and then the total ones. The plain
  /// formulas are far better for an input that hardly matters, and exact for one that does not.
  static VectorEstimate indices(VectorEstimate means);

 private:
  Matrix image(Matrix points) const;
};

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/methods/indices/impl/pick_freeze.ipp"
#endif
