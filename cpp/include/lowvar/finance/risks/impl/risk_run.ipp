#pragma once

#include "lowvar/engine/run.hpp"
#include "lowvar/error/time_step.hpp"
#include "lowvar/finance/pricing/planning.hpp"
#include "lowvar/finance/pricing/price_estimator.hpp"
#include "lowvar/finance/pricing/valuer.hpp"
#include "lowvar/finance/risks/risk_run.hpp"

namespace lowvar::detail {

LOWVAR_INLINE RiskSums::RiskSums(Index count)
    : risks(Vector::Zero(count)), gaps(Vector::Zero(count)) {}

LOWVAR_INLINE void RiskSums::note(const Eigen::ArrayXd& sizes) {
  squares += sizes.square().sum();
  fourth_powers += sizes.square().square().sum();
}

inline Vector concatenated(const Vector& a, const Vector& b) {
  return (Vector(a.size() + b.size()) << a, b).finished();
}

/// With two time grids, the method's own bias is estimated on the check grid, usually the cheaper.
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

/// The parts of its estimate are the prices, and then each group of risks. The estimate itself
/// holds them all, without correlations, for the tolerance applies to each.
class RiskEstimator : public PriceEstimator {
 public:
  RiskEstimator(const std::vector<Valued>& priced, const Valuation& valuation, RiskMethod method,
                Indices sizes)
      : PriceEstimator(priced, valuation), method_(std::move(method)), sizes_(std::move(sizes)) {}

  StageEstimate estimate(const Plan& plan, const RunState& state) override {
    StageEstimate now = PriceEstimator::estimate(plan, state);
    const Index count = method_.units.size();
    // As in packed_risks: the risks, their gaps from a coarser formula, their gaps between the time
    // grids, and the second and fourth powers of the paths' contributions.
    const Matrix means = block_means(state).rightCols(3 * count + 2);
    const double square = means.col(3 * count).mean();
    const double size = std::isfinite(square) ? std::sqrt(square) : 0;
    now.findings +=
        check_paths(std::pow(size, 4) / means.col(3 * count + 1).mean(), real(now.estimate.n));
    now.parts = {now.estimate};
    Index first = 0;
    for (const Index group : sizes_) {
      const Matrix step_gaps = means.middleCols(2 * count + first, group);
      now.bias = concatenated(now.bias, least_gaps(step_gaps));
      now.parts.push_back(risks(means.middleCols(first, group),
                                means.middleCols(count + first, group), step_gaps,
                                size * method_.units.segment(first, group), plan.options, state));
      append(now.parts.back(), now.estimate);
      first += group;
    }
    return now;
  }

 private:
  /// `share` is the effective share of the paths that carry the error.
  static Findings check_paths(double share, double paths) {
    constexpr double fewest = 20;  // a smaller Poisson count is too skewed for the interval
    constexpr double small_share = 0.005;
    if (!(share < small_share && share * paths < fewest)) return {};
    return {cause::few_paths, {std::ceil(share * paths)}};
  }

  /// The matrices have a row for each replicate. `contributions` are a path's typical sizes.
  VectorEstimate risks(const Matrix& means, const Matrix& gaps, const Matrix& step_gaps,
                       const Vector& contributions, const RunOptions& options,
                       const RunState& state) const {
    constexpr double cancellation = 1e-11;  // a smaller share of the contributions counts as 0
    VectorEstimate result;
    result.value = means.colwise().mean();
    result.degrees_of_freedom = real(means.rows() - 1);
    const Matrix error_rows = error_rows_of_mean(means);
    set_sampling_error(ErrorTerm::of_rows(error_rows), result);
    allow_for_stopping(options, result);
    // A path's risks are not kept, but they are largest where its price is.
    add_error(ErrorSource::unseen_mass,
              unseen_tails_term(state.accumulators, real(state.size * means.rows()), error_rows),
              result);
    if (!gaps.isZero(0)) {
      add_error(ErrorSource::finite_difference, ErrorTerm::of_bias(gaps.colwise().mean()), result);
    }
    if (!step_gaps.isZero(0)) add_error(ErrorSource::time_step, time_step_term(step_gaps), result);
    add_relative_rounding(method_.rounding, result);
    const Eigen::ArrayXd size = result.value.cwiseAbs().cwiseMax(result.standard_error);
    const Vector significant = (size > cancellation * contributions.array()).cast<double>();
    result.value = (significant.array() > 0).select(result.value, 0);
    scale_errors(significant, result);
    return result;
  }

  static void append(const VectorEstimate& part, VectorEstimate& all) {
    ErrorBudget budget = budget_of(all);
    for (int k = 0; k < static_cast<int>(ErrorSource::total); ++k) {
      const Vector sizes =
          concatenated(error_size(all, ErrorSource(k)), error_size(part, ErrorSource(k)));
      if (budget.count(ErrorSource(k)) > 0 || !sizes.isZero(0)) budget[ErrorSource(k)] = {sizes};
    }
    all.value = concatenated(all.value, part.value);
    set_budget(std::move(budget), all);
  }

  RiskMethod method_;
  Indices sizes_;
};

LOWVAR_INLINE RiskRun plan_risks(const std::vector<Valued>& priced, const Valuation& valuation,
                                 const RiskMethod& method, Indices sizes,
                                 const finance::PriceOptions& options) {
  Problem problem = problem_of(priced, valuation);
  problem.block_sums = [method, of_prices = problem.block_sums](
                           const ConstBlock& points, const Vector& weights, const Matrix& values) {
    const Vector gaps = of_prices ? of_prices(points, weights, values) : Vector();
    return concatenated(gaps, packed_risks(method, of_prices != nullptr, points, weights));
  };
  problem.needs_replicates = true;
  problem.estimator = std::make_shared<RiskEstimator>(priced, valuation, method, std::move(sizes));
  return {plan_valuation(std::move(problem), valuation, options)};
}

LOWVAR_INLINE std::vector<VectorEstimate> run(const RiskRun& plan) {
  StageEstimate all = run_means(plan);
  std::vector<VectorEstimate> parts = std::move(all.parts);
  all.estimate.checkpoint.clear();
  for (VectorEstimate& part : parts) {
    const double degrees = part.degrees_of_freedom;
    static_cast<Provenance&>(part) = all.estimate;
    part.degrees_of_freedom = degrees;
  }
  parts[0].output_diagnostics = all.estimate.output_diagnostics;
  if (!parts[0].output_diagnostics.empty()) parts[0].output_diagnostics.resize(parts[0].size());
  Index first = 0;
  for (auto part = parts.begin() + 1; part != parts.end(); first += (part++)->size()) {
    for (const Index k : plan.undetermined) {
      if (k < first || k >= first + part->size()) continue;
      part->value[k - first] = not_a_number;
      part->error_budget["sampling"][k - first] = part->standard_error[k - first] = infinity;
      report(Findings(cause::undetermined_risk).about(k - first), *part);
    }
    part->coefficient = plan.coefficients;
    const Vector unknown = Vector::Constant(plan.coefficients.rows(), not_a_number);
    const ControlReport fixed{"fixed", not_a_number, not_a_number, unknown, unknown, false, {}};
    if (unknown.size() > 0) part->report.assign(part->size(), fixed);
  }
  return parts;
}

}  // namespace lowvar::detail
