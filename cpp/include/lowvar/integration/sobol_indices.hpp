// Sobol's indices: the shares of a function's variance that its inputs explain.
#pragma once

#include "lowvar/core/push_macros.hpp"

#include "lowvar/domains/separable.hpp"
#include "lowvar/integration/indices/pick_freeze.hpp"
#include "lowvar/integration/run.hpp"
#include "lowvar/sampling/iid.hpp"

namespace lowvar {

/// `n` and `max_n` count every evaluation. A pilot takes the share of up to two replicates.
struct SobolIndexOptions : RunOptions {
  std::vector<std::vector<Index>> groups;  ///< Of inputs. If empty, each input is one.
};

struct SobolIndices {
  VectorEstimate first;  ///< Of each group alone.
  VectorEstimate total;  ///< With all its interactions.
  /// The sum of those, if each input is in one group. Near 1, even points gain the most.
  std::optional<Estimate> mean_dimension;
};

namespace detail {

struct IndexRun : Plan {
  bool partition;  // each input is in one group
};

inline std::vector<Indices> checked_groups(std::vector<Indices> groups, Index dim) {
  constexpr Index most = 1000;  // each has four columns
  if (groups.empty()) {
    for (Index j = 0; j < dim; ++j) groups.push_back({j});
  }
  require(length(groups) <= most, "there can be at most ", most, " inputs or groups of them, not ",
          groups.size(), "; give groups");
  for (Indices& group : groups) {
    std::sort(group.begin(), group.end());
    require(!group.empty() && group.front() >= 0 && group.back() < dim &&
                std::adjacent_find(group.begin(), group.end()) == group.end(),
            "each of groups must list distinct inputs from 0 to ", dim - 1, ", not ",
            listed(group));
  }
  return groups;
}

/// Takes the pilot out of a run's replicates, so that the two spend what was asked. A run that is
/// long, or has no set size, keeps its replicates. Returns the pilot's size.
inline Count set_aside_pilot(RunOptions& o, Index dim, Count calls) {
  constexpr Count usual = 4096;
  const bool open_ended = o.atol > 0 || o.rtol > 0 || o.time_limit < infinity;
  o.max_n = std::max<Count>(o.max_n / calls, 1);
  if (o.n == 0 && open_ended) return usual;
  const Ladder ladder(o.sampler, 2 * dim, o.replicates);
  const Count size = ladder.size_for(divide_up(o.n > 0 ? o.n : Ladder::default_n, calls), o.max_n);
  const Count one = size * calls;
  const Index taken = std::min<Index>(2 * one <= usual   ? 2
                                      : one <= 4 * usual ? 1
                                                         : 0,
                                      o.replicates / 8);
  o.replicates -= taken;
  o.n = size * o.replicates;
  return taken > 0 ? taken * one : std::clamp<Count>(one * o.replicates / 8, 8, usual);
}

/// Fits the centre, the unit and the surrogate. Returns doubts about the squares of f.
inline Provenance run_index_pilot(PickFreeze& integrand, Count size, const RunOptions& o) {
  const Index dim = integrand.domain.dim;
  const Sampler sampler = dim <= sobol_dims ? Sampler(Sobol()) : IID();
  const Matrix cube =
      cube_points(sampler, replicate_key(*o.seed, pilot_replicate), size, dim, o.threads);
  Matrix points = cube;
  const Vector jacobians = integrand.domain(points);
  require(jacobians.minCoeff() == jacobians.maxCoeff(),
          "the inputs need a distribution, and a Box with an infinite side has none");
  const auto kernel = [f = integrand.f](const ConstBlock& x, Matrix& values) { values = f(x); };
  Vector values = evaluate_rows(Function::from_kernel(kernel, is_serial(integrand.f.f)), points,
                                "f", o.threads);
  StandardizedFunction& f = integrand.f;
  f.centre = values[0] + ((values.array() - values[0]) / real(size)).sum();
  values.array() -= f.centre;
  if (!values.isZero(0)) f.unit = (values / std::sqrt(real(size))).stableNorm();
  values /= f.unit;
  integrand.surrogate = SurrogateSearch(cube, values).find();
  // The squares of a bounded function can look heavy too, but none is so large.
  const Vector squares = values.cwiseAbs2();
  Provenance doubts;
  if (squares.maxCoeff() > 2 * std::sqrt(real(size))) {
    diagnose_tails(extremes_of(squares), real(size), 1, doubts, "the squared values of f");
  }
  return doubts;
}

inline IndexRun plan_indices(const Function& f, const Domain& domain, SobolIndexOptions o) {
  require(static_cast<bool>(f), "f is missing");
  require(o.resume.empty(), "a run for Sobol' indices cannot be resumed");
  const std::vector<Indices> groups = checked_groups(o.groups, domain.dim());
  const Count calls = groups.size() + 2;
  const Count pilot = set_aside_pilot(o, domain.dim(), calls);
  o.seed = seed_or_entropy(o.seed);
  Plan plan = plan_run({f, impl(UnitCube(2 * domain.dim())), {}}, o);  // refuses before any work

  PickFreeze integrand{{f}, impl(domain), groups, separates(impl(domain), groups), {}};
  Provenance doubts = run_index_pilot(integrand, pilot, o);
  if (!integrand.separate) {
    warn(doubts, "dependent_inputs",
         "the domain mixes its coordinates, so these are the indices of the independent variables "
         "behind it, such as principal components, and not of the inputs of f");
  }
  Problem& problem = plan.simulation.problem;
  problem.f = Function::from_kernel(integrand, is_serial(f) || impl(domain).serial);
  problem.sources = {f};
  problem.bounded = true;
  problem.expense = {calls, pilot};
  problem.allow_for_bias = [doubts](Conclusion& all) {
    all.estimate = PickFreeze::indices(all.estimate);
    all.least_errors = all.roundoff * all.estimate.value.cwiseAbs();
    inherit_warnings(all.estimate, doubts.diagnostics);
  };
  Indices uses(domain.dim());
  for (const Indices& group : groups) {
    for (const Index j : group) ++uses[j];
  }
  return {std::move(plan), uses == Indices(domain.dim(), 1)};
}

/// The first-order indices, the total ones, and any mean dimension.
inline std::vector<VectorEstimate> run(const IndexRun& plan) {
  const VectorEstimate all = complete(plan).estimate;
  const Index count = all.size() / 2;
  const Matrix identity = Matrix::Identity(all.size(), all.size());
  std::vector<Matrix> sums{identity.topRows(count), identity.bottomRows(count)};
  if (plan.partition) sums.emplace_back(sums[1].colwise().sum());
  std::vector<VectorEstimate> parts;
  parts.reserve(sums.size());
  for (const Matrix& sum : sums) {
    parts.push_back(propagate(all, sum * all.value, sum * all.standard_error.asDiagonal()));
  }
  return parts;
}

}  // namespace detail

/// The inputs must be independent, or at least the groups. A Box stands for uniform inputs.
inline SobolIndices sobol_indices(const Function& f, const Domain& domain,
                                  const SobolIndexOptions& options = {}) {
  const auto parts = detail::run(detail::plan_indices(f, domain, options));
  return {parts[0], parts[1], parts.size() > 2 ? std::optional(parts[2][0]) : std::nullopt};
}

}  // namespace lowvar

#include "lowvar/core/pop_macros.hpp"
