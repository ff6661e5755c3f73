// Draws whose densities were evaluated only in the states beside their own, with NaN elsewhere.
// Each pair of neighbours is a leg, fitted alone (Bennett 1976); legs that share draws are
// correlated.
#pragma once

#include "lowvar/likelihood/fitting.hpp"

namespace lowvar::detail {

/// Whether some of a few entries, in the first and the last column, pass a test.
template <class Test>
bool ends_hold(const ChunkedArray& log_q, Test test) {
  constexpr Index looked_at = 64;  // rows; in the forms that this looks for, most rows would pass
  const MatrixView chunk = log_q.load(
      std::upper_bound(log_q.starts.begin(), log_q.starts.end(), 0) - log_q.starts.begin() - 1);
  if (log_q.cols < 3 || chunk.cols() != log_q.cols) return false;
  for (Index i = 0; i < chunk.rows(); i += divide_up(chunk.rows(), looked_at)) {
    if (test(log_q.sign * chunk(i, 0)) || test(log_q.sign * chunk(i, log_q.cols - 1))) return true;
  }
  return false;
}

/// Whether no draw was evaluated in both the first and the last state, but for those between. A
/// stray NaN in a full array is a mistake instead.
inline bool has_only_neighbours(const Measure& measure, const Indices& origins) {
  const Index last = measure.cols() - 1;
  const Vector first_column = measure.log_q.column(0);
  const Vector last_column = measure.log_q.column(last);
  for (Index i = 0; i < measure.rows(); ++i) {
    if (origins[i] == 0 && !std::isnan(last_column[i])) return false;
    if (origins[i] == last && !std::isnan(first_column[i])) return false;
  }
  return measure.counts[0] > 0 || measure.counts[last] > 0;
}

/// Whether each draw has density exactly in the states within one reach of its own. True supports
/// cannot do that: they depend on where a draw fell, not on who made it.
inline bool zeros_stand_for_missing(const Measure& measure) {
  constexpr double fewest = 20;  // draws of each sampler; fewer could match by chance
  const Index k = measure.cols();
  if (measure.counts.minCoeff() < fewest ||
      !ends_hold(measure.log_q, [](double x) { return x <= vanishing; })) {
    return false;
  }
  std::map<std::pair<Index, Index>, double> bands;  // rows by their first and last state
  measure.log_q.for_each_chunk([&](const StridedArray& chunk, Index) {
    for (Index i = 0; i < chunk.rows; ++i) {
      if (i % 4096 == 0) poll_interrupt();
      Index low = 0;
      Index high = k - 1;
      while (low < high && measure.log_q.sign * chunk(i, low) <= vanishing) ++low;
      while (low < high && measure.log_q.sign * chunk(i, high) <= vanishing) --high;
      bands[{low, high}] += 1;
    }
  });
  const Index reach = bands.begin()->first.second;
  std::map<std::pair<Index, Index>, double> expected;
  for (Index j = 0; j < k; ++j) {
    expected[{std::max<Index>(j - reach, 0), std::min(j + reach, k - 1)}] += measure.counts[j];
  }
  return reach > 0 && reach < k - 1 && bands == expected;
}

struct Leg {
  double log_ratio;
  double overlap;    // sum of P_j P_(j+1)
  Vector influence;  // of the draws of j and then of j + 1, from their samplers' means
};

/// From state j to j + 1. Draw i has the influence (P_(j+1) - P_j) / (n sum P_j P_(j+1)).
inline Leg fit_leg(const Measure& measure, const FitOptions& options,
                   const std::vector<Indices>& rows, Index j, Provenance& doubts) {
  const Vector columns[] = {measure.log_q.column(j), measure.log_q.column(j + 1)};
  const Index size = length(rows[j]) + length(rows[j + 1]);
  Matrix log_q(size, 2);
  Vector counts = Vector::Zero(2);
  Indices places;
  for (Index at = 0; at < size; ++at) {
    const Index side = at < length(rows[j]) ? 0 : 1;
    const Index i = rows[j + side][at - side * length(rows[j])];
    require(columns[side][i] > vanishing,
            "with densities for neighbours only, each draw needs one in its own state, but row ", i,
            " has none in column ", j + side, "; group the rows by sampler");
    if (std::isnan(columns[1 - side][i])) continue;
    for (const Index c : {0, 1}) {
      if (columns[c][i] == infinity) refuse_entry(infinity, i, j + c);
      log_q(length(places), c) = columns[c][i];
    }
    places.push_back(at);
    counts[side] += 1;
  }
  log_q.conservativeResize(length(places), 2);
  FitOptions alone;
  alone.max_iterations = options.max_iterations;
  const std::string name = text("states ", j, " and ", j + 1);
  std::optional<Fitted> fit;
  try {
    if (!places.empty()) fit = free_fit({one_chunk(log_q), counts, options.threads}, alone);
  } catch (const IdentifiabilityError&) {
    fit.reset();
  }
  if (!fit) {
    throw IdentifiabilityError(
        text("no draws join the neighbouring ", name, "; add a state between them"));
  }
  diagnose_fit(*fit);
  if (!fit->weak_groups.empty() || !fit->column_doubts[0].diagnostics.empty() ||
      !fit->column_doubts[1].diagnostics.empty()) {
    warn(doubts, "poor_overlap",
         text("few draws join the neighbouring ", name,
              ", so ratios across them and their error bars are unreliable; add a state between "
              "them"));
  }
  Leg leg{fit->log_c[1] - fit->log_c[0], fit->totals.gram(0, 1), Vector::Zero(size)};
  const auto weights = [&](Index c) -> Vector {
    return exp_or_zero(Vector(log_q.col(c) - fit->log_mixture).array() - fit->log_c[c]);
  };
  Vector influence = (weights(1) - weights(0)) / (real(places.size()) * leg.overlap);
  const auto split = static_cast<Index>(counts[0]);
  if (counts[0] > 0) centre_columns(influence.head(split));
  if (counts[1] > 0) centre_columns(influence.tail(influence.size() - split));
  leg.influence(places) = influence;
  return leg;
}

/// The errors of log c, where log c_m is the sum of the legs before m.
inline ChainErrors leg_errors(const std::vector<Leg>& legs, const std::vector<Indices>& rows,
                              const FitOptions& options, const Indices& origins) {
  const Index k = length(rows);
  const bool joint = options.correlated && options.steps.size() > 0;
  const TimeBatches times = joint ? TimeBatches(options.steps, origins, k) : TimeBatches();
  Matrix joint_sums = Matrix::Zero(times.draws.rows(), k);
  ChainErrors errors;
  for (Index j = 0; j < k; ++j) {
    const Index n = length(rows[j]);
    if (n == 0) continue;
    Matrix influence = Matrix::Zero(n, 2);  // on the legs before and after j
    if (j > 0) influence.col(0) = legs[j - 1].influence.tail(n);
    if (j + 1 < k) influence.col(1) = legs[j].influence.head(n);
    Matrix to_constants = Matrix::Zero(2, k);
    to_constants.block(0, j, 1, k - j).setOnes();
    to_constants.block(1, j + 1, 1, k - j - 1).setOnes();
    ChainErrors own;
    if (joint) {
      Matrix sums = Matrix::Zero(joint_sums.rows(), 2);
      for (Index i = 0; i < n; ++i) sums.row(times.of_row[rows[j][i]]) += influence.row(i);
      joint_sums += product(sums, to_constants);
    } else if (options.correlated) {
      own.add(batches_of(influence));
    } else {
      own.add_independent(influence);
    }
    errors.add(own, to_constants);
  }
  if (joint) errors.add({joint_sums, times.draws * Vector::Ones(k)});
  return errors;
}

inline Fitted neighbour_fit(Measure measure, const FitOptions& options, Indices origins) {
  require(
      options.known_log_c.empty() && options.controls.cols() == 0,
      "known_log_c and controls need every density at every draw, not those of neighbours only");
  const Index k = measure.cols();
  std::vector<Indices> rows(k);
  for (Index i = 0; i < measure.rows(); ++i) rows[origins[i]].push_back(i);
  measure.origins = std::move(origins);
  Fitted fit{measure, options, Anchors(measure.counts, {}, {})};
  fit.log_c.setZero(k);
  fit.totals.sums.setOnes(k);
  fit.column_doubts.resize(k);
  fit.provenance.n = measure.rows();
  warn_of_few_draws(measure.rows(), length(sampled_columns(measure.counts)), fit.provenance);
  Matrix& gram = fit.totals.gram = Matrix::Zero(k, k);
  std::vector<Leg> legs;
  for (Index j = 0; j + 1 < k; ++j) {
    legs.push_back(fit_leg(measure, options, rows, j, fit.provenance));
    fit.log_c[j + 1] = fit.log_c[j] + legs[j].log_ratio;
    gram(j, j + 1) = gram(j + 1, j) = legs[j].overlap;
  }
  // For the overlap matrix: what neither neighbour is credited with stays at home.
  for (Index j = 0; j < k; ++j) {
    const double lent = gram.col(j).dot(measure.counts);
    gram(j, j) =
        measure.counts[j] > 0 ? std::max(1 - lent, 1 / 3.0) / measure.counts[j] : gram.col(j).sum();
  }
  fit.legs = leg_errors(legs, rows, options, measure.origins);
  return fit;
}

}  // namespace lowvar::detail
