// What `marginal_likelihood` can be asked.
#pragma once

#include "lowvar/domains/constrained/supports.hpp"
#include "lowvar/engine/loop/options.hpp"

namespace lowvar {

/// For `marginal_likelihood`. The default n is one evaluation for each draw, and at least 4096.
struct MarginalLikelihoodOptions : StoppingOptions {
  Index chains = 1;     ///< The draws are this many chains of one length, one after another.
  Vector lower, upper;  ///< Bounds of the parameters, which may be infinite; none if empty.

  bool warp = false;  ///< Averages the posterior with its mirror image, which removes its skew.
  Sampler sampler = Sobol();
  std::optional<std::uint64_t> seed;
  int threads = 0;
  std::vector<Support> supports = {};   ///< Constraints other than bounds.
  std::vector<std::string> names = {};  ///< Of the columns, for errors and warnings.
};

}  // namespace lowvar
