#pragma once

#include <queue>

#include "lowvar/core/special/student.hpp"
#include "lowvar/estimators/controls/means.hpp"
#include "lowvar/estimators/controls/strata.hpp"

namespace lowvar {
namespace detail {

LOWVAR_INLINE void check_probabilities(const Vector& probabilities, const char* name) {
  for (const double p : probabilities) require(p > 0, name, " must be positive, not ", p);
  constexpr double tolerance = 1e-6;  // they may have been typed to a few digits
  const double total = probabilities.sum();
  require(std::abs(total - 1) < tolerance, name, " must sum to 1, not ", total);
}

/// Moments whose mean is sum p_h mean_h, with its variance sum p_h^2 s_h^2 / n_h.
inline Moments stratified_moments(const std::vector<Moments>& strata, const Vector& probabilities) {
  const Index height = strata[0].root.rows();
  Moments result{0, strata[0].origin, strata[0].offset, {}};
  for (const Moments& stratum : strata) result.count += stratum.count;
  Matrix stack(height * length(strata), strata[0].cols());
  for (Index h = 0; h < length(strata); ++h) {
    const double n = strata[h].count;
    const double weight = probabilities[h] *
                          std::sqrt(result.count * (result.count - 1) / (n * std::max(n - 1, 1.0)));
    stack.middleRows(h * height, height) = weight * strata[h].root;
    result.offset += probabilities[h] * strata[h].means_minus(strata[0]);
  }
  result.root = triangular_root(stack, height - 1);
  return result;
}

LOWVAR_INLINE Analysis means_across_strata(const Cells& cells, const Vector& probabilities,
                                           const Layout& layout, const Vector& control_means,
                                           const CoefficientRule& coefficient) {
  const Strategy s = coefficient.strategy;
  require(layout.controls == 0 ||
              (s != Strategy::internal && s != Strategy::likelihood &&
               (!layout.independent || (s != Strategy::cross_fitted && s != Strategy::ridge))),
          "coefficient \"", strategy_names[static_cast<int>(s)],
          "\" with strata needs a row of control_means for each stratum");
  std::vector<Accumulator> parts(layout.independent ? 1 : cells[0].size());
  std::vector<Moments> strata(cells.size());
  for (Index r = 0; r < length(parts); ++r) {
    for (Index h = 0; h < length(cells); ++h) {
      strata[h] = cells[h][r].groups[0];
      for (Index fold = 1; fold < length(cells[h]) && layout.independent; ++fold) {
        strata[h].merge(cells[h][fold].groups[0]);
      }
    }
    parts[r].groups = {stratified_moments(strata, probabilities)};
  }
  Means all = controlled_means(parts, layout, control_means, coefficient);
  VectorEstimate& result = all.estimate;
  for (Index k = 0; k < result.size() && layout.independent; ++k) {
    VarianceSum variance;
    for (Index h = 0; h < length(strata); ++h) {
      const double n = strata[h].count;
      variance.add(
          probabilities[h] * strata[h].centred_norm(layout.controls + k) / std::sqrt(n * (n - 1)),
          n - 1);
    }
    result.degrees_of_freedom = std::min(result.degrees_of_freedom, variance.degrees());
  }
  return {std::move(result), all.findings};
}

LOWVAR_INLINE Analysis means_by_stratum(const Cells& cells, const Vector& probabilities,
                                        const Layout& layout, const Matrix& control_means,
                                        const CoefficientRule& coefficient) {
  std::vector<Means> each;
  const Index count = layout.controls;
  Index height = 0;
  for (Index h = 0; h < length(cells); ++h) {
    CoefficientRule own = coefficient;
    if (own.values.rows() > count) own.values = coefficient.values.middleRows(h * count, count);
    each.push_back(controlled_means(cells[h], layout, control_means.row(h), own));
    height = each[h].error_rows.rows() + (layout.independent ? height : 0);
  }
  VectorEstimate result;
  const Index outputs = each[0].estimate.size();
  result.value = Vector::Zero(outputs);
  result.coefficient.resize(count * length(cells), outputs);
  result.report.assign(outputs, {each[0].estimate.report[0].strategy,
                                 0,
                                 0,
                                 Vector(result.coefficient.rows()),
                                 Vector(result.coefficient.rows()),
                                 false,
                                 {}});
  Matrix rows = Matrix::Zero(height, outputs);
  std::vector<VarianceSum> variances(outputs);
  Vector rounding = Vector::Zero(outputs);
  Findings found;
  bool all_tied = true;
  for (Index h = 0, at = 0; h < length(cells); ++h) {
    const VectorEstimate& one = each[h].estimate;
    const double p = probabilities[h];
    rows.middleRows(at, each[h].error_rows.rows()) += p * each[h].error_rows;
    at += layout.independent ? each[h].error_rows.rows() : 0;
    result.n += one.n;
    result.coefficient.middleRows(h * count, count) = one.coefficient;
    if (!layout.independent) {
      result.degrees_of_freedom = std::min(result.degrees_of_freedom, one.degrees_of_freedom);
    }
    rounding += p * error_size(one, ErrorSource::rounding);
    all_tied = all_tied && each[h].findings.has(Code::no_variation);
    found += each[h].findings.without(Code::no_variation).at(text("in stratum ", h));
    for (Index k = 0; k < outputs; ++k) {
      result.value[k] += p * one.value[k];
      variances[k].add(p * one.standard_error[k], one.degrees_of_freedom);
      ControlReport& report = result.report[k];
      const ControlReport& own = one.report[k];
      report.uncontrolled_value += p * own.uncontrolled_value;
      report.uncontrolled_error = std::hypot(report.uncontrolled_error, p * own.uncontrolled_error);
      report.coefficient_error.segment(h * count, count) = own.coefficient_error;
      report.mc_coefficient.segment(h * count, count) = own.mc_coefficient;
      report.mc_would_harm = report.mc_would_harm || own.mc_would_harm;
      for (const Index j : own.dropped) report.dropped.push_back(h * count + j);
    }
  }
  set_sampling_error(ErrorTerm::of_rows(rows), result);
  add_error(ErrorSource::rounding, {rounding}, result);
  for (const VarianceSum& v : variances) {
    result.degrees_of_freedom = std::min(result.degrees_of_freedom, v.degrees());
  }
  return {std::move(result), all_tied ? found + each[0].findings : found};
}

}  // namespace detail

LOWVAR_INLINE std::vector<Count> allocate(Count n, const Vector& probabilities,
                                          const Vector& deviations) {
  using namespace detail;
  const Index strata = probabilities.size();
  check_probabilities(probabilities, "stratum_probabilities");
  require(deviations.size() == 0 || deviations.size() == strata,
          "deviations must have one entry for each of the ", strata, " strata, not ",
          deviations.size());
  require(n >= 2 * static_cast<Count>(strata) && n <= (Count{1} << 48), "n must be from ",
          2 * strata, " (2 for each stratum) to 2^48, not ", n);
  for (const double d : deviations) {
    require(d >= 0 && d < infinity, "deviations must be finite and not negative, not ", d);
  }
  Vector need = probabilities;
  if (!deviations.isZero(0)) need.array() *= deviations.array() / deviations.maxCoeff();
  need /= need.sum();
  // Start below the optimum, then give each remaining draw to the stratum that gains most.
  std::vector<Count> sizes(strata);
  std::priority_queue<std::pair<double, Index>> gains;
  const auto offer = [&](Index h) {
    gains.emplace(need[h] / std::sqrt(real(sizes[h]) * real(sizes[h] + 1)), h);
  };
  Count left = n;
  for (Index h = 0; h < strata; ++h) {
    sizes[h] =
        std::max<Count>(2, static_cast<Count>(need[h] * std::max(real(n) - 3 * real(strata), 0.0)));
    left -= sizes[h];
    offer(h);
  }
  for (; left > 0; --left) {
    const Index h = gains.top().second;
    gains.pop();
    ++sizes[h];
    offer(h);
  }
  return sizes;
}

}  // namespace lowvar
