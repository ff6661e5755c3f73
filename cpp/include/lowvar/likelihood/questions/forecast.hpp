// The variance that contrasts would have if the samplers had other counts m. The present draws
// stand for the new ones, with the weights rho_i = sum_j m_j P_ij.
#pragma once

#include "lowvar/core/algebra/linear_algebra.hpp"
#include "lowvar/core/block_kernels.hpp"
#include "lowvar/likelihood/fitting/row_order.hpp"
#include "lowvar/likelihood/questions/contrasts.hpp"

namespace lowvar::detail {

/// From the counts to each sampler's part in the summed variances.
using VarianceForecast = std::function<Vector(const Vector&)>;

/// 1 / rho, and 0 in the tile's padding.
inline TileColumn inverse_reweighting(const Tile& tile, const Vector& counts) {
  TileColumn rho = TileColumn::Zero(tile.columns.rows());
  for (const Index j : tile.used) rho += counts[j] * tile.columns.col(j).array();
  return (rho > 0).select(rho.inverse(), 0);
}

/// Tallies the lower triangle of the Gram matrix that those counts would give, P' P / rho.
struct GramForecasting : PlainPass {
  static constexpr const char* name = "forecast-overlap";
  Vector counts;

  Sweep operator()(const Measure& measure, const Tables&) const {
    SweepRequest request = tally_request(measure, measure.cols(), measure.cols());
    request.visit = [&](const Tile& tile, Matrix& tally) {
      const TileColumn roots = inverse_reweighting(tile, counts).sqrt();
      Matrix scaled(tile.columns.rows(), tile.columns.cols());
      for (const Index j : tile.used) scaled.col(j) = tile.columns.col(j).array() * roots;
      add_gram(scaled, tile.used, tally);
    };
    return sweep(measure, request);
  }
  template <class Archive>
  void fields(Archive& archive) {
    archive(counts);
  }
};

/// Tallies each sampler's mean square of the influence P z / rho that a new draw would have.
struct InfluenceForecasting : PlainPass {
  static constexpr const char* name = "forecast-errors";
  Vector counts;
  Matrix z;

  Sweep operator()(const Measure& measure, const Tables&) const {
    SweepRequest request = tally_request(measure, measure.cols(), 1);
    request.visit = [&](const Tile& tile, Matrix& tally) {
      TileColumn squares = TileColumn::Zero(tile.columns.rows());
      for (const auto& combination : z.colwise()) {
        TileColumn influence = TileColumn::Zero(squares.size());
        for (const Index j : tile.used) influence += combination[j] * tile.columns.col(j).array();
        squares += influence.square();
      }
      squares *= inverse_reweighting(tile, counts).square();
      for (const Index j : tile.used) tally(j) += (tile.columns.col(j).array() * squares).sum();
    };
    return sweep(measure, request);
  }
  template <class Archive>
  void fields(Archive& archive) {
    archive(counts, z);
  }
};

/// For independent draws: m_j times the variance of the influence under sampler j.
inline Vector independent_parts(const Measure& measure, const Matrix& weights,
                                const Vector& counts) {
  Sweep totals = run_pass(measure, GramForecasting{{}, counts});
  totals.gram = totals.tally.selfadjointView<Eigen::Lower>();
  const Measure planned{measure.log_q, counts};
  Indices free = sampled_columns(counts);
  free.erase(std::max_element(free.begin(), free.end(),
                              [&](Index a, Index b) { return counts[a] < counts[b]; }));
  const Unknowns unknowns(planned, free);
  const Matrix pulls = unknowns.pick(product(totals.gram, weights));
  const Matrix responses = unknowns.linearize(planned, totals).solver().solve(pulls);
  const Matrix z = weights + unknowns.spread(responses, measure.cols());
  const Vector squares = run_pass(measure, InfluenceForecasting{{}, counts, z}).tally;
  const Vector variances = squares - product(totals.gram, z).rowwise().squaredNorm();
  return counts.cwiseProduct(variances.cwiseMax(0));
}

/// The parts of `chains`, which has one for each sampler with `fewest` draws, by column.
inline Vector parts_by_column(const ChainErrors& chains, const Matrix& weights,
                              const Vector& counts, double fewest) {
  Vector parts = Vector::Zero(counts.size());
  parts(sampled_columns((counts.array() >= fewest).cast<double>())) = chains.parts(weights);
  return parts;
}

/// The present parts, from each sampler's own chain. Nothing if the rows' samplers are not known.
inline Vector chain_parts(const Solution& solution, const Matrix& weights) {
  const Vector& counts = solution.fit.measure.counts;
  if (solution.fit.batch_draws.size() == 0) {
    return parts_by_column(solution.errors.chains(), weights, counts, 2);
  }
  const Indices order = rows_by_sampler(solution.fit);
  if (order.empty()) return {};
  const Batching in_order = chain_batches(counts);
  Vector of_row(length(order));
  for (Index place = 0; place < of_row.size(); ++place) {
    of_row[order[place]] = real(in_order.at(place));
  }
  Fitted apart = solution.fit;
  apart.batch_draws = Matrix();
  apart.measure.batching = {in_order.count, {}, std::move(of_row)};
  survey(apart);
  return parts_by_column(log_constant_errors(apart).chains(), weights, counts, 2);
}

/// What each chain's correlation multiplies its part by. A state without draws is taken to be like
/// those that it overlaps.
inline Vector inefficiencies(const Solution& solution, const Matrix& weights) {
  const Fitted& fit = solution.fit;
  const Vector& counts = fit.measure.counts;
  const Vector seen = fit.options.correlated ? chain_parts(solution, weights) : Vector();
  if (seen.size() == 0) return Vector::Ones(counts.size());
  const Eigen::ArrayXd plain = independent_parts(fit.measure, weights, counts);
  const Vector ratios = (plain > 0).select(seen.array() / plain, 1).max(1);
  return (counts.array() > 0).select(ratios, fit.totals.gram * counts.cwiseProduct(ratios));
}

/// Up to a factor, which allows for what the samplers' chains share.
inline VarianceForecast variance_forecast(const Solution& solution, const Matrix& weights) {
  const Fitted& fit = solution.fit;
  const Vector& now = fit.measure.counts;
  if (fit.legs) {  // each part falls as 1 / m, and a little more once the legs are weighted anew
    const Vector parts =
        parts_by_column(fit.legs->by_sampler, weights, now, fit.options.correlated ? 2 : 1);
    return [=](const Vector& counts) -> Vector {
      return parts.cwiseProduct(now).cwiseQuotient(counts.cwiseMax(1));
    };
  }
  return
      [&fit, weights, factors = inefficiencies(solution, weights)](const Vector& counts) -> Vector {
        return independent_parts(fit.measure, weights, counts).cwiseProduct(factors);
      };
}

}  // namespace lowvar::detail
