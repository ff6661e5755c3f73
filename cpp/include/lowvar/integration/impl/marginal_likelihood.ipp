#pragma once

#include "lowvar/integration/marginal_likelihood.hpp"
#include "lowvar/methods/evidence/bridge_method.hpp"
#include "lowvar/methods/evidence/chains.hpp"

namespace lowvar {

LOWVAR_INLINE Estimate marginal_likelihood(const Function& log_posterior, const MatrixView& draws,
                                           const MarginalLikelihoodOptions& options) {
  using namespace detail;
  Monitor monitor(options);
  check_options(options);
  const Index width = draws.cols();
  const Index chains = options.chains;
  require(width >= 1 && width <= max_columns, "draws must have from 1 to ", max_columns,
          " columns, one for each parameter, not ", width);
  require(chains >= 1 && draws.rows() % chains == 0 && draws.rows() > 0, "the ", draws.rows(),
          " draws do not split into ", chains, " equal chains");
  require(options.n == 0 || options.n >= 128, "n must be at least 128, not ", options.n);
  require_memory(real(options.n) * real(3 * width + 6), "lower n");
  Matrix all = impl(draws).copy();
  const BoundsTransform bounds(options.lower, options.upper, width, options.names);
  ParameterSpace space(bounds, options.supports, all);
  const Names& names = space.names();
  const Index dim = space.dim();
  const Index each = draws.rows() / chains;
  require(each >= 3 && draws.rows() >= 2 * dim + 30, "there must be at least ", 2 * dim + 30,
          " draws of ", dim, " parameters and 3 in each chain, not ", chains, " chains of ", each,
          "; rows are draws");
  all = space.unconstrain(std::move(all));
  const Posterior posterior{log_posterior, space, options.threads};
  posterior.require_periodic(draws, all, bounds.names());

  const Index turns = chains == 1 ? interleaved_chains(all) : 1;
  separate_chains(all, turns);

  // The first two thirds of each part fit the proposal; the bridge uses the rest, evenly thinned.
  // Where there are many chains they are one part, for whole chains are nearer to independent.
  constexpr Index many = 6;
  const Index parts = chains * turns < many ? chains * turns : 1;
  const Index size_of_part = all.rows() / parts;
  const Index held = size_of_part / 3;
  const Index fitted = size_of_part - held;
  Matrix early = large_matrix(parts * fitted, dim);
  Matrix late = large_matrix(parts * held, dim);
  for (Index c = 0; c < parts; ++c) {
    late.middleRows(c * held, held) = all.middleRows(c * size_of_part + fitted, held);
    early.middleRows(c * fitted, fitted) = all.middleRows(c * size_of_part, fitted);
  }
  // A mirror image suits only a symmetric proposal.

  BridgeProposal proposal = options.warp ? symmetric_proposal(early, space)
                                         : best_proposal(early, space, options.threads);

  // The draws are all that the fitted proposal knows of a heavy tail, and a run cannot add to them.
  const bool heavy = proposal.unreached > 0 || proposal.heaviness == 1;
  if ((heavy && open_ended(options)) || has_far_outliers(early)) {
    proposal = with_heavy_tails(proposal, early);
  }

  const Count n = options.n > 0 ? options.n : std::max<Count>(draws.rows(), 4096);
  const BridgeSizes sizes(options.warp ? n / 2 : n, late.rows(), options.sampler, dim);
  const Findings of_draws =
      check_continuous(all, names) + check_chains_agree(all, chains * turns, names);
  BridgeMethod method(posterior, std::move(proposal), std::move(late), of_draws, sizes, options);
  return run_in_stages(method, options, monitor).estimate[0];
}

}  // namespace lowvar
