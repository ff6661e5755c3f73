#pragma once

#include "lowvar/engine/run.hpp"
#include "lowvar/integration/tail_risk.hpp"
#include "lowvar/methods/tails/events.hpp"

namespace lowvar {
namespace detail {

/// Refuses values that are not one finite number for each point, and multiplies them by `sign`.
inline Function checked_loss(const Function& loss, double sign) {
  require(static_cast<bool>(loss), "the loss is missing");
  const auto kernel = [=](const ConstBlock& x, Matrix& values) {
    evaluate(loss, x, values);
    require(values.cols() == 1, "the loss must return 1 value for each point, not ", values.cols());
    check_values(values, x, "the loss");
    values *= sign;
  };
  return Function::from_kernel(kernel, is_serial(loss));
}

/// The run evaluates `f`, and its pilots `graded`. The user's `loss` is behind both.
inline Plan plan_tail(const Function& f, const Function& graded,
                      const std::function<std::unique_ptr<Objective>()>& objective,
                      const Function& loss, const Domain& domain, const TailOptions& options) {
  require(
      !impl(domain).weighted,
      "a loss needs a probability domain, not a Box; for uniform variables, scale the unit cube");
  Problem problem{f, impl(domain), {}};
  problem.sources = {loss};
  Plan plan = adapting(plan_run(std::move(problem), options), options.adapt);
  if (!plan.pilots) return plan;
  plan.pilots->f = graded;
  plan.pilots->objective = objective;
  return plan;
}

LOWVAR_INLINE Plan plan_probability(const Function& loss, const Domain& domain, double above,
                                    const TailOptions& options) {
  require(std::isfinite(above), "above must be finite, not ", above);
  const Function graded = checked_loss(loss, 1);
  const auto event = [=](const ConstBlock& x, Matrix& values) {
    evaluate(graded, x, values);
    values = (values.array() > above).cast<double>();
  };
  Plan plan = plan_tail(
      Function::from_kernel(event, is_serial(loss)), graded,
      [=] { return std::make_unique<Exceedance>(above); }, loss, domain, options);
  plan.simulation.problem.identity.setConstant(1, above);
  plan.simulation.problem.oldest_checkpoint = 3;
  return plan;
}

inline void require_share(double share) {
  require(share > 0 && share < 1,
          "q, the share below the quantile, must lie between 0 and 1, such as 0.99, not ", share);
}

LOWVAR_INLINE TailRun plan_quantile(const Function& loss, const Domain& domain, double share,
                                    const TailOptions& options) {
  require_share(share);
  const double sign = share < 0.5 ? -1 : 1;
  const double chance = std::min(share, 1 - share);
  const Function graded = checked_loss(loss, sign);
  return {plan_tail(
              graded, graded, [=] { return std::make_unique<TailLevel>(chance); }, loss, domain,
              options),
          chance, sign < 0 ? TailMeasure::low_quantile : TailMeasure::high_quantile};
}

LOWVAR_INLINE TailRun plan_tail_mean(const Function& loss, const Domain& domain, double share,
                                     const TailOptions& options) {
  require_share(share);
  const Function graded = checked_loss(loss, 1);
  return {plan_tail(
              graded, graded, [=] { return std::make_unique<TailExcessMean>(1 - share); }, loss,
              domain, options),
          1 - share, TailMeasure::mean};
}

}  // namespace detail

LOWVAR_INLINE Estimate probability(const Function& loss, const Domain& domain, double above,
                                   const TailOptions& options) {
  return detail::run(detail::plan_probability(loss, domain, above, options))[0];
}

LOWVAR_INLINE Estimate quantile(const Function& loss, const Domain& domain, double share,
                                const TailOptions& options) {
  return detail::run(detail::plan_quantile(loss, domain, share, options))[0];
}

LOWVAR_INLINE Estimate tail_mean(const Function& loss, const Domain& domain, double share,
                                 const TailOptions& options) {
  return detail::run(detail::plan_tail_mean(loss, domain, share, options))[0];
}

}  // namespace lowvar
