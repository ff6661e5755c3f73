// The estimators, on values that were simulated elsewhere.
#pragma once

#include <map>

#include "lowvar/estimators/strata.hpp"

namespace lowvar {

struct EstimateOptions {
  MatrixView controls;
  /// One mean for each control; or a row of them for each stratum, which then has its own
  /// coefficient.
  Matrix control_means;
  Coefficient coefficient;
  std::vector<Index> replicates;  ///< A label for each row. Without them, rows are independent.
  std::vector<Index> strata;      ///< A label for each row.
  /// In rising order of label. If empty, the design must have fixed each share at its probability.
  Vector stratum_probabilities;
  MatrixView covariate;  ///< Makes each coefficient a polynomial in this column.
  Index covariate_degree = 2;
  /// For the derivative strategies: a column for each output, then each control.
  MatrixView derivatives;
  int threads = 0;
};

namespace detail {

/// Renumbers labels from 0 in rising order, and returns how many there are.
inline Index densify(std::vector<Index>& labels, Index rows, const char* name) {
  if (labels.empty()) return 1;
  require(length(labels) == rows, name, " must have one label for each of the ", rows,
          " rows, not ", labels.size());
  std::map<Index, Index> numbers;
  for (const Index label : labels) numbers.try_emplace(label, 0);
  poll_before_pass(rows);
  Index count = 0;
  for (auto& entry : numbers) entry.second = count++;
  for (Index& label : labels) label = numbers[label];
  poll_before_pass(rows);
  return count;
}

/// The rows sorted by stratum and then by replicate. An independent sample is cut into folds.
struct RowGroups {
  struct Group {
    Index stratum, first, count;
  };
  std::vector<Index> order;  // empty if the rows stay as they are
  std::vector<Group> groups;
  Index strata = 1;

  RowGroups(Index rows, std::vector<Index> stratum, std::vector<Index> replicate)
      : strata(densify(stratum, rows, "strata")) {
    const Index replicates = densify(replicate, rows, "replicates");
    require(replicate.empty() || replicates >= 2,
            "replicates must hold at least 2 different labels, for an error estimate");
    require(real(strata) * real(replicates) <= real(rows),
            "every replicate must have rows in every stratum");
    const auto cell = [&](Index i) {
      return (stratum.empty() ? 0 : stratum[i]) * replicates +
             (replicate.empty() ? 0 : replicate[i]);
    };
    std::vector<Index> starts(strata * replicates + 1);
    bool sorted = true;
    for (Index i = 0; i < rows && length(starts) > 2; ++i) {
      ++starts[cell(i) + 1];
      sorted = sorted && (i == 0 || cell(i) >= cell(i - 1));
    }
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    starts.back() = rows;
    for (Index c = 0; c + 1 < length(starts); ++c) {
      const Index count = starts[c + 1] - starts[c];
      require(count > 0, "every replicate must have rows in every stratum");
      require(count >= 2 || !replicate.empty(),
              "each stratum needs at least 2 rows for an error estimate, but number ", c,
              " has 1; merge it with a neighbour");
      const Index folds = replicate.empty() ? std::min<Index>(count, 16) : 1;
      for (Index k = 0; k < folds; ++k) {
        groups.push_back({c / replicates, starts[c] + count * k / folds,
                          count * (k + 1) / folds - count * k / folds});
      }
    }
    if (sorted) return;
    order.resize(rows);
    for (Index i = 0; i < rows; ++i) order[starts[cell(i)]++] = i;
  }

  void read(const MatrixView& from, Index first, Block out, const char* name) const {
    if (order.empty()) from.read(first, 0, out);
    for (Index j = 0; j < out.cols(); ++j) {
      for (Index i = 0; i < out.rows() && !order.empty(); ++i) {
        out(i, j) = from(order[first + i], j);
      }
      if (all_finite(column(out, j), out.rows())) continue;
      Index i = 0;
      while (std::isfinite(out(i, j))) ++i;
      refuse_infinite(name, out(i, j), order.empty() ? first + i : order[first + i], j);
    }
  }
};

/// The observed shares stand for the probabilities only if the design fixed them.
inline void require_fixed_shares(const RowGroups& rows, const Vector& shares) {
  const Index replicates = length(rows.groups) / rows.strata;
  Vector sizes = zeros(replicates);
  for (Index g = 0; g < length(rows.groups); ++g) {
    sizes[g % replicates] += real(rows.groups[g].count);
  }
  for (Index g = 0; g < length(rows.groups); ++g) {
    require(
        std::abs(real(rows.groups[g].count) - shares[g / replicates] * sizes[g % replicates]) <= 1,
        "the shares of the strata differ between replicates, so they are not their probabilities; "
        "give stratum_probabilities, or leave strata out");
  }
}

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
  if (given.size() == controls) return Slice(given.data(), 1, controls, 1).matrix();
  require(given.rows() == strata && given.cols() == controls,
          "control_means must have one mean for each of the ", controls,
          " controls, or a row of them for each stratum; got ", given.size(), " in all");
  return given;
}

inline Ledger tally_rows(const MatrixView& values, const EstimateOptions& options,
                         const RowGroups& rows, const Layout& layout, const Matrix& means) {
  constexpr Index task_rows = 1 << 15;
  std::vector<std::pair<Index, Index>> tasks;  // a group, and a position in it
  for (Index g = 0; g < length(rows.groups); ++g) {
    for (Index at = 0; at < rows.groups[g].count; at += task_rows) tasks.emplace_back(g, at);
  }
  Ledger ledger;
  ledger.parts.resize(rows.groups.size());
  const Index width = layout.controls + values.cols();
  const auto produce = [&](Index task, int) {
    const auto group = rows.groups[tasks[task].first];
    const Index end = std::min(group.count, tasks[task].second + task_rows);
    Tally tally = ledger.blank(run_for_rows(options.coefficient.strategy, group.count));
    Scratch scratch;
    for (Index at = tasks[task].second; at < end; at += tile_rows) {
      poll_interrupt();
      const Block block = scratch.block(std::min(tile_rows, end - at), width + 1);
      const Block controls = column_range(block, 0, options.controls.cols());
      rows.read(options.controls, group.first + at, controls, "controls");
      rows.read(values, group.first + at, column_range(block, layout.controls, values.cols()),
                "values");
      if (options.covariate.cols() > 0) {
        rows.read(options.covariate, group.first + at, column_range(block, width, 1), "covariate");
        expand_by_covariate(reading(controls),
                            row_of(means, means.rows() > 1 ? group.stratum : 0).vector(),
                            column(block, width), column_range(block, 0, layout.controls));
      }
      tally.add(layout, at, column_range(block, 0, width));
    }
    return tally;
  };
  ordered_reduce(length(tasks),
                 values.rows() * width < 1 << 14 ? std::min(thread_count(options.threads), 1)
                                                 : options.threads,
                 produce,
                 [&](Index task, const Tally& tally) { ledger.enter(tasks[task].first, tally); });
  return ledger;
}

inline Coefficient resolve_coefficient(const EstimateOptions& options, const Layout& layout,
                                       Index mean_rows) {
  Coefficient c = options.coefficient;
  check_coefficient(
      c, layout.controls * (c.values.rows() == layout.controls * mean_rows ? mean_rows : 1));
  require(c.strategy != Strategy::internal || !layout.independent,
          "coefficient \"internal\" needs a replicate label for each row");
  require(
      from_derivatives(c) == (options.derivatives.cols() > 0),
      "derivatives and the coefficient \"gradient\" or \"mixed_partial\" must be given together");
  if (from_derivatives(c)) {
    c.values = derivative_coefficients(options.derivatives.copy(), zeros(layout.controls));
  }
  return c;
}

}  // namespace detail

/// The mean of each column of `values`.
inline VectorEstimate estimate_columns(const MatrixView& values,
                                       const EstimateOptions& options = {}) {
  using namespace detail;
  const Index n = values.rows();
  require(n >= 2 && values.cols() >= 1,
          "values must have at least 2 rows and a column, not shape (", n, ", ", values.cols(),
          ")");
  require(options.controls.cols() == 0 || options.controls.rows() == n,
          "controls must have a row for each of the ", n, " rows of values, not ",
          options.controls.rows());
  Layout layout{1, options.controls.cols(), options.replicates.empty()};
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
    probabilities = zeros(rows.strata);
    for (const auto& group : rows.groups) {
      probabilities[group.stratum] += real(group.count) / real(n);
    }
    if (!layout.independent) require_fixed_shares(rows, probabilities);
  }
  check_probabilities(probabilities, "stratum_probabilities");
  entries(probabilities) /= sum(probabilities.data(), rows.strata);
  Matrix means = control_mean_rows(options, rows.strata);
  const Coefficient coefficient = resolve_coefficient(options, layout, means.rows());
  for (const auto& group : rows.groups) {
    require(coefficient.strategy != Strategy::internal || group.count == rows.groups[0].count ||
                rows.strata > 1,
            "coefficient \"internal\" needs replicates of one size");
  }

  Ledger ledger = tally_rows(values, options, rows, layout, means);
  if (varying) means = zeros(means.rows(), layout.controls);
  Cells cells(rows.strata);
  for (Index g = 0; g < length(rows.groups); ++g) {
    cells[rows.groups[g].stratum].push_back(std::move(ledger.parts[g]));
  }
  VectorEstimate result =
      rows.strata == 1 ? conclude(cells[0], layout, row_of(means, 0).vector(), coefficient).estimate
      : means.rows() > 1 ? conclude_by_stratum(cells, probabilities, layout, means, coefficient)
                         : conclude_across_strata(cells, probabilities, layout,
                                                  row_of(means, 0).vector(), coefficient);
  diagnose_tails(ledger, result);
  return result;
}

/// The mean of one column of values.
inline Estimate estimate(const MatrixView& values, const EstimateOptions& options = {}) {
  return detail::only_output(estimate_columns(values, options), "call estimate_columns");
}

/// The deviation of one column of values in each stratum, in rising order of label, for `allocate`.
inline Vector stratum_deviations(const MatrixView& values, const std::vector<Index>& strata) {
  using namespace detail;
  require(values.cols() == 1 && values.rows() >= 2,
          "the pilot values must be one column of at least 2 rows");
  const RowGroups rows(values.rows(), strata, {});
  const Ledger ledger = tally_rows(values, {}, rows, {}, {});
  std::vector<Moments> each(rows.strata);
  for (Index g = 0; g < length(rows.groups); ++g) {
    each[rows.groups[g].stratum].merge(ledger.parts[g].groups[0]);
  }
  Vector deviations(rows.strata);
  for (Index h = 0; h < rows.strata; ++h) {
    deviations[h] = each[h].spread(0) / std::sqrt(each[h].count - 1);
  }
  return deviations;
}

}  // namespace lowvar
