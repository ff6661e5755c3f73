#pragma once

#include "lowvar/error/time_step.hpp"
#include "lowvar/finance/pricing/price_estimator.hpp"
#include "lowvar/finance/pricing/valuer.hpp"
#include "lowvar/finance/simulation/misfit.hpp"

namespace lowvar::detail {

LOWVAR_INLINE PriceEstimator::PriceEstimator(const std::vector<Valued>& claims,
                                             const Valuation& valuation)
    : of_inputs_(valuation.setting.findings()),
      stepped_(valuation.setting.dynamics->check != nullptr) {
  const auto control_count = static_cast<Index>(claims.size() * claims[0].controls.size());
  misfit_ = misfit_term(valuation.setting, valuation.draws.map(),
                        [&](const auto& dynamics, const Matrix& points) {
                          Matrix values;
                          Valuer(claims, valuation.setting.known, dynamics)(points, values);
                          return Matrix(values.leftCols(values.cols() - control_count));
                        });
  for (const Valued& claim : claims) {
    Vector errors(length(claim.controls));
    for (Index j = 0; j < errors.size(); ++j) errors[j] = claim.controls[j].error;
    claims_.push_back({claim.exact, claim.exercise_gap, claim.formula_error, errors});
  }
}

LOWVAR_INLINE StageEstimate PriceEstimator::estimate(const Plan& plan, const RunState& state) {
  constexpr double closed_forms = 1e-13;  // their relative error
  StageEstimate now = Estimator::estimate(plan, state);
  VectorEstimate& result = now.estimate;
  const Index outputs = result.size();
  const Index controls = result.coefficient.rows();
  const Vector noise = result.standard_error;
  Vector of_means(outputs);
  Vector rounding(outputs);
  now.bias.resize(outputs);
  for (Index k = 0; k < outputs; ++k) {
    const Known& claim = claims_[group_of(k)];
    of_means[k] =
        claim.formula_error + result.coefficient.col(k).cwiseAbs().dot(claim.control_errors);
    now.bias[k] = claim.exercise_gap;
    const auto means =
        plan.simulation.problem.control_means.segment(group_of(k) * controls, controls);
    rounding[k] =
        closed_forms * (claim.exact ? std::abs(result.value[k])
                                    : result.coefficient.col(k).cwiseAbs().dot(means.cwiseAbs()));
  }
  add_error(ErrorSource::control_means, {of_means, result.correlation}, result);
  add_error(ErrorSource::exercise_gap, ErrorTerm::of_bias(now.bias), result);
  if (misfit_.size.size() > 0) add_error(ErrorSource::model_misfit, misfit_, result);
  if (stepped_) {
    // The controls have the means of the true model, so they take away a part of the bias.
    const Matrix all = block_means(state);
    Matrix gaps = all.leftCols(outputs);
    for (Index k = 0; k < outputs && controls > 0; ++k) {
      gaps.col(k) -=
          all.middleCols(outputs + group_of(k) * controls, controls) * result.coefficient.col(k);
    }
    add_error(ErrorSource::time_step, time_step_term(gaps), result);
    // One replicate gives no standard error for the gap, so that of the value stands in.
    now.bias +=
        gaps.rows() > 1 ? least_gaps(gaps) : Vector(least_gaps(gaps).binaryExpr(noise, &least_gap));
  }
  add_error(ErrorSource::rounding, {rounding}, result);
  return now;
}

LOWVAR_INLINE Findings PriceEstimator::diagnose(const Plan& plan, const RunState& state,
                                                const StageEstimate& now) const {
  const Findings found = Estimator::diagnose(plan, state, now).where([&](const Finding& finding) {
    return !finding.output ||
           !claims_[group_of(*finding.output)].exact;  // zero variance is expected
  });
  // With time steps, the sample mean of a control has their bias too.
  return (stepped_ ? found.without(Code::wrong_control_mean) : found) + of_inputs_;
}

}  // namespace lowvar::detail
