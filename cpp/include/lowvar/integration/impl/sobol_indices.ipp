#pragma once

#include "lowvar/core/algebra/linear_algebra.hpp"
#include "lowvar/core/evaluate.hpp"
#include "lowvar/diagnostics/tails.hpp"
#include "lowvar/domains/separable.hpp"
#include "lowvar/engine/run.hpp"

#include "lowvar/estimators/combine.hpp"
#include "lowvar/integration/sobol_indices.hpp"
#include "lowvar/methods/indices/pick_freeze.hpp"
#include "lowvar/sampling/iid.hpp"

namespace lowvar {
namespace detail {

inline Matrix values_of_f(const IndexRun& plan, const Matrix& points) {
  const PickFreeze& integrand = *plan.integrand;
  const auto kernel = [f = integrand.f](const ConstBlock& x, Matrix& values) { values = f(x); };
  return evaluate_rows(Function::from_kernel(kernel, is_serial(integrand.f.f)), points, "f",
                       plan.options.threads);
}

/// The run that follows the pilot.
inline Plan after_pilot(const IndexRun& asked, const PickFreeze& fitted) {
  Plan plan = static_cast<const Plan&>(asked);
  Problem& problem = plan.simulation.problem;
  problem.f = Function::from_kernel(fitted, is_serial(fitted.f.f) || fitted.domain.serial);
  problem.sources = {fitted.f.f};

  problem.evaluations = {fitted.groups.size() + 2, asked.pilot_size};
  plan.executor.pilot_result = save(fitted);
  return plan;
}

/// Whether each input is in one group.
inline bool partitions(const PickFreeze& integrand) {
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
  const Schedule schedule(o.sampler, 2 * dim, o.replicates);
  const Count size =
      schedule.size_for(divide_up(o.n > 0 ? o.n : Schedule::default_n, calls), o.max_n);
  const Count one = size * calls;
  const Index taken = std::min<Index>(2 * one <= usual   ? 2
                                      : one <= 4 * usual ? 1
                                                         : 0,
                                      o.replicates / 8);
  o.replicates -= taken;
  o.n = size * o.replicates;
  return taken > 0 ? taken * one : std::clamp<Count>(one * o.replicates / 8, 8, usual);
}

/// Noise in f would count as the effect of every input, and so would rounding. The last `repeats`
/// of the standardized values are at the same points as the first.
inline void require_deterministic(const Vector& values, Index repeats, double rounding) {
  constexpr double harmless = 1e-4;  // its square is its share of the variance
  require(values.isZero(0) || rounding < 0.1,
          "f varies only by its rounding, so it has no variance to share out");
  require(
      largest_magnitude(values.head(repeats) - values.tail(repeats)) <= harmless + 16 * rounding,
      "f gave different values at one point, and that noise would count as the effect of every "
      "input; make its random numbers inputs too, or hold them fixed");
}

/// What the pilot learned of the values of f.
struct IndexPilot {
  Findings findings;
  double rounding;  // of one value, in their unit
  bool heavy;       // a tail is heavier than a normal one
};

/// Fits the centre, the unit and the surrogate.
inline IndexPilot run_index_pilot(const IndexRun& plan, PickFreeze& integrand) {
  const RunOptions& o = plan.options;
  const Count size = plan.pilot_size;
  const Index dim = integrand.domain.dim;
  const Sampler sampler = dim <= sobol_dims ? Sampler(Sobol()) : IID();
  Matrix cube = cube_points(sampler, replicate_key(*o.seed, pilot_replicate), size, dim, o.threads);
  const Index repeats = std::min<Index>(cube.rows() / 4, 8);
  cube.bottomRows(repeats) = cube.topRows(repeats);
  Matrix points = cube;
  const Vector jacobians = integrand.domain(points);
  require(jacobians.minCoeff() == jacobians.maxCoeff(),
          "the inputs need a distribution, and a Box with an infinite side has none");
  Vector values = plan.executor
                      ? delegate_scores(plan.executor, plan.simulation.problem, points).values
                      : values_of_f(plan, points);
  StandardizedFunction& f = integrand.f;
  f.centre = values[0] + ((values.array() - values[0]) / real(size)).sum();
  values.array() -= f.centre;
  if (!values.isZero(0)) f.unit = stable_norm(values / std::sqrt(real(size)));
  values /= f.unit;
  const Extremes extremes = extremes_of(values);
  const auto is_heavy = [size](const Tail& tail) {
    constexpr double exponential = -0.05;  // less the noise of the index
    return TailSpacings(tail.sorted(), real(size)).index > exponential;
  };
  IndexPilot pilot{{},
                   std::max(roundoff(f.f), epsilon) * std::abs(f.centre) / f.unit,
                   is_heavy(extremes.high) || is_heavy(extremes.low)};
  require_deterministic(values, repeats, pilot.rounding);
  integrand.surrogate = fit_surrogate(cube, values);
  // The squares of a bounded function can look heavy too, but none is so large.
  const Vector squares = values.cwiseAbs2();
  if (squares.maxCoeff() > 2 * std::sqrt(real(size))) {
    pilot.findings =
        check_extremes(extremes_of(squares), real(size), 1).of("the squared values of f");
  }
  return pilot;
}

LOWVAR_INLINE IndexRun plan_indices(const Function& f, const Domain& domain, SobolIndexOptions o) {
  require(static_cast<bool>(f), "f is missing");
  require(o.resume.empty(), "a run for Sobol' indices cannot be resumed");
  const std::vector<Indices> groups = checked_groups(o.groups, domain.dim());
  const Count calls = groups.size() + 2;
  const Count pilot = set_aside_pilot(o, domain.dim(), calls);
  o.seed = seed_or_entropy(o.seed);
  return {plan_run({f, impl(UnitCube(2 * domain.dim())), {}}, o),
          std::make_shared<PickFreeze>(
              PickFreeze{{f}, impl(domain), groups, separates(impl(domain), groups), {}}),
          pilot};
}

LOWVAR_INLINE Message serve(const IndexRun& plan, Message message) {
  const auto request = restore<Request>(message);
  if (request.scores.size() == 0) {
    return serve(after_pilot(plan, restore(request.pilot_result, *plan.integrand)),
                 std::move(message));
  }
  return save(Reply{{}, {values_of_f(plan, request.scores)}, plan.simulation.problem.roundoff()});
}

class IndexEstimator : public Estimator {
 public:
  explicit IndexEstimator(IndexPilot pilot) : pilot_(std::move(pilot)) {}

  StageEstimate estimate(const Plan& plan, const RunState& state) override {
    // The columns that are products have tails of both signs, which cause no skew. Only that of the
    // squares counts, and a light one cancels in the ratio.
    VectorEstimate means = Estimator::estimate(plan, state).estimate;
    const double unseen =
        pilot_.heavy ? error_size(means, ErrorSource::unseen_mass)[PickFreeze::square] : 0;
    ErrorBudget budget = budget_of(means);
    budget.erase(ErrorSource::unseen_mass);
    set_budget(std::move(budget), means);
    StageEstimate now{{PickFreeze::indices(means)}};
    // That share of the variance belongs to an index S with a chance of about S.
    const Eigen::ArrayXd shares = now.estimate.value.cwiseMax(0).cwiseMin(1);
    const Vector sizes =
        unseen / means.value[PickFreeze::plain_variance] * (shares * (1 - shares)).sqrt();
    add_error(ErrorSource::unseen_mass, {sizes, now.estimate.correlation}, now.estimate);
    // The variance of the rounding joins each index, unless the input changes no value at all.
    const Vector varies = (now.estimate.standard_error.array() > 0).cast<double>();
    add_error(ErrorSource::rounding, {pilot_.rounding * pilot_.rounding * varies}, now.estimate);
    return now;
  }

  /// Some columns are rightly 0, so the checks of plain means do not apply.
  Findings diagnose(const Plan&, const RunState&, const StageEstimate& now) const override {
    return now.findings + pilot_.findings;
  }

 private:
  IndexPilot pilot_;
};

LOWVAR_INLINE std::vector<VectorEstimate> run(const IndexRun& asked) {
  PickFreeze integrand = *asked.integrand;
  IndexPilot pilot = run_index_pilot(asked, integrand);
  if (!integrand.separate) pilot.findings += cause::dependent_inputs;
  Plan plan = after_pilot(asked, integrand);
  plan.simulation.problem.estimator = std::make_shared<IndexEstimator>(pilot);
  const VectorEstimate all = run(plan);
  const Index count = all.size() / 2;
  const Matrix identity = Matrix::Identity(all.size(), all.size());
  std::vector<Matrix> sums{identity.topRows(count), identity.bottomRows(count)};
  if (partitions(integrand)) sums.emplace_back(sums[1].colwise().sum());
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
