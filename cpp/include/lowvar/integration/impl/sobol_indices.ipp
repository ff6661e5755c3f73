#pragma once

#include "lowvar/core/algebra/linear_algebra.hpp"
#include "lowvar/core/evaluate.hpp"
#include "lowvar/domains/separable.hpp"
#include "lowvar/engine/run.hpp"
#include "lowvar/estimators/combine.hpp"
#include "lowvar/integration/sobol_indices.hpp"
#include "lowvar/sampling/iid.hpp"

namespace lowvar {
namespace detail {

LOWVAR_INLINE Matrix IndexRun::values_of_f(const Matrix& points) const {
  const auto kernel = [f = integrand.f](const ConstBlock& x, Matrix& values) { values = f(x); };
  return evaluate_rows(Function::from_kernel(kernel, is_serial(integrand.f.f)), points, "f",
                       options.threads);
}

LOWVAR_INLINE Plan IndexRun::with(const PickFreeze& fitted) const {
  Plan plan = static_cast<const Plan&>(*this);
  Problem& problem = plan.simulation.problem;
  problem.f = Function::from_kernel(fitted, is_serial(fitted.f.f) || fitted.domain.serial);
  problem.sources = {fitted.f.f};
  problem.bounded = true;
  problem.expense = {fitted.groups.size() + 2, pilot_size};
  plan.executor.briefing = save(fitted);
  return plan;
}

LOWVAR_INLINE bool IndexRun::partitions() const {
  Indices uses(integrand.domain.dim);
  for (const Indices& group : integrand.groups) {
    for (const Index j : group) ++uses[j];
  }
  return uses == Indices(uses.size(), 1);
}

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
  o.max_n = std::max<Count>(o.max_n / calls, 1);
  if (o.n == 0 && in_stages(o)) return usual;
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
inline Provenance run_index_pilot(const IndexRun& plan, PickFreeze& integrand) {
  const RunOptions& o = plan.options;
  const Count size = plan.pilot_size;
  const Index dim = integrand.domain.dim;
  const Sampler sampler = dim <= sobol_dims ? Sampler(Sobol()) : IID();
  const Matrix cube =
      cube_points(sampler, replicate_key(*o.seed, pilot_replicate), size, dim, o.threads);
  Matrix points = cube;
  const Vector jacobians = integrand.domain(points);
  require(jacobians.minCoeff() == jacobians.maxCoeff(),
          "the inputs need a distribution, and a Box with an infinite side has none");
  Vector values = plan.executor
                      ? delegate_scores(plan.executor, plan.simulation.problem, points).values
                      : plan.values_of_f(points);
  StandardizedFunction& f = integrand.f;
  f.centre = values[0] + ((values.array() - values[0]) / real(size)).sum();
  values.array() -= f.centre;
  if (!values.isZero(0)) f.unit = stable_norm(values / std::sqrt(real(size)));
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

LOWVAR_INLINE IndexRun plan_indices(const Function& f, const Domain& domain, SobolIndexOptions o) {
  require(static_cast<bool>(f), "f is missing");
  require(o.resume.empty(), "a run for Sobol' indices cannot be resumed");
  const std::vector<Indices> groups = checked_groups(o.groups, domain.dim());
  const Count calls = groups.size() + 2;
  const Count pilot = set_aside_pilot(o, domain.dim(), calls);
  o.seed = seed_or_entropy(o.seed);
  return {plan_run({f, impl(UnitCube(2 * domain.dim())), {}}, o),
          {{f}, impl(domain), groups, separates(impl(domain), groups), {}},
          pilot};
}

LOWVAR_INLINE Message serve(const IndexRun& plan, Message message) {
  const auto request = restore<Request>(message);
  if (request.scores.size() == 0) {
    return serve(plan.with(restore(request.briefing, plan.integrand)), std::move(message));
  }
  return save(Reply{{}, {plan.values_of_f(request.scores)}, plan.simulation.problem.roundoff()});
}

LOWVAR_INLINE std::vector<VectorEstimate> run(const IndexRun& asked) {
  PickFreeze integrand = asked.integrand;
  Provenance doubts = run_index_pilot(asked, integrand);
  if (!integrand.separate) {
    warn(doubts, "dependent_inputs",
         "the domain mixes its coordinates, so these are the indices of the independent variables "
         "behind it, such as principal components, and not of the inputs of f");
  }
  Plan plan = asked.with(integrand);
  plan.simulation.problem.allow_for_bias = [&doubts](Conclusion& all) {
    all.estimate = PickFreeze::indices(all.estimate);
    all.least_errors = all.roundoff * all.estimate.value.cwiseAbs();
    inherit_warnings(all.estimate, doubts.diagnostics);
  };
  const VectorEstimate all = complete(plan).estimate;
  const Index count = all.size() / 2;
  const Matrix identity = Matrix::Identity(all.size(), all.size());
  std::vector<Matrix> sums{identity.topRows(count), identity.bottomRows(count)};
  if (asked.partitions()) sums.emplace_back(sums[1].colwise().sum());
  std::vector<VectorEstimate> parts;
  parts.reserve(sums.size());
  for (const Matrix& sum : sums) {
    parts.push_back(propagate(all, sum * all.value, sum * all.standard_error.asDiagonal()));
  }
  return parts;
}

}  // namespace detail

LOWVAR_INLINE SobolIndices sobol_indices(const Function& f, const Domain& domain,
                                         const SobolIndexOptions& options) {
  const auto parts = detail::run(detail::plan_indices(f, domain, options));
  return {parts[0], parts[1], parts.size() > 2 ? std::optional(parts[2][0]) : std::nullopt};
}

}  // namespace lowvar
