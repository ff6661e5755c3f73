// The pairwise fit: Bennett's acceptance ratio (1976) for each pair of adjacent states. Pairs that
// share a state share its draws, so their estimates are correlated.
#pragma once

#include "lowvar/core/algebra/moments.hpp"
#include "lowvar/core/special/elementary.hpp"
#include "lowvar/likelihood/fitting/fitting.hpp"
#include "lowvar/likelihood/fitting/missing_densities.hpp"
#include "lowvar/likelihood/fitting/row_order.hpp"

namespace lowvar::detail {

struct PairFit {
  double log_ratio;
  double overlap;    // sum of P_j P_(j+1)
  Vector influence;  // of the draws of j, then of j + 1; centred within each sampler
  Findings findings;
};

/// The draws of j and then of j + 1 that were evaluated in both states.
struct PairDraws {
  Matrix log_q;
  Vector counts = Vector::Zero(2);
  Indices positions;  // their positions among all the draws of the two states

  PairDraws(const AdjacentDensities& adjacent, const std::vector<Indices>& rows, Index j)
      : log_q(length(rows[j]) + length(rows[j + 1]), 2) {
    for (Index at = 0; at < log_q.rows(); ++at) {
      const Index side = at < length(rows[j]) ? 0 : 1;
      const Index i = rows[j + side][at - side * length(rows[j])];
      require(adjacent(i, j + side) > log_zero,
              "with densities for neighbours only, each draw needs one in its own state, but row ",
              i, " has none in column ", j + side, "; group the rows by sampler");
      if (std::isnan(adjacent(i, j + 1 - side))) continue;
      for (const Index c : {0, 1}) {
        if (adjacent(i, j + c) == infinity) refuse_log_density(infinity, i, j + c);
        log_q(length(positions), c) = adjacent(i, j + c);
      }
      positions.push_back(at);
      counts[side] += 1;
    }
    log_q.conservativeResize(length(positions), 2);
  }
};

/// Estimates log(c_(j+1) / c_j). Draw i has the influence (P_(j+1) - P_j) / (n sum P_j P_(j+1)).
/// Bennett replaces that sum by the mean of P_(j+1) over the draws of j, which has the same limit.
inline PairFit fit_pair(const Measure& measure, const FitOptions& options, const PairDraws& draws,
                        Index j) {
  const Matrix& log_q = draws.log_q;
  const Vector& counts = draws.counts;
  FitOptions pair_options;
  pair_options.max_iterations = options.max_iterations;
  const std::string name = text("states ", j, " and ", j + 1);
  std::optional<Fitted> fit;
  try {
    if (log_q.rows() > 0) {
      fit = unconstrained_fit({one_chunk(log_q), counts, options.threads}, pair_options);
    }
  } catch (const IdentifiabilityError&) {
    fit.reset();
  }
  if (!fit) {
    throw IdentifiabilityError(
        text("no draws join the neighbouring ", name, "; add a state between them"));
  }
  diagnose_fit(*fit);
  Findings found;
  if (!fit->weak_groups.empty() || !(fit->column_findings[0] + fit->column_findings[1]).empty()) {
    found += {cause::weak_neighbours, {name}};
  }
  if (measure.origins.empty() && options.method == FitMethod::bennett &&
      misplaced_sampler(fit->measure, fit->totals, options)) {
    found += {cause::misplaced_pair, {name}};
  }
  const auto weights = [&](Index c) -> Vector {
    return exp_or_zero(Vector(log_q.col(c) - fit->measure.log_mixture).array() - fit->log_c[c]);
  };
  const auto split = static_cast<Index>(counts[0]);
  const bool as_bennett = options.method == FitMethod::bennett && counts.minCoeff() > 0;
  const double overlap = fit->totals.gram(0, 1);
  const double derivative = as_bennett ? weights(1).head(split).mean() : overlap;
  Vector influence = (weights(1) - weights(0)) / (real(log_q.rows()) * derivative);
  if (counts[0] > 0) centre_columns(influence.head(split));
  if (counts[1] > 0) centre_columns(influence.tail(influence.size() - split));
  PairFit pair{fit->log_c[1] - fit->log_c[0], overlap,
               Vector::Zero(static_cast<Index>(measure.counts[j] + measure.counts[j + 1])), found};
  pair.influence(draws.positions) = influence;
  return pair;
}

/// The errors of log c, where log c_m is the sum of the log ratios of the pairs before m.
inline PairwiseErrors pairwise_errors(const std::vector<PairFit>& pairs,
                                      const std::vector<Indices>& rows, const FitOptions& options,
                                      const Indices& origins) {
  const Index k = length(rows);
  const bool joint = options.correlated && options.steps.size() > 0;
  const TimeBatches times = joint ? TimeBatches(options.steps, origins, k) : TimeBatches();
  Matrix joint_sums = Matrix::Zero(times.draws.rows(), k);
  PairwiseErrors errors;
  for (Index j = 0; j < k; ++j) {
    const Index n = length(rows[j]);
    if (n == 0) continue;
    Matrix influence = Matrix::Zero(n, 2);  // on the pairs (j - 1, j) and (j, j + 1)
    if (j > 0) influence.col(0) = pairs[j - 1].influence.tail(n);
    if (j + 1 < k) influence.col(1) = pairs[j].influence.head(n);
    Matrix to_constants = Matrix::Zero(2, k);
    to_constants.block(0, j, 1, k - j).setOnes();
    to_constants.block(1, j + 1, 1, k - j - 1).setOnes();
    if (joint) {
      Matrix sums = Matrix::Zero(joint_sums.rows(), 2);
      for (Index i = 0; i < n; ++i) {
        sums.row(static_cast<Index>(times.of_row[rows[j][i]])) += influence.row(i);
      }
      joint_sums += product(sums, to_constants);
    }
    ChainErrors own;
    if (options.correlated) {
      own.add(batches_of(influence));
    } else {
      // Bennett's variances divide by n, not n - 1.
      if (options.method == FitMethod::bennett) influence *= std::sqrt(1 - 1 / real(n));
      own.add_independent(influence);
    }
    errors.by_sampler.add(own, to_constants);
  }
  if (joint) {
    errors.all.add({joint_sums, times.draws * Vector::Ones(k)});
  } else {
    errors.all = errors.by_sampler;
  }
  return errors;
}

inline Fitted pairwise_fit(const Measure& measure, const FitOptions& options,
                           const AdjacentDensities& adjacent) {
  require(
      options.known_log_c.empty() && options.controls.cols() == 0,
      "known_log_c and controls need every density at every draw, not those of neighbours only");
  const Index k = measure.cols();
  std::vector<Indices> rows(k);
  for (const Index i : sorted_by_sampler(adjacent.origins, options.steps)) {
    rows[adjacent.origins[i]].push_back(i);
  }
  Fitted fit{measure, options, Parameterization(measure.counts, {}, {})};
  fit.measure.origins = adjacent.origins;
  fit.log_c.setZero(k);
  fit.totals.sums.setOnes(k);
  fit.column_findings.resize(k);
  fit.findings = check_draws_per_sampler(measure.rows(), length(sampled_columns(measure.counts)));
  Matrix& gram = fit.totals.gram = Matrix::Zero(k, k);
  const bool missing_by_design =
      adjacent.others_missing(measure.counts);  // if so, a draw may lack one side by design
  std::vector<PairFit> pairs;
  for (Index j = 0; j + 1 < k; ++j) {
    const PairDraws draws(adjacent, rows, j);
    if (const Index dropped = length(rows[j]) + length(rows[j + 1]) - draws.log_q.rows();
        dropped > 0 && !missing_by_design) {
      fit.findings += {cause::dropped_draws, {dropped, j, j + 1}};
    }
    pairs.push_back(fit_pair(measure, options, draws, j));
    fit.findings += pairs[j].findings;
    fit.log_c[j + 1] = fit.log_c[j] + pairs[j].log_ratio;
    gram(j, j + 1) = gram(j + 1, j) = pairs[j].overlap;
  }
  // The diagonal of the overlap matrix takes what the two neighbours leave.
  for (Index j = 0; j < k; ++j) {
    const double off_diagonal = gram.col(j).dot(measure.counts);
    gram(j, j) = measure.counts[j] > 0 ? std::max(1 - off_diagonal, 1 / 3.0) / measure.counts[j]
                                       : gram.col(j).sum();
  }
  fit.pairwise = pairwise_errors(pairs, rows, options, adjacent.origins);
  return fit;
}

}  // namespace lowvar::detail
