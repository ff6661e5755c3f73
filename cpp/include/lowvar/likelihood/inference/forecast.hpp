// The predicted variance of contrasts under other sample sizes m, by reweighting the current draws
// with rho_i = sum_j m_j P_ij.
#pragma once

#include "lowvar/core/algebra/linear_algebra.hpp"
#include "lowvar/core/block_kernels.hpp"
#include "lowvar/likelihood/fitting/row_order.hpp"
#include "lowvar/likelihood/inference/contrasts.hpp"

namespace lowvar::detail {

/// Maps the counts to each sampler's contribution to the summed variances.
using VarianceForecast = std::function<Vector(const Vector&)>;

/// 1 / rho, and 0 in the tile's padding.
inline TileColumn inverse_reweighting(const Tile& tile, const Vector& counts) {
  TileColumn rho = TileColumn::Zero(tile.columns.rows());
  for (const Index j : tile.used) rho += counts[j] * tile.columns.col(j).array();
  return (rho > 0).select(rho.inverse(), 0);
}

/// Sums the lower triangle of P' P / rho, the Gram matrix under the new counts.
struct PredictedGramPass : PlainPass {
  static constexpr const char* name = "forecast-overlap";
  Vector counts;

  PassSums operator()(const Measure& measure, const Tables&) const {
    SumsRequest request = custom_sums_request(measure, measure.cols(), measure.cols());
    request.visit = [&](const Tile& tile, Matrix& custom_sums) {
      const TileColumn roots = inverse_reweighting(tile, counts).sqrt();
      Matrix scaled(tile.columns.rows(), tile.columns.cols());
      for (const Index j : tile.used) scaled.col(j) = tile.columns.col(j).array() * roots;
      add_gram(scaled, tile.used, custom_sums);
    };
    return sum_over_draws(measure, request);
  }
  auto fields() { return std::tie(counts); }
};

/// Sums each sampler's mean square of P z / rho, the influence of a new draw.
struct PredictedInfluencePass : PlainPass {
  static constexpr const char* name = "forecast-errors";
  Vector counts;
  Matrix z;

  PassSums operator()(const Measure& measure, const Tables&) const {
    SumsRequest request = custom_sums_request(measure, measure.cols(), 1);
    request.visit = [&](const Tile& tile, Matrix& custom_sums) {
      TileColumn squares = TileColumn::Zero(tile.columns.rows());
      for (const auto& combination : z.colwise()) {
        TileColumn influence = TileColumn::Zero(squares.size());
        for (const Index j : tile.used) influence += combination[j] * tile.columns.col(j).array();
        squares += influence.square();
      }
      squares *= inverse_reweighting(tile, counts).square();
      for (const Index j : tile.used) {
        custom_sums(j) += (tile.columns.col(j).array() * squares).sum();
      }
    };
    return sum_over_draws(measure, request);
  }
  auto fields() { return std::tie(counts, z); }
};

/// For independent draws: m_j times the variance of the influence under sampler j.
inline Vector independent_contributions(const Measure& measure, const Matrix& weights,
                                        const Vector& counts) {
  PassSums totals = run_pass(measure, PredictedGramPass{{}, counts});
  totals.gram = totals.custom_sums.selfadjointView<Eigen::Lower>();
  const Measure planned{measure.log_q, counts};
  Indices free = sampled_columns(counts);
  free.erase(std::max_element(free.begin(), free.end(),
                              [&](Index a, Index b) { return counts[a] < counts[b]; }));
  const Unknowns unknowns(planned, free);
  const Matrix cross_products = unknowns.restrict_rows(product(totals.gram, weights));
  const Matrix sensitivities = unknowns.linearize(planned, totals).solver().solve(cross_products);
  const Matrix z = weights + unknowns.expand_rows(sensitivities, measure.cols());
  const Vector squares = run_pass(measure, PredictedInfluencePass{{}, counts, z}).custom_sums;
  const Vector variances = squares - product(totals.gram, z).rowwise().squaredNorm();
  return counts.cwiseProduct(variances.cwiseMax(0));
}

/// The contributions by column. `chains` has one for each sampler with at least `min_draws` draws.
inline Vector contributions_by_column(const ChainErrors& chains, const Matrix& weights,
                                      const Vector& counts, double min_draws) {
  Vector parts = Vector::Zero(counts.size());
  parts(sampled_columns((counts.array() >= min_draws).cast<double>())) = chains.parts(weights);
  return parts;
}

/// The current contribution of each sampler's own chain. Empty if the rows' samplers are unknown.
inline Vector chain_contributions(const Solution& solution, const Matrix& weights) {
  const Vector& counts = solution.fit.measure.counts;
  if (solution.fit.batch_draws.size() == 0) {
    return contributions_by_column(solution.errors.chains(), weights, counts, 2);
  }
  const Indices order = rows_by_sampler(solution.fit);
  if (order.empty()) return {};
  const Batching in_order = chain_batches(counts);
  Vector of_row(length(order));
  for (Index place = 0; place < of_row.size(); ++place) {
    of_row[order[place]] = real(in_order.at(place));
  }
  Fitted separate = solution.fit;
  separate.batch_draws = Matrix();
  separate.measure.batching = {in_order.count, {}, std::move(of_row)};
  update_full_sums(separate);
  return contributions_by_column(log_constant_errors(separate).chains(), weights, counts, 2);
}

/// The statistical inefficiency of each chain. A state without draws gets the average over the
/// states that it overlaps.
inline Vector inefficiencies(const Solution& solution, const Matrix& weights) {
  const Fitted& fit = solution.fit;
  const Vector& counts = fit.measure.counts;
  const Vector observed =
      fit.options.correlated ? chain_contributions(solution, weights) : Vector();
  if (observed.size() == 0) return Vector::Ones(counts.size());
  const Eigen::ArrayXd independent = independent_contributions(fit.measure, weights, counts);
  const Vector ratios = (independent > 0).select(observed.array() / independent, 1).max(1);
  return (counts.array() > 0).select(ratios, fit.totals.gram * counts.cwiseProduct(ratios));
}

/// Correct up to a common factor, which absorbs any correlation between the chains.
inline VarianceForecast variance_forecast(const Solution& solution, const Matrix& weights) {
  const Fitted& fit = solution.fit;
  const Vector& now = fit.measure.counts;
  if (fit.pairwise) {  // each contribution falls as 1 / m; reweighting would gain a little more
    const Vector parts = contributions_by_column(fit.pairwise->by_sampler, weights, now,
                                                 fit.options.correlated ? 2 : 1);
    return [=](const Vector& counts) -> Vector {
      return parts.cwiseProduct(now).cwiseQuotient(counts.cwiseMax(1));
    };
  }
  return
      [&fit, weights, factors = inefficiencies(solution, weights)](const Vector& counts) -> Vector {
        return independent_contributions(fit.measure, weights, counts).cwiseProduct(factors);
      };
}

}  // namespace lowvar::detail
