#pragma once

#include "lowvar/base/integers.hpp"
#include "lowvar/core/special/student.hpp"
#include "lowvar/estimators/chain_means.hpp"
#include "lowvar/estimators/controls/means.hpp"
#include "lowvar/estimators/controls/row_groups.hpp"
#include "lowvar/estimators/controls/strata.hpp"
#include "lowvar/estimators/estimate.hpp"
#include "lowvar/platform/parallel.hpp"

namespace lowvar {
namespace detail {

/// How many consecutive rows a strategy needs summed, for a replicate of n rows.
inline Count run_for_rows(Strategy strategy, Count n) {
  if (strategy != Strategy::internal) return strategy == Strategy::likelihood ? 1 : 0;
  // In n = lambda b^m, the base is the prime with the largest power.
  Count base = 2;
  Count largest = 0;
  for (const Count prime : prime_factors(n)) {
    Count power = prime;
    while (n % (power * prime) == 0) power *= prime;
    if (power > largest) base = prime;
    largest = std::max(largest, power);
  }
  return std::min(internal_run(n, base), std::max<Count>(largest, 1));
}

/// The known means as a matrix with a column for each control.
inline Matrix control_mean_rows(const EstimateOptions& options, Index strata) {
  const Index controls = options.controls.cols();
  const Matrix& given = options.control_means;
  require_finite(given, "control_means");
  if (given.size() == controls) return given.reshaped(1, controls);
  require(given.rows() == strata && given.cols() == controls,
          "control_means must have one mean for each of the ", controls,
          " controls, or a row of them for each stratum; got ", given.size(), " in all");
  return given;
}

inline Accumulators accumulate_rows(const MatrixView& values, const EstimateOptions& options,
                                    const RowGroups& rows, const Layout& layout,
                                    const Matrix& means) {
  constexpr Index task_rows = 1 << 15;
  std::vector<std::pair<Index, Index>> tasks;  // a group, and a position in it
  for (Index g = 0; g < length(rows.groups); ++g) {
    for (Index at = 0; at < rows.groups[g].count; at += task_rows) tasks.emplace_back(g, at);
  }
  Accumulators accumulators;
  accumulators.parts.resize(rows.groups.size());
  const Index width = layout.controls + values.cols();
  const auto produce = [&](Index task, int) {
    const auto group = rows.groups[tasks[task].first];
    const Index end = std::min(group.count, tasks[task].second + task_rows);
    Accumulator accumulator =
        accumulators.blank(run_for_rows(impl(options.coefficient).strategy, group.count));
    Scratch scratch;
    for (Index at = tasks[task].second; at < end; at += tile_rows) {
      poll_interrupt();
      Block block = scratch.block(std::min(tile_rows, end - at), width + 1);
      auto controls = block.leftCols(options.controls.cols());
      rows.read(options.controls, group.first + at, controls, "controls");
      rows.read(values, group.first + at, block.middleCols(layout.controls, values.cols()),
                "values");
      if (options.covariate.cols() > 0) {
        rows.read(options.covariate, group.first + at, block.rightCols(1), "covariate");
        expand_by_covariate(controls, means.row(means.rows() > 1 ? group.stratum : 0),
                            block.rightCols(1), block.leftCols(layout.controls));
      }
      accumulator.add(layout, at, block.leftCols(width));
    }
    return accumulator;
  };
  ordered_reduce(length(tasks), threads_for(values.rows() * width, options.threads), produce,
                 [&](Index task, const Accumulator& accumulator) {
                   accumulators.enter(tasks[task].first, accumulator);
                 });
  return accumulators;
}

inline CoefficientRule resolve_coefficient(const EstimateOptions& options, const Layout& layout,
                                           Index mean_rows) {
  CoefficientRule c = impl(options.coefficient);
  check_coefficient(
      c, layout.controls * (c.values.rows() == layout.controls * mean_rows ? mean_rows : 1));
  require(c.strategy != Strategy::internal || !layout.independent,
          "coefficient \"internal\" needs a replicate label for each row");
  require(
      c.from_derivatives() == (options.derivatives.cols() > 0),
      "derivatives and the coefficient \"gradient\" or \"mixed_partial\" must be given together");
  if (c.from_derivatives()) {
    c.values =
        derivative_coefficients(impl(options.derivatives).copy(), Vector::Zero(layout.controls));
  }
  return c;
}

/// The controls' means against their errors as a chain, which are never less than the usual ones.
inline Findings check_means_of_chain(const EstimateOptions& options) {
  constexpr double false_alarms = 1e-6;
  Analysis means = column_means(options.controls, {});
  const Residuals own(options.controls, {}, means.estimate);
  if (options.correlated || own.show_autocorrelation()) use_chain_errors(own, means);
  const VectorEstimate& found = means.estimate;
  const Eigen::ArrayXd gaps = (found.value - options.control_means.reshaped()).cwiseAbs();
  return check_control_means(
      (found.standard_error.array() > 0).select(gaps / found.standard_error.array(), 0),
      critical_value(1 - false_alarms, found.degrees_of_freedom));
}

LOWVAR_INLINE Analysis column_means(const MatrixView& values, const EstimateOptions& options) {
  const Index n = values.rows();
  require(n >= 2 && values.cols() >= 1,
          "values must have at least 2 rows and a column, not shape (", n, ", ", values.cols(),
          ")");
  require(options.controls.cols() == 0 || options.controls.rows() == n,
          "controls must have a row for each of the ", n, " rows of values, not ",
          options.controls.rows());
  Layout layout{1, options.controls.cols(), options.replicates.empty()};
  layout.roundoff = std::max(impl(values).roundoff(), impl(options.controls).roundoff());
  const bool varying = options.covariate.cols() > 0;
  if (varying) {
    require(options.covariate.rows() == n && options.covariate.cols() == 1,
            "covariate must have one value for each of the ", n, " rows");
    check_covariate(options.covariate_degree, layout.controls);
    layout.controls *= options.covariate_degree + 1;
  }
  require_columns(layout.controls + values.cols(),
                  "columns of outputs and controls (rows are draws)");
  const RowGroups rows(n, options.strata, options.replicates);
  Vector probabilities = options.stratum_probabilities;
  require(probabilities.size() == 0 || probabilities.size() == rows.strata,
          "stratum_probabilities has ", probabilities.size(), " entries, but strata has ",
          rows.strata, " different labels; every stratum needs rows");
  if (probabilities.size() == 0) {
    probabilities = Vector::Zero(rows.strata);
    for (const auto& group : rows.groups) {
      probabilities[group.stratum] += real(group.count) / real(n);
    }
    if (!layout.independent) require_fixed_shares(rows, probabilities);
  }
  check_probabilities(probabilities, "stratum_probabilities");
  probabilities /= probabilities.sum();
  Matrix means = control_mean_rows(options, rows.strata);
  const CoefficientRule coefficient = resolve_coefficient(options, layout, means.rows());
  for (const auto& group : rows.groups) {
    require(coefficient.strategy != Strategy::internal || group.count == rows.groups[0].count ||
                rows.strata > 1,
            "coefficient \"internal\" needs replicates of one size");
  }

  Accumulators accumulators = accumulate_rows(values, options, rows, layout, means);
  if (varying) means.setZero(means.rows(), layout.controls);
  Cells cells(rows.strata);
  for (Index g = 0; g < length(rows.groups); ++g) {
    cells[rows.groups[g].stratum].push_back(std::move(accumulators.parts[g]));
  }
  Analysis result;
  if (rows.strata > 1) {
    result = means.rows() > 1
                 ? means_by_stratum(cells, probabilities, layout, means, coefficient)
                 : means_across_strata(cells, probabilities, layout, means.row(0), coefficient);
  } else {
    Means plain = controlled_means(cells[0], layout, means.row(0), coefficient);
    if (!layout.independent) {
      add_error(ErrorSource::unseen_mass,
                unseen_tails_term(accumulators, real(n), plain.error_rows), plain.estimate);
    }
    result = {std::move(plain.estimate), std::move(plain.findings)};
  }
  result.findings += check_extremes(accumulators.extremes, real(n), result.estimate);
  return result;
}

}  // namespace detail

LOWVAR_INLINE VectorEstimate estimate_columns(const MatrixView& values,
                                              const EstimateOptions& options) {
  using namespace detail;
  const bool plain =
      options.replicates.empty() && options.strata.empty() && options.covariate.cols() == 0;
  require(plain || !options.correlated, "correlated rows take no replicates, strata or covariate");
  Analysis result = column_means(values, options);
  if (plain && (options.correlated || !options.correlated.is_given())) {
    const Residuals residuals(values, options.controls, result.estimate);
    if (options.correlated || residuals.show_autocorrelation()) use_chain_errors(residuals, result);
    if (result.findings.has(Code::wrong_control_mean)) {
      result.findings =
          result.findings.without(Code::wrong_control_mean) + check_means_of_chain(options);
    }
  }
  return reported(std::move(result));
}

LOWVAR_INLINE Estimate estimate(const MatrixView& values, const EstimateOptions& options) {
  return detail::only_output(estimate_columns(values, options), "call estimate_columns");
}

LOWVAR_INLINE Vector stratum_deviations(const MatrixView& values,
                                        const std::vector<Index>& strata) {
  using namespace detail;
  require(values.cols() == 1 && values.rows() >= 2,
          "the pilot values must be one column of at least 2 rows");
  const RowGroups rows(values.rows(), strata, {});
  const Accumulators accumulators = accumulate_rows(values, {}, rows, {}, {});
  std::vector<Moments> each(rows.strata);
  for (Index g = 0; g < length(rows.groups); ++g) {
    each[rows.groups[g].stratum].merge(accumulators.parts[g].groups[0]);
  }
  Vector deviations(rows.strata);
  for (Index h = 0; h < rows.strata; ++h) {
    deviations[h] = each[h].centred_norm(0) / std::sqrt(each[h].count - 1);
  }
  return deviations;
}

}  // namespace lowvar
