// The submodel of measures that are invariant under a finite group (Kong et al. 2003, 3.3).
#pragma once

#include "lowvar/platform/push_macros.hpp"

#include "lowvar/core/function.hpp"

namespace lowvar {

/// Replaces each function by its average over the group, which keeps its integral. Fitting the
/// averaged densities is the maximum likelihood fit of the submodel.
class Symmetry {
 public:
  /// `maps` are the elements of the group; the identity may be left out. `log_jacobians` holds
  /// log |det| of each, where a missing or empty one stands for 0.
  explicit Symmetry(std::vector<Function> maps, std::vector<Function> log_jacobians = {});

  /// log of the mean over g of q(g x) |det g'(x)| (3.6), at the draws, for fit_measure.
  Matrix log_q(const Function& log_densities, const Matrix& draws, int threads = 0) const;

  /// The mean of `f` over each draw's orbit, weighted by one density, for MeasureFit::expectation.
  Matrix values(const Function& f, const Function& log_density, const Matrix& draws,
                int threads = 0) const;

 private:
  static constexpr Index identity = -1;

  Matrix apply(Index g, const Matrix& points, int threads) const;

  Vector log_jacobian(Index g, const Matrix& points, int threads) const;

  Matrix log_term(const Function& log_densities, Index g, const Matrix& draws, const Matrix& images,
                  int threads) const;

  /// The maps and the identity, after checking on a few draws that they form a group. Otherwise
  /// every estimate would be silently biased.
  std::vector<Index> elements(const Matrix& draws) const;

  std::vector<Function> maps_;
  std::vector<Function> log_jacobians_;
};

}  // namespace lowvar

#ifndef LOWVAR_COMPILED
#include "lowvar/likelihood/impl/symmetry.ipp"
#endif

#include "lowvar/platform/pop_macros.hpp"
