// The fit that uses each draw only in the states beside its own. Each pair of neighbours is a leg,
// fitted alone (Bennett 1976); legs that share draws are correlated.
#pragma once

#include "lowvar/core/algebra/moments.hpp"
#include "lowvar/core/special/elementary.hpp"
#include "lowvar/likelihood/fitting/fitting.hpp"
#include "lowvar/likelihood/fitting/gaps.hpp"
#include "lowvar/likelihood/fitting/row_order.hpp"

namespace lowvar::detail {

struct Leg {
  double log_ratio;
  double overlap;    // sum of P_j P_(j+1)
  Vector influence;  // of the draws of j and then of j + 1, from their samplers' means
};

/// The draws of j and then of j + 1 that were evaluated in both states.
struct LegDraws {
  Matrix log_q;
  Vector counts = Vector::Zero(2);
  Indices places;  // among all the draws of the two states

  LegDraws(const Band& band, const std::vector<Indices>& rows, Index j)
      : log_q(length(rows[j]) + length(rows[j + 1]), 2) {
    for (Index at = 0; at < log_q.rows(); ++at) {
      const Index side = at < length(rows[j]) ? 0 : 1;
      const Index i = rows[j + side][at - side * length(rows[j])];
      require(band(i, j + side) > vanishing,
              "with densities for neighbours only, each draw needs one in its own state, but row ",
              i, " has none in column ", j + side, "; group the rows by sampler");
      if (std::isnan(band(i, j + 1 - side))) continue;
      for (const Index c : {0, 1}) {
        if (band(i, j + c) == infinity) refuse_entry(infinity, i, j + c);
        log_q(length(places), c) = band(i, j + c);
      }
      places.push_back(at);
      counts[side] += 1;
    }
    log_q.conservativeResize(length(places), 2);
  }
};

/// From state j to j + 1. Draw i has the influence (P_(j+1) - P_j) / (n sum P_j P_(j+1)). Bennett
/// takes the mean of P_(j+1) over the draws of j for that sum, which it equals on average.
inline Leg fit_leg(const Measure& measure, const FitOptions& options, const LegDraws& draws,
                   Index j, Provenance& doubts) {
  const Matrix& log_q = draws.log_q;
  const Vector& counts = draws.counts;
  FitOptions alone;
  alone.max_iterations = options.max_iterations;
  const std::string name = text("states ", j, " and ", j + 1);
  std::optional<Fitted> fit;
  try {
    if (log_q.rows() > 0) fit = free_fit({one_chunk(log_q), counts, options.threads}, alone);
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
  if (measure.origins.empty() && options.method == FitMethod::bennett &&
      misplaced_sampler(fit->measure, fit->totals, options)) {
    warn(doubts, "row_order",
         text("the rows where counts puts the draws of ", name,
              " do not look like theirs, so the pairs are wrong; group the rows by sampler"));
  }
  const auto weights = [&](Index c) -> Vector {
    return exp_or_zero(Vector(log_q.col(c) - fit->measure.log_mixture).array() - fit->log_c[c]);
  };
  const auto split = static_cast<Index>(counts[0]);
  const bool as_bennett = options.method == FitMethod::bennett && counts.minCoeff() > 0;
  const double overlap = fit->totals.gram(0, 1);
  const double slope = as_bennett ? weights(1).head(split).mean() : overlap;
  Vector influence = (weights(1) - weights(0)) / (real(log_q.rows()) * slope);
  if (counts[0] > 0) centre_columns(influence.head(split));
  if (counts[1] > 0) centre_columns(influence.tail(influence.size() - split));
  Leg leg{fit->log_c[1] - fit->log_c[0], overlap,
          Vector::Zero(static_cast<Index>(measure.counts[j] + measure.counts[j + 1]))};
  leg.influence(draws.places) = influence;
  return leg;
}

/// The errors of log c, where log c_m is the sum of the legs before m.
inline LegErrors leg_errors(const std::vector<Leg>& legs, const std::vector<Indices>& rows,
                            const FitOptions& options, const Indices& origins) {
  const Index k = length(rows);
  const bool joint = options.correlated && options.steps.size() > 0;
  const TimeBatches times = joint ? TimeBatches(options.steps, origins, k) : TimeBatches();
  Matrix joint_sums = Matrix::Zero(times.draws.rows(), k);
  LegErrors errors;
  for (Index j = 0; j < k; ++j) {
    const Index n = length(rows[j]);
    if (n == 0) continue;
    Matrix influence = Matrix::Zero(n, 2);  // on the legs before and after j
    if (j > 0) influence.col(0) = legs[j - 1].influence.tail(n);
    if (j + 1 < k) influence.col(1) = legs[j].influence.head(n);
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
      // Bennett's variances are over n, not n - 1.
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

inline Fitted neighbour_fit(const Measure& measure, const FitOptions& options, const Band& band) {
  require(
      options.known_log_c.empty() && options.controls.cols() == 0,
      "known_log_c and controls need every density at every draw, not those of neighbours only");
  const Index k = measure.cols();
  std::vector<Indices> rows(k);
  for (const Index i : sorted_by_sampler(band.origins, options.steps)) {
    rows[band.origins[i]].push_back(i);
  }
  Fitted fit{measure, options, Anchors(measure.counts, {}, {})};
  fit.measure.origins = band.origins;
  fit.log_c.setZero(k);
  fit.totals.sums.setOnes(k);
  fit.column_doubts.resize(k);
  fit.provenance.n = measure.rows();
  warn_of_few_draws(measure.rows(), length(sampled_columns(measure.counts)), fit.provenance);
  Matrix& gram = fit.totals.gram = Matrix::Zero(k, k);
  const bool has_gaps = band.is_all(measure.counts);  // then a draw may lack one side by design
  std::vector<Leg> legs;
  for (Index j = 0; j + 1 < k; ++j) {
    const LegDraws draws(band, rows, j);
    if (const Index dropped = length(rows[j]) + length(rows[j + 1]) - draws.log_q.rows();
        dropped > 0 && !has_gaps) {
      warn(fit.provenance, "dropped_draws",
           text(dropped, " draws of the states ", j, " and ", j + 1,
                " have NaN in the other one, and are left out. That biases the fit if NaN stands "
                "for a huge energy; write infinity there"));
    }
    legs.push_back(fit_leg(measure, options, draws, j, fit.provenance));
    fit.log_c[j + 1] = fit.log_c[j] + legs[j].log_ratio;
    gram(j, j + 1) = gram(j + 1, j) = legs[j].overlap;
  }
  // For the overlap matrix: what neither neighbour is credited with stays at home.
  for (Index j = 0; j < k; ++j) {
    const double lent = gram.col(j).dot(measure.counts);
    gram(j, j) =
        measure.counts[j] > 0 ? std::max(1 - lent, 1 / 3.0) / measure.counts[j] : gram.col(j).sum();
  }
  fit.legs = leg_errors(legs, rows, options, band.origins);
  return fit;
}

}  // namespace lowvar::detail
