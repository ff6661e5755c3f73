// An integrand with its domain and its controls, as the block loop sees it.
#pragma once

#include "lowvar/domains/domain.hpp"
#include "lowvar/estimators/controls/conclude.hpp"
#include "lowvar/sampling/sampler.hpp"

namespace lowvar::detail {

/// Outputs that are too many to tally point by point, so a block returns only their sums.
struct BlockSums {
  /// `values` are those of the problem's own function, times the weights.
  std::function<Vector(const ConstBlock& points, const Vector& weights, const Matrix& values)>
      add_up;
  /// Adds to a conclusion, from a row of means for each replicate.
  std::function<void(const Matrix& means, Conclusion&)> conclude;
  bool needs_replicates = true;
};

/// The evaluations of the user's function behind some points of a problem.
struct Expense {
  Count each = 1;
  Count before = 0;

  Count of(Count points) const { return before + each * points; }
};

struct Problem {
  /// Returns finite values: all the outputs, then all the controls.
  Function f;
  CubeMap domain;
  Vector control_means;
  Index groups = 1;  // see Layout
  /// Amends each estimate with what the maker of the problem knows.
  std::function<void(VectorEstimate&)> amend = nullptr;
  Function derivatives = {};
  /// Numbers that tell this problem from one whose first values are the same.
  Vector identity = {};
  std::vector<Function> sources = {};  // the user's functions behind f
  bool bounded =
      false;  // `amend` allows for values that no point met, so their tails need no check
  Function unchecked = {};  // if not empty, f without its refusal of values that are not finite
  std::optional<BlockSums> sums = {};
  Index oldest_checkpoint = 1;  // an earlier version holds the values of another estimator
  /// The last word on each conclusion: it widens errors by what is known of their biases.
  std::function<void(Conclusion&)> allow_for_bias = nullptr;
  /// What sets the least errors, if the values are not in low precision.
  const char* floor =
      "the rounding of points near a singular face (move that face to 0, or loosen the tolerance)";
  Expense expense = {};

  /// For `values_at_scores`, which has its own way with such values.
  const Function& at_scores() const { return unchecked ? unchecked : f; }

  double roundoff() const {
    double coarsest = detail::roundoff(f);
    for (const Function& source : sources) coarsest = std::max(coarsest, detail::roundoff(source));
    return coarsest;
  }
};

inline Traits random_traits(const Sampler& sampler, Index dim, Index replicates) {
  const Traits traits = impl(sampler)->traits(dim);
  require(
      traits.randomized,
      "the sampler is not randomized, so it gives no error estimate; use a scramble or a shift");
  require(replicates >= (traits.independent ? 1 : 2) && replicates <= 1 << 20,
          "replicates must be from 2 to 2^20, for an error estimate, not ", replicates);
  return traits;
}

}  // namespace lowvar::detail
