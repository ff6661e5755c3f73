#pragma once

#include "lowvar/core/special/log_sum_exp.hpp"
#include "lowvar/engine/problem.hpp"
#include "lowvar/integration/marginal_likelihood.hpp"
#include "lowvar/methods/evidence/bridge_proposal.hpp"
#include "lowvar/methods/evidence/chains.hpp"
#include "lowvar/methods/evidence/posterior_checks.hpp"
#include "lowvar/methods/evidence/weighted_bridge.hpp"

namespace lowvar {
namespace detail {

/// The log posterior on the unbounded scale.
struct Posterior {
  const Function& log_density;
  const ParameterSpace& space;
  int threads;

  Vector operator()(Matrix y) const {
    const Vector log_jacobian = space.bind(y);
    return log_jacobian + evaluate_log_density(log_density, y, "log_posterior", threads);
  }

  Vector at_draws(const Matrix& y) const {
    Vector values = (*this)(y);
    const Index row = std::min_element(values.begin(), values.end()) - values.begin();
    Matrix worst = y.middleRows(row, 1);
    space.bind(worst);
    require(values[row] > vanishing, "log_posterior gives density 0 to the draw ",
            listed(Vector(worst.reshaped())), ", so the draws do not come from that posterior");
    return values;
  }

  /// Draws of an angle may run over several turns, if the density is the same in each. `y` holds
  /// the free numbers of `draws`, in their order.
  void require_periodic(const MatrixView& draws, const Matrix& y, const Names& names) const {
    constexpr Index looked_at = 16;
    constexpr double same = 1e-3;
    for (const Index j : space.angles()) {
      Vector given(draws.rows());
      impl(draws).read(0, j, given);
      if (given.maxCoeff() - given.minCoeff() < 2 * pi + same) continue;
      const auto rows = Eigen::seqN(0, looked_at, draws.rows() / looked_at);
      Matrix x = y(rows, Eigen::indexing::all);
      space.bind(x);
      const Vector wrapped = evaluate_log_density(log_density, x, "log_posterior", threads);
      x.col(j) = given(rows);
      const Vector gaps = evaluate_log_density(log_density, x, "log_posterior", threads) - wrapped;
      require(
          largest_magnitude(gaps) <= same + 8 * roundoff(log_density) * largest_magnitude(wrapped),
          "parameter ", names[j], " runs from ", given.minCoeff(), " to ", given.maxCoeff(),
          ", but log_posterior does not repeat after 2 pi; a circular parameter must be in "
          "radians");
    }
  }

  /// From its values at y, those of its average with its mirror image about `centre`.
  Vector mirrored(const Matrix& y, Vector values, const Vector& centre) const {
    Matrix image = -y;
    for (Index j = 0; j < y.cols(); ++j) image.col(j).array() += 2 * centre[j];
    const Vector others = (*this)(std::move(image));
    for (Index i = 0; i < y.rows(); ++i) {
      values[i] = log_sum_exp(values[i], others[i]) - std::log(2.0);
    }
    return values;
  }
};

}  // namespace detail

LOWVAR_INLINE Estimate marginal_likelihood(const Function& log_posterior, const MatrixView& draws,
                                           const MarginalLikelihoodOptions& options) {
  using namespace detail;
  const Index width = draws.cols();
  const Index chains = options.chains;
  require(width >= 1 && width <= max_columns, "draws must have from 1 to ", max_columns,
          " columns, one for each parameter, not ", width);
  require(chains >= 1 && draws.rows() % chains == 0 && draws.rows() > 0, "the ", draws.rows(),
          " draws do not split into ", chains, " equal chains");
  require(options.n == 0 || options.n >= 128, "n must be at least 128, not ", options.n);
  require_memory(real(options.n) * real(3 * width + 6), "lower n");
  Matrix all = impl(draws).copy();
  const Unbounding bounds(options.lower, options.upper, width, options.names);
  ParameterSpace space(bounds, options.supports, all);
  const Names& names = space.names();
  const Index dim = space.dim();
  const Index each = draws.rows() / chains;
  require(each >= 3 && draws.rows() >= 2 * dim + 30, "there must be at least ", 2 * dim + 30,
          " draws of ", dim, " parameters and 3 in each chain, not ", chains, " chains of ", each,
          "; rows are draws");
  all = space.free(std::move(all));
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
  for (Index c = 0; c < parts; ++c) {
    early.middleRows(c * fitted, fitted) = all.middleRows(c * size_of_part, fitted);
  }
  // A mirror image suits only a symmetric proposal.
  const BridgeProposal proposal = options.warp ? symmetric_proposal(early, space)
                                               : best_proposal(early, space, options.threads);

  // Proposal points are the more efficient, so they get most of the evaluations.
  const Count cost = options.warp ? 2 : 1;
  const Count budget = (options.n > 0 ? options.n : std::max<Count>(draws.rows(), 4096)) / cost;
  constexpr Count per_draw = 8;  // evaluations in all, for each one at a draw
  constexpr Count fewest_replicates =
      10;  // for a t interval that is not much wider than a normal one
  const Count for_points = budget - std::min<Count>(budget / per_draw, parts * held);
  const Traits traits = random_traits(options.sampler, dim, 2);
  const Count size = impl(options.sampler)
                         ->balanced(std::min(for_points / fewest_replicates, traits.capacity), dim)
                         .below;
  require(size > 0, "this sampler has no balanced size of at most ", for_points / fewest_replicates,
          "; raise n");
  const auto replicates = static_cast<Index>(for_points / size);
  const std::uint64_t seed = seed_or_entropy(options.seed);
  Matrix cube = large_matrix(replicates * static_cast<Index>(size), dim);
  for (Index r = 0; r < replicates; ++r) {
    cube.middleRows(r * static_cast<Index>(size), size) =
        cube_points(options.sampler, replicate_key(seed, r), size, dim, options.threads);
  }
  Matrix late(std::min(parts * held, static_cast<Index>(budget) - cube.rows()), dim);
  for (Index i = 0; i < late.rows(); ++i) {
    const Index at = i * parts * held / late.rows();
    late.row(i) = all.row(at / held * size_of_part + fitted + at % held);
  }

  const Matrix points = proposal.transform(std::move(cube));
  const Vector at_draws = posterior.at_draws(late);
  const Vector at_points = posterior(large_copy(points));
  const Vector proposal_at_draws = proposal.log_density(late);
  const Vector proposal_at_points = proposal.log_density(points);
  const auto target = [&](const Matrix& y, const Vector& values) {
    return options.warp ? posterior.mirrored(y, values, proposal.mean) : values;
  };
  // Quasi-random points gain less on a heavier posterior.
  const double most_gain = 16 / (1 + 5 * proposal.heaviness);
  Estimate result = WeightedBridge(target(late, at_draws) - proposal_at_draws,
                                   target(points, at_points) - proposal_at_points, replicates)
                        .solve(most_gain);
  // A thin tail with the mass of one point escapes most runs, and so their spread too.
  const double unmet = 1 / real(points.rows());
  result.standard_error = std::hypot(result.standard_error, proposal.unreached, unmet);
  respect_log_rounding(roundoff(log_posterior) * largest_magnitude(at_draws), result.standard_error,
                       result);
  check_continuous(all, names, result);
  check_chains_agree(all, chains * turns, names, result);
  const auto side = [&](const Matrix& y, const Vector& log_ratios) {
    return BridgeSide{y, log_ratios.array() - result.value};
  };
  if (!result.has_diagnostic("low_precision")) {
    check_same_distribution(side(late, at_draws - proposal_at_draws),
                            side(points, at_points - proposal_at_points), names, result);
  }
  result.n = cost * (late.rows() + points.rows());
  result.seed = seed;
  return result;
}

}  // namespace lowvar
