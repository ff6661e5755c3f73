// The marginal likelihood from posterior draws, by a bridge to a fitted proposal.
#pragma once

#include "lowvar/core/push_macros.hpp"

#include "lowvar/domains/unbounding.hpp"
#include "lowvar/estimators/estimate.hpp"
#include "lowvar/estimators/long_run.hpp"
#include "lowvar/integration/bridge_proposal.hpp"
#include "lowvar/integration/chains.hpp"
#include "lowvar/integration/posterior_checks.hpp"
#include "lowvar/integration/problem.hpp"

namespace lowvar {

struct MarginalLikelihoodOptions {
  Index chains = 1;     ///< The draws are this many chains of one length, one after another.
  Vector lower, upper;  ///< Bounds of the parameters, which may be infinite; none if empty.
  Count n = 0;  ///< Evaluations of the log posterior; if 0, one for each draw and at least 4096.
  bool warp = false;  ///< Averages the posterior with its mirror image, which removes its skew.
  Sampler sampler = Sobol();
  std::optional<std::uint64_t> seed;
  int threads = 0;
};

namespace detail {

/// Meng and Wong's bridge between posterior draws and replicated proposal points, given the log
/// ratios of the two densities at each. The two sides are weighted by their effective sizes. With s
/// the share of the draws and r = q / (c g), it solves (Tan 2004, 3)
///   mean over points of r / (s r + 1 - s) = mean over draws of 1 / (s r + 1 - s).
class WeightedBridge {
 public:
  WeightedBridge(Vector at_draws, Vector at_points, Index replicates)
      : at_draws_(std::move(at_draws)), at_points_(std::move(at_points)) {
    for (Index i = 0; i < at_points_.size(); ++i) {
      labels_.replicates.push_back(i * replicates / at_points_.size());
    }
    labels_.threads = 1;
  }

  /// A proposal point counts as at most `most_gain` independent ones, which bounds each term.
  Estimate solve(double most_gain) {
    if (at_points_.maxCoeff() < vanishing) {
      throw IdentifiabilityError(
          "log_posterior is -inf at every proposal; give bounds for the constrained parameters");
    }
    log_c_ = at_draws_.mean();
    share_ = real(at_draws_.size()) / real(at_draws_.size() + at_points_.size());
    const Sides first = iterate();
    const auto effective = [=](const Estimate& side, const Vector& terms) {
      const Vector centred = terms.array() - side.value;
      const double gain =
          std::pow(centred.stableNorm() / (real(terms.size()) * side.standard_error), 2);
      return real(terms.size()) * (gain > 0 ? std::min(gain, most_gain) : 1);
    };
    const double draws = std::min(effective(first.draws, from_draws_), real(at_draws_.size()));
    share_ = draws / (draws + effective(first.points, from_points_));
    const Sides sides = iterate();
    Estimate result;
    result.value = log_c_;
    VarianceSum variance;
    for (const Estimate& side : {sides.draws, sides.points}) {
      variance.add(side.standard_error / side.value, side.degrees_of_freedom);
      for (const Diagnostic& d : side.diagnostics) {
        if (d.code == "short_chain") result.diagnostics.push_back(d);
      }
    }
    result.standard_error = std::max(variance.standard_error(), epsilon * std::abs(log_c_));
    result.degrees_of_freedom = variance.degrees();
    result.effective_sample_size = effective_size(from_points_);
    warn_of_few_effective_draws(result.effective_sample_size, "the proposal points", result);
    constexpr double linear_range = 0.2;  // of the logarithm, on which the error bar relies
    if (result.standard_error > linear_range) {
      warn(result, "poor_overlap",
           "the posterior is far from the fitted proposal; use more draws, warp, or a "
           "transformation");
    }
    return result;
  }

 private:
  struct Sides {
    Estimate draws, points;
  };

  /// The log of the ratio of the two sides' means, which falls as log_c rises.
  double imbalance() {
    const auto terms = [&](const Vector& log_ratios, double sign, double own, Vector& out) {
      poll_before_pass(log_ratios.size());
      out = (own + (1 - own) * exp_or_zero((sign * (log_ratios.array() - log_c_)).min(600.0)))
                .inverse();
      return out.mean();
    };
    return std::log(terms(at_points_, -1, share_, from_points_) /
                    terms(at_draws_, 1, 1 - share_, from_draws_));
  }

  Sides iterate() {
    // The imbalance falls with a slope of at most 2 in size: bracket its root, then bisect.
    constexpr double rounding = 1e-13;
    constexpr int plain_steps = 8;  // of the fixed point, which suffice at good overlap
    double low = -infinity;
    double high = infinity;
    for (int k = 0; high - low > rounding * (1 + std::abs(log_c_)); ++k) {
      if (k > 500) {
        throw ConvergenceError(
            "the bridge between the posterior and the proposal did not converge");
      }
      const double gap = imbalance();
      if (std::abs(gap) < rounding) break;
      (gap > 0 ? low : high) = log_c_;
      const double step = log_c_ + gap * (k < plain_steps ? 1 : std::ldexp(1.0, k - plain_steps));
      log_c_ = high - low == infinity || (k < plain_steps && step > low && step < high)
                   ? step
                   : (low + high) / 2;
    }
    VectorEstimate chain;
    chain.value.setConstant(1, from_draws_.mean());
    set_influence_errors(from_draws_ / real(from_draws_.size()), {from_draws_.size()}, true, chain);
    return {chain[0], estimate(from_points_, labels_)};
  }

  Vector at_draws_, at_points_, from_draws_, from_points_;
  EstimateOptions labels_;
  double log_c_ = 0;
  double share_ = 0;  // of the posterior side
};

/// The log posterior on the unbounded scale.
struct Posterior {
  const Function& log_density;
  const Unbounding& bounds;
  int threads;

  Vector operator()(Matrix y) const {
    const Vector log_jacobian = bounds.bind(y);
    return log_jacobian + evaluate_log_density(log_density, y, "log_posterior", threads);
  }

  Vector at_draws(const Matrix& y) const {
    Vector values = (*this)(y);
    const Index row = std::min_element(values.begin(), values.end()) - values.begin();
    Matrix worst = y.middleRows(row, 1);
    bounds.bind(worst);
    require(values[row] > vanishing, "log_posterior gives density 0 to the draw ",
            listed(Vector(worst.reshaped())), ", so the draws do not come from that posterior");
    return values;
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

/// The logarithm of the integral of exp(log_posterior), which includes the prior and all constants.
inline Estimate marginal_likelihood(const Function& log_posterior, const MatrixView& draws,
                                    const MarginalLikelihoodOptions& options = {}) {
  using namespace detail;
  const Index dim = draws.cols();
  const Index chains = options.chains;
  require(dim >= 1 && dim <= max_columns, "draws must have from 1 to ", max_columns,
          " columns, one for each parameter, not ", dim);
  require(chains >= 1 && draws.rows() % chains == 0, "the ", draws.rows(),
          " draws do not split into ", chains, " equal chains");
  const Index each = draws.rows() / chains;
  require(each >= 3 && draws.rows() >= 2 * dim + 30, "there must be at least ", 2 * dim + 30,
          " draws of ", dim, " parameters and 3 in each chain, not ", chains, " chains of ", each,
          "; rows are draws");
  require(options.n == 0 || options.n >= 128, "n must be at least 128, not ", options.n);
  require_memory(real(options.n) * real(3 * dim + 6), "lower n");
  const Unbounding bounds(options.lower, options.upper, dim);
  Matrix all = impl(draws).copy();
  bounds.free(all);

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
  const BridgeProposal proposal =
      options.warp ? symmetric_proposal(early) : best_proposal(early, options.threads);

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

  const Posterior posterior{log_posterior, bounds, options.threads};
  const Matrix points = proposal.transform(std::move(cube));
  const Vector at_draws = posterior.at_draws(late);
  const Vector at_points = posterior(points);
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
  result.standard_error = std::hypot(result.standard_error, proposal.unreached);
  respect_log_rounding(roundoff(log_posterior) * largest_magnitude(at_draws), result.standard_error,
                       result);
  check_continuous(all, result);
  check_chains_agree(all, chains * turns, result);
  const auto side = [&](const Matrix& y, const Vector& log_ratios) {
    return BridgeSide{y, log_ratios.array() - result.value};
  };
  if (!result.has_diagnostic("low_precision")) {
    check_same_distribution(side(late, at_draws - proposal_at_draws),
                            side(points, at_points - proposal_at_points), result);
  }
  result.n = cost * (late.rows() + points.rows());
  result.seed = seed;
  return result;
}

}  // namespace lowvar

#include "lowvar/core/pop_macros.hpp"
