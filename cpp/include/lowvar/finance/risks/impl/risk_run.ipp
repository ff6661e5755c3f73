#pragma once

#include "lowvar/core/algebra/linear_algebra.hpp"
#include "lowvar/engine/run.hpp"
#include "lowvar/error/step_bias.hpp"
#include "lowvar/finance/pricing/planning.hpp"
#include "lowvar/finance/pricing/valuer.hpp"
#include "lowvar/finance/risks/risk_run.hpp"

namespace lowvar::detail {

LOWVAR_INLINE RiskSums::RiskSums(Index count)
    : risks(Vector::Zero(count)), gaps(Vector::Zero(count)) {}

LOWVAR_INLINE void RiskSums::note(const Eigen::ArrayXd& sizes) {
  squares += sizes.square().sum();
  fourth_powers += sizes.square().square().sum();
}

/// `means` has a row for each replicate: the risks, their gaps, the gaps between the grids, and the
/// two powers of the sizes.
inline void append_risks(const Matrix& means, const RiskMethod& method, Conclusion& all) {
  constexpr double cancellation = 1e-11;  // of the paths' contributions, is left where they cancel
  constexpr double fewest_paths = 20;     // a smaller Poisson count is too skewed for the interval
  constexpr double small_share = 0.005;
  VectorEstimate& result = all.estimate;
  const Index count = method.units.size();
  const Index first = result.size();
  const Vector mean = means.colwise().mean();
  const StepBias bias(means.middleCols(2 * count, count));
  all.summed_error_rows.resize(means.rows() + 1 + bias.rows.rows(), count);
  all.summed_error_rows << error_rows_of(means.leftCols(count)),
      mean.segment(count, count).transpose(), bias.rows;
  all.biases.conservativeResizeLike(Vector::Zero(first + count));
  all.biases.tail(count) = bias.sure;
  const double size = std::isfinite(mean[3 * count]) ? std::sqrt(mean[3 * count]) : 0;
  result.value.conservativeResize(first + count);
  result.standard_error.conservativeResize(first + count);
  all.least_errors.conservativeResizeLike(Vector::Zero(first + count));
  for (Index k = 0; k < count; ++k) {
    const double error = stable_norm(all.summed_error_rows.col(k));
    const double residue = cancellation * size * method.units[k];
    const bool vanishes = std::max(std::abs(mean[k]), error) <= residue;
    result.value[first + k] = vanishes ? 0 : mean[k];
    result.standard_error[first + k] =
        vanishes ? 0 : std::max(error, method.rounding * std::abs(mean[k]));
  }
  const double share = std::pow(size, 4) / mean[3 * count + 1];
  if (share < small_share && share * real(result.n) < fewest_paths) {
    warn(result, "rare_event",
         text("about ", std::ceil(share * real(result.n)),
              " paths carry the error of the sensitivities, too few for a reliable error bar"));
  }
}

/// With two grids, the gaps of the method itself are taken on the check, which is mostly cheaper.
inline Vector packed_risks(const RiskMethod& method, bool stepped, const ConstBlock& points,
                           const Vector& weights) {
  const RiskSums own = method.add_up(points, weights, Grid::main);
  const RiskSums other = stepped ? method.add_up(points, weights, Grid::check) : own;
  require(
      own.risks.allFinite() && other.risks.allFinite(),
      "a derivative of the contract is not finite; guard a log, a root or a division with where");
  Vector packed(3 * own.risks.size() + 2);
  packed << own.risks, other.gaps, own.risks - other.risks, other.squares, other.fourth_powers;
  return packed;
}

LOWVAR_INLINE RiskRun plan_risks(const std::vector<Valued>& priced, const Valuation& valuation,
                                 const RiskMethod& method, Indices sizes,
                                 const finance::PriceOptions& options) {
  Problem problem = problem_of(priced, valuation);
  const std::optional<BlockSums> steps = problem.sums;  // of the prices, and they come first
  const auto add_up = [=](const ConstBlock& points, const Vector& weights, const Matrix& values) {
    const Vector gaps = steps ? steps->add_up(points, weights, values) : Vector();
    const Vector risks = packed_risks(method, steps.has_value(), points, weights);
    return Vector((Vector(gaps.size() + risks.size()) << gaps, risks).finished());
  };
  const auto conclude = [=](const Matrix& means, Conclusion& all) {
    const Index own = 3 * method.units.size() + 2;
    if (steps) steps->conclude(means.leftCols(means.cols() - own), all);
    append_risks(means.rightCols(own), method, all);
  };
  problem.sums = {add_up, conclude};
  return {plan_valuation(std::move(problem), valuation, options), std::move(sizes)};
}

inline VectorEstimate some_risks(const Conclusion& all, Index first, Index count) {
  const VectorEstimate& joint = all.estimate;
  const Index prices = joint.size() - all.summed_error_rows.cols();
  VectorEstimate part;
  static_cast<Provenance&>(part) = joint;

  part.value = joint.value.segment(prices + first, count);
  part.standard_error = joint.standard_error.segment(prices + first, count);
  const Eigen::ArrayXd errors = part.standard_error;
  const Matrix rows = all.summed_error_rows.middleCols(first, count) *
                      (errors > 0).select(errors.inverse(), 0).matrix().asDiagonal();
  part.correlation.resize(count, count);
  multiply(Matrix(rows.transpose()), rows, part.correlation);
  part.correlation.diagonal().setOnes();
  return part;
}

LOWVAR_INLINE std::vector<VectorEstimate> run(const RiskRun& plan) {
  Conclusion all = complete(plan);
  all.estimate.checkpoint.clear();
  const Index prices = all.estimate.size() - all.summed_error_rows.cols();
  std::vector<VectorEstimate> parts{all.estimate};
  parts[0].value.conservativeResize(prices);
  parts[0].standard_error.conservativeResize(prices);
  if (!parts[0].output_diagnostics.empty()) parts[0].output_diagnostics.resize(prices);
  Index first = 0;
  for (const Index size : plan.sizes) {
    VectorEstimate& part = parts.emplace_back(some_risks(all, first, size));
    part.degrees_of_freedom = real(plan.options.replicates - 1);
    for (const Index k : plan.undetermined) {
      if (k < first || k >= first + size) continue;
      part.value[k - first] = not_a_number;
      part.standard_error[k - first] = infinity;
      warn_of_output(
          k - first, part, "undetermined_risk",
          "a parameter is at the edge of its range, as a correlation of 1, a singular "
          "matrix or a rate of jumps of 0 is, so its sensitivity is NaN; move it a little inside");
    }
    part.coefficient = plan.coefficients;
    const Vector unknown = Vector::Constant(plan.coefficients.rows(), not_a_number);
    const ControlReport fixed{"fixed", not_a_number, not_a_number, unknown, unknown, false, {}};
    if (unknown.size() > 0) part.report.assign(size, fixed);
    first += size;
  }
  return parts;
}

}  // namespace lowvar::detail
