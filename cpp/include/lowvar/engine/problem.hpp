// What a run evaluates: an integrand, with its domain and its controls.
#pragma once

#include "lowvar/core/function.hpp"
#include "lowvar/domains/domain.hpp"

namespace lowvar::detail {

/// Outputs that are too many to accumulate point by point, so a block returns only their sums.
/// `values` are those of the problem's own function, times the weights.
using BlockSums =
    std::function<Vector(const ConstBlock& points, const Vector& weights, const Matrix& values)>;

/// The evaluations of the user's function behind some points of a problem.
struct EvaluationCount {
  Count per_point = 1;
  Count before = 0;

  Count of(Count points) const { return before + per_point * points; }
};

class Estimator;

struct Problem {
  /// Returns finite values: all the outputs, then all the controls.
  Function f;
  CubeMap domain;
  Vector control_means;
  Index groups = 1;                                // see Layout
  std::shared_ptr<Estimator> estimator = nullptr;  // of the plain means, if null
  BlockSums block_sums = nullptr;
  bool needs_replicates = false;  // for its error, even if the points are independent
  Function derivatives = {};
  Function unchecked = {};  // if not empty, f without its refusal of values that are not finite
  std::vector<Function> sources = {};  // the user's functions behind f
  EvaluationCount evaluations = {};
  /// Numbers that tell this problem from one whose first values are the same.
  Vector identity = {};
  Index oldest_checkpoint =
      1;  // an earlier version holds another estimator's values, or no identity

  /// For `values_at_scores`, which has its own way with values that are not finite.
  const Function& at_scores() const { return unchecked ? unchecked : f; }

  double roundoff() const {
    double coarsest = detail::roundoff(f);
    for (const Function& source : sources) coarsest = std::max(coarsest, detail::roundoff(source));
    return coarsest;
  }
};

}  // namespace lowvar::detail
