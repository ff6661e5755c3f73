// An integrand with its domain and its controls, as the block loop sees it.
#pragma once

#include "lowvar/core/evaluate.hpp"
#include "lowvar/domains/domain.hpp"
#include "lowvar/estimators/strata.hpp"
#include "lowvar/integration/options.hpp"

namespace lowvar::detail {

struct Problem {
  /// Returns finite values: all the outputs, then all the controls.
  Function f;
  Domain domain;
  Vector control_means;
  Index groups = 1;  // see Layout
  /// Amends each estimate with what the maker of the problem knows.
  std::function<void(VectorEstimate&)> amend = nullptr;
  Function derivatives = {};
  /// Numbers that tell this problem from one whose first values are the same.
  Vector identity = {};
  Index silent_groups = 0;
  // Set by enable_controls.
  GroupRule rule = without_controls;
  Matrix (*pilot)(const Problem&, Strategy, std::uint64_t seed, int threads,
                  Count& evaluations) = nullptr;
};

LOWVAR_BOOKKEEPING inline Problem make_problem(const Function& f, const Domain& domain,
                                               const IntegrateOptions& options) {
  require(static_cast<bool>(f), "the integrand is missing");
  if (options.control_means.maker != nullptr) {
    return options.control_means.maker(f, domain, options);
  }
  if (options.stratum_probabilities.maker != nullptr) {
    return options.stratum_probabilities.maker(f, domain, options);
  }
  require(!options.controls && !options.covariate && !options.derivatives,
          "controls, a covariate and derivatives need control_means");
  require(!options.strata, "strata need stratum_probabilities");
  const auto checked = [f](const ConstBlock& x, Matrix& values) {
    f.evaluate(x, values);
    check_values(values, x, "the integrand");
  };
  return {Function::from_kernel(checked, f.serial()), domain, {}};
}

/// The first n points of one replicate, in the cube.
inline Matrix cube_points(const Sampler& sampler, Key key, Count n, Index dim, int threads) {
  Matrix points(static_cast<Index>(n), dim);
  const PointFiller filler = sampler.design().prepare({dim, n, true});
  parallel_for(divide_up(points.rows(), tile_rows), threads, [&](Index k, int) {
    filler(key, k * tile_rows,
           row_range(whole(points), k * tile_rows,
                     std::min(tile_rows, points.rows() - k * tile_rows)));
  });
  return points;
}

inline Traits random_traits(const Sampler& sampler, Index dim, Index replicates) {
  const Traits traits = sampler.design().traits(dim);
  require(
      traits.randomized,
      "the sampler is not randomized, so it gives no error estimate; use a scramble or a shift");
  require(replicates >= (traits.independent ? 1 : 2) && replicates <= 1 << 20,
          "replicates must be from 2 to 2^20, for an error estimate, not ", replicates);
  return traits;
}

}  // namespace lowvar::detail
