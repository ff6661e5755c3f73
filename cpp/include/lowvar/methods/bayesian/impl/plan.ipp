#pragma once

#include "lowvar/engine/adapting.hpp"
#include "lowvar/engine/estimator.hpp"
#include "lowvar/engine/exact_controls.hpp"
#include "lowvar/methods/bayesian/cubature.hpp"
#include "lowvar/methods/bayesian/plan.hpp"
#include "lowvar/methods/bayesian/whole_design.hpp"

namespace lowvar::detail {

/// The design's consecutive parts stand in for replicates. They spread more than the whole design
/// errs, so the term is held to the error.
inline ErrorTerm unseen_tails_of_parts(const Matrix& values, const Vector& weights,
                                       const std::vector<Extremes>& extremes,
                                       const VectorEstimate& result) {
  constexpr Index parts = 16;
  const Index each = values.rows() / parts;
  if (each == 0) return {Vector::Zero(result.size())};
  const Index controls = values.cols() - result.size();
  Matrix means(parts, values.cols());
  Accumulators split{{}, extremes, Matrix(parts, 2 * result.size())};
  for (Index j = 0; j < values.cols(); ++j) {
    for (Index r = 0; r < parts; ++r) {
      const Vector part = (values.col(j).segment(r * each, each).array() - values(0, j)) *
                              weights.segment(r * each, each).array() +
                          values(0, j);
      means(r, j) = part.mean();
      if (j < controls) continue;
      split.largest(r, 2 * (j - controls)) = part.maxCoeff();
      split.largest(r, 2 * (j - controls) + 1) = -part.minCoeff();
    }
  }
  Matrix residuals = means.rightCols(result.size());
  if (controls > 0) residuals -= product(means.leftCols(controls), result.coefficient);
  ErrorTerm term = unseen_tails_term(split, real(values.rows()), error_rows_of_mean(residuals));
  term.size = term.size.cwiseMin(result.standard_error);
  return term;
}

class BayesianEstimator : public Estimator {
 public:
  BayesianEstimator(std::shared_ptr<const WholeDesign> design, const Plan& plan)
      : design_(std::move(design)),
        cubature_(*design_->harmonics(0), plan.schedule.traits().base,
                  plan.simulation.problem.control_means, plan.coefficient().values,
                  plan.options.threads) {}

  StageEstimate estimate(const Plan& plan, const RunState& state) override {
    const Matrix values = state.accumulators.parts[0].runs.matrix();
    const Vector weights = design_->weights(replicate_key(state.seed, 0), values.rows());
    StageEstimate now{cubature_.estimate(values, weights, plan.simulation.problem.roundoff())};
    VectorEstimate& result = now.estimate;
    std::vector<Extremes> extremes;
    for (Index j = plan.simulation.layout.controls; j < values.cols(); ++j) {
      const double origin = values(0, j);  // the common value, if an event is rare
      extremes.push_back(extremes_of((values.col(j).array() - origin) * weights.array() + origin));
    }

    ErrorTerm unseen = unseen_mass_term(state.learned, extremes, result);
    if (unseen.size.isZero(0) && !design_->smoothed()) {  // the sine map damps a tail
      unseen = unseen_tails_of_parts(values, weights, extremes, result);
    }
    add_error(ErrorSource::unseen_mass, unseen, result);
    add_error(ErrorSource::truncation, truncation_term(state.learned, result), result);
    // A lone large value is noise in every harmonic, and makes the error about its own share. If
    // the error is far less, the points have resolved that peak. At a pole such as x^-0.5 the ratio
    // reaches about 10, unless the sine map has damped it.
    const double resolved = design_->smoothed() ? 5 : 25;
    for (Index k = 0; k < result.size() && tails_matter(state.learned, result); ++k) {
      if (leverage_of_extreme(extremes[k], result, k, 0) >= resolved) continue;
      now.findings +=
          check_extremes(extremes[k], real(result.n), uncontrolled(result, k).first).about(k);
    }
    return now;
  }

  Findings diagnose(const Plan& plan, const RunState& /*state*/,
                    const StageEstimate& now) const override {
    if (plan.simulation.problem.domain.empty) return {};
    return now.findings + check_exact_controls(plan.simulation, now.matched, now.estimate);
  }

 private:
  std::shared_ptr<const WholeDesign> design_;
  BayesianCubature cubature_;
};

LOWVAR_INLINE Plan with_bayesian_error(Plan plan) {
  constexpr Count fewest = 32;       // points, for a kernel to be fitted at all
  constexpr Count first_size = 256;  // and for a run to stop on its error
  const RunOptions& o = plan.options;
  const Strategy strategy = plan.coefficient().strategy;
  require(o.replicates == RunOptions().replicates,
          "error \"bayesian\" puts all of n in one replicate; leave replicates out");
  require(
      strategy == Strategy::automatic || strategy == Strategy::fixed,
      "error \"bayesian\" fits the coefficients with its kernel; leave coefficient out, or give "
      "numbers");
  Simulation& simulation = plan.simulation;
  const Index dim = simulation.problem.domain.dim;
  const auto design = std::make_shared<const WholeDesign>(o.sampler, simulation.problem.domain);
  const Count capacity = design->traits(dim).capacity;
  require(o.n <= capacity, "n must be at most ", capacity, " for error \"bayesian\" here, not ",
          o.n);
  require(capacity >= 4 && (o.n > 0 || o.max_n >= std::min(fewest, capacity)),
          "error \"bayesian\" needs at least ", fewest, " points; raise max_n");
  if (plan.pilots) {  // they compare their maps by replicates of the sampler as it was given
    plan.pilots->learn = [learn = plan.pilots->learn, schedule = plan.schedule](
                             Plan replicated, const Monitor& monitor) {
      replicated.schedule = schedule;
      replicated.simulation.sampler = replicated.options.sampler;
      return learn(replicated, monitor);
    };
  }
  simulation.sampler = Access::wrap<Sampler>(design);
  simulation.costly_calls = true;
  plan.keeps_rows = true;
  plan.schedule = Schedule::single(
      simulation.sampler, dim, std::max<Count>(first_size, 4 * simulation.layout.controls), fewest);
  simulation.problem.estimator = std::make_shared<BayesianEstimator>(design, plan);
  return plan;
}

}  // namespace lowvar::detail
