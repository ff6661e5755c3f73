// The price of one option with early exercise, as an interval that spans both of its bounds.
#pragma once

#include "lowvar/core/algebra/linear_algebra.hpp"
#include "lowvar/core/special/student.hpp"
#include "lowvar/engine/estimator.hpp"
#include "lowvar/error/time_step.hpp"
#include "lowvar/finance/exercise/dual.hpp"
#include "lowvar/finance/simulation/misfit.hpp"

namespace lowvar::detail {

/// The outputs are the lower bound, the upper bound, and the lower bound on any second time grid.
class BoundsEstimator : public Estimator {
 public:
  BoundsEstimator(double misfit, Findings of_inputs)
      : misfit_(misfit), of_inputs_(std::move(of_inputs)) {}

  StageEstimate estimate(const Plan& plan, const RunState& state) override {
    constexpr double rounding = 1e-12;
    const StageEstimate means = Estimator::estimate(plan, state);
    const Vector& value = means.estimate.value;
    const double degrees = means.estimate.degrees_of_freedom;
    const auto gap_error = [&](Index k) {
      return stable_norm(means.error_rows.col(k) - means.error_rows.col(0));
    };
    const auto least = [&](Index k) {
      return k < value.size() ? least_gap(value[k] - value[0], gap_error(k)) : 0;
    };
    const double step_bias = value.size() > 2 ? std::abs(value[2] - value[0]) : 0;
    const auto with_errors = [&](double price, double sampling) {
      VectorEstimate result = sampled_value(price, sampling, degrees);
      add_error(ErrorSource::time_step, ErrorTerm::of_size(step_bias), result);
      add_error(ErrorSource::model_misfit, ErrorTerm::of_size(misfit_), result);
      add_relative_rounding(rounding, result);
      return result;
    };
    const Vector& noise = means.estimate.standard_error;
    const Estimate lower = with_errors(value[0], noise[0])[0];
    const Estimate upper = with_errors(value[1], noise[1])[0];

    // The exercise gap is the term that makes the usual interval span both bounds.
    const double low = lower.interval(plan.options.level).first;
    const double high = upper.interval(plan.options.level).second;
    const double critical = critical_value(plan.options.level, degrees);
    StageEstimate now{{{with_errors((low + high) / 2, noise.head(2).mean())}}};
    const double whole = (high - low) / (2 * critical);
    const double rest = now.estimate.standard_error[0];
    add_error(ErrorSource::exercise_gap,
              ErrorTerm::of_size(std::sqrt(std::max((whole - rest) * (whole + rest), 0.0))),
              now.estimate);
    now.estimate.bounds = {{lower.value, lower.standard_error, lower.error_budget},
                           {upper.value, upper.standard_error, upper.error_budget}};
    // Half the duality gap, as a standard error, and the bias of the time step.
    now.bias.setConstant(1, least(1) / (2 * critical) + least(2));
    // Immediate exercise gives every path the same value, which needs no warning.
    if (!(value[0] > 0)) now.findings = means.findings.about(0);
    return now;
  }

  Findings diagnose(const Plan&, const RunState&, const StageEstimate& now) const override {
    return now.findings + of_inputs_;
  }

 private:
  double misfit_;
  Findings of_inputs_;
};

inline Problem bounds_problem(Setting& setting, const RunOptions& options) {
  const auto policy = std::make_shared<const ExercisePolicy>(setting.book.claims[0].exercise_dates,
                                                             setting, options.threads);
  const auto grids = std::make_shared<std::vector<DualBounds>>();
  grids->emplace_back(policy, *setting.dynamics, setting);
  if (setting.dynamics->check) grids->emplace_back(policy, *setting.dynamics->check, setting);
  const auto kernel = [grids](const ConstBlock& points, Matrix& values) {
    values.resize(points.rows(), 1 + length(*grids));
    values.leftCols(2) = grids->front()(points);
    if (grids->size() > 1) values.col(2) = grids->back()(points).col(0);
  };
  Problem problem{Function::from_kernel(kernel, false), DualBounds::domain(setting), {}};
  problem.identity =
      setting.identity(Graph(amounts_of(setting.book.claims[0].exercise_dates)).signature());
  const Vector misfits =
      misfit_term(setting, problem.domain, [&](const auto& dynamics, const Matrix& points) {
        return DualBounds(policy, *dynamics, setting)(points);
      }).size;
  problem.estimator = std::make_shared<BoundsEstimator>(misfits.size() > 0 ? misfits[0] : 0,
                                                        setting.findings() + policy->findings());
  return problem;
}

}  // namespace lowvar::detail
