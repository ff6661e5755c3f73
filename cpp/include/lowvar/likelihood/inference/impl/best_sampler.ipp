#pragma once

#include "lowvar/core/special/elementary.hpp"
#include "lowvar/likelihood/inference/best_sampler.hpp"
#include "lowvar/likelihood/inference/functionals.hpp"

namespace lowvar {
namespace detail {

/// Centres each row, and returns g.
inline Vector rms_difference(Matrix& densities) {
  densities.colwise() -= Vector(densities.rowwise().mean());
  return densities.rowwise().norm() * std::sqrt(2 / real(densities.cols() - 1));
}

LOWVAR_INLINE Vector best_log_density(const MatrixView& log_q, const Vector& log_c,
                                      const Indices& columns) {
  require(log_q.cols() == log_c.size(), "log_q must have a row for each point and the fit's ",
          log_c.size(), " columns, not shape (", log_q.rows(), ", ", log_q.cols(), ")");
  const Matrix all = impl(log_q).copy();
  check_log_densities(all);
  Matrix logs = (all.rowwise() - log_c.transpose())(Eigen::indexing::all, columns);
  const Vector top = logs.rowwise().maxCoeff().cwiseMax(log_zero);
  logs = exp_or_zero((logs.colwise() - top).array());
  return top.array() + rms_difference(logs).array().log();
}

LOWVAR_INLINE Matrix ChosenColumnsPass::densities(const Tile& tile) const {
  Matrix p = Matrix::Zero(tile.rows, length(columns));
  for (Index m = 0; m < p.cols(); ++m) {
    if (tile.uses(columns[m])) p.col(m) = tile.column(columns[m]);
  }
  return p;
}

LOWVAR_INLINE PassSums BestSamplerPass::operator()(const Measure& measure, const Tables&) const {
  SumsRequest request = custom_sums_request(measure, length(columns), 1);
  request.visit = [&](const Tile& tile, Matrix& custom_sums) {
    const Matrix p = densities(tile);
    Matrix centred = p;
    const Eigen::ArrayXd g = rms_difference(centred);
    const Vector factors = (g > 0).select(2 / real(p.cols() - 1) / g, 0);
    custom_sums += centred.cwiseProduct(p).transpose() * factors;
  };
  return sum_over_draws(measure, request);
}

LOWVAR_INLINE PassSums BestSamplerErrorsPass::operator()(const Measure& measure,
                                                         const Tables&) const {
  SumsRequest request = without_products(measure);
  request.all_columns = true;
  request.batched = measure.batching.count > 0;
  request.extra = 1;
  request.fill_extra = [&](const Tile& tile, MatrixRef out) {
    Matrix p = densities(tile);
    out = -p * means;
    out += rms_difference(p);
  };
  return sum_over_draws(measure, request);
}

LOWVAR_INLINE BestSampler best_sampler_of(const Solution& solution, Indices columns) {
  const Fitted& fit = solution.fit;
  require_every_density(fit);
  require(fit.measure.constraints.empty(),
          "the best sampler is found from a fit without controls or several known_log_c");
  if (columns.empty()) columns = first_indices(fit.measure.cols());
  std::sort(columns.begin(), columns.end());
  const Index k = length(columns);
  require(k >= 2 && std::adjacent_find(columns.begin(), columns.end()) == columns.end(),
          "a log ratio needs at least 2 distinct columns, not ", listed(columns));
  Matrix from_mean = Matrix::Zero(fit.measure.cols(), k);
  for (Index m = 0; m < k; ++m) {
    require_column(fit, columns[m]);
    from_mean.row(columns[m]) = Vector::Unit(k, m).array() - 1 / real(k);
  }
  const auto [present, findings] = combine_constants(solution, from_mean);

  const ChosenColumnsPass chosen{{}, columns};
  const Vector means = run_pass(fit.measure, BestSamplerPass{chosen}).custom_sums;
  constexpr double rounding = 1e-9;
  const double n = fit.measure.counts.sum();
  // If the densities differ only by rounding, the derivatives of g are noise but the errors are 0.
  require(std::min(means.sum(), std::sqrt(n) * present.standard_error.norm()) > rounding,
          "these columns are one density, so any sampler is exact");
  const PassSums terms = run_pass(fit.measure, BestSamplerErrorsPass{chosen, means});
  Analysis result =
      fitted_value(fit, Vector::Constant(1, means.sum() * means.sum()),
                   errors_of_terms(fit, {terms, Vector::Constant(1, 2 * means.sum()), {}}));
  result.findings += findings;
  return {reported(std::move(result))[0],
          2 * n * present.standard_error.squaredNorm() / real(k - 1), columns, fit.log_c};
}

}  // namespace detail

LOWVAR_INLINE Vector BestSampler::log_density(const MatrixView& log_q) const {
  return detail::best_log_density(log_q, log_c.array() + std::log(variance.value) / 2, columns);
}

}  // namespace lowvar
