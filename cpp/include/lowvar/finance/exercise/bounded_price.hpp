// The price of one option with early exercise, as an interval that spans both of its bounds.
#pragma once

#include "lowvar/core/algebra/linear_algebra.hpp"
#include "lowvar/core/special/student.hpp"
#include "lowvar/error/step_bias.hpp"
#include "lowvar/finance/exercise/dual.hpp"

namespace lowvar::detail {

/// From estimates of the lower bound, the upper, and any lower one on a second grid, to one.
inline void span_bounds(double level, Conclusion& all) {
  constexpr double rounding = 1e-12;
  VectorEstimate& result = all.estimate;
  const Vector value = result.value;
  const auto noise_to = [&](Index k) {
    return stable_norm(all.error_rows.col(k) - all.error_rows.col(0));
  };
  const auto sure_to = [&](Index k) { return sure_size(value[k] - value[0], noise_to(k)); };
  const bool stepped = value.size() > 2;
  const double step_bias =
      stepped ? std::hypot(value[2] - value[0], hidden_share * noise_to(2)) : 0;
  const auto bound = [&](Index k) -> Bounds::Bound {
    return {value[k],
            std::max(std::hypot(result.standard_error[k], step_bias), rounding * value[k])};
  };
  const double critical = critical_value(level, result.degrees_of_freedom);
  const Bounds bounds{bound(0), bound(1)};
  const auto [low, high] = span_of(bounds, critical);
  all.biases = Vector::Constant(1, sure_to(1) / (2 * critical) + (stepped ? sure_to(2) : 0));
  result.bounds = bounds;
  result.value = Vector::Constant(1, (low + high) / 2);
  result.standard_error = Vector::Constant(1, (high - low) / (2 * critical));
  result.correlation = Matrix::Ones(1, 1);
  result.coefficient.resize(0, 1);
  if (!result.output_diagnostics.empty()) result.output_diagnostics.resize(1);
}

inline Problem bounds_problem(Setting& setting, const RunOptions& options) {
  const auto rule =
      std::make_shared<const ExerciseRule>(setting.book.claims[0].offers, setting, options.threads);
  const auto grids = std::make_shared<std::vector<DualBounds>>();
  grids->emplace_back(rule, *setting.dynamics, setting);
  if (setting.dynamics->check) grids->emplace_back(rule, *setting.dynamics->check, setting);
  const auto kernel = [grids](const ConstBlock& points, Matrix& values) {
    values.resize(points.rows(), 1 + length(*grids));
    values.leftCols(2) = grids->front()(points);
    if (grids->size() > 1) values.col(2) = grids->back()(points).col(0);
  };
  Problem problem{Function::from_kernel(kernel, false), DualBounds::domain(setting), {}};
  problem.identity = setting.identity(Graph(amounts_of(setting.book.claims[0].offers)).signature());
  // With nothing left to learn, as when it pays to exercise at once, the values rightly agree.
  problem.amend = [doubts = setting.doubts()](VectorEstimate& result) {
    for (Index k = 0; k < result.size(); ++k) {
      if (result.value[0] > 0) excuse(k, result);
    }
    inherit_warnings(result, doubts);
  };
  problem.bounded = true;
  problem.allow_for_bias = [level = options.level](Conclusion& all) { span_bounds(level, all); };
  return problem;
}

}  // namespace lowvar::detail
