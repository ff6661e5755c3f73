#pragma once

#include "lowvar/core/checks.hpp"
#include "lowvar/core/evaluate.hpp"
#include "lowvar/diagnostics/tails.hpp"
#include "lowvar/estimators/results/long_run.hpp"
#include "lowvar/likelihood/product_measure.hpp"
#include "lowvar/platform/parallel.hpp"

namespace lowvar {

LOWVAR_INLINE VectorEstimate product_integral(const Function& f, const MatrixView& draws,
                                              const MatrixView& log_q,
                                              const ProductIntegralOptions& options) {
  using namespace detail;
  const Index n = draws.rows();
  const Index dim = draws.cols();
  require(n >= 2 && dim >= 1, "draws must have at least 2 rows and a column, not shape (", n, ", ",
          dim, ")");
  require(log_q.rows() == n && log_q.cols() == dim, "log_q must have the shape of draws, (", n,
          ", ", dim, "), not (", log_q.rows(), ", ", log_q.cols(), ")");
  const Matrix x = finite_copy(draws, "draws");
  Matrix weights = finite_copy(log_q, "log_q");
  for (Index i = 0; i < weights.size(); ++i) {
    const double log_density = weights(i);
    require(std::abs(log_density) < 700, "log_q at row ", i % n, ", column ", i / n, " is ",
            log_density, ", which is too extreme for a normalized density at its own draw");
    weights(i) = std::exp(-log_density);
  }
  const Index choices = options.symmetric ? n * dim : n;
  const double combinations = std::pow(real(choices), real(dim));
  require(combinations <= 1e10, "the product has ", combinations,
          " points, beyond the limit of 1e10; use fewer draws");
  double distinct = 1;  // pooled coordinates must be different draws, or the estimate is biased
  for (Index j = 0; j < dim; ++j) distinct *= real(options.symmetric ? choices - j : choices);

  // totals(u, .) sums the terms in which the coordinate x(u) takes part.
  const auto count = static_cast<Index>(combinations);
  const Index rows = block_rows(dim, is_serial(f));
  const Index span = rows * divide_up(4 * x.size(), rows);
  const auto produce = [&](Index task, int) {
    Matrix totals, values, points;
    Indices members;
    Indices tuple(dim);
    const Index end = std::min(count, (task + 1) * span);
    for (Index first = task * span; first < end; first += rows) {
      poll_interrupt();
      members.clear();
      for (Index code = first; code < std::min(end, first + rows); ++code) {
        bool repeated = false;
        for (Index j = 0, rest = code; j < dim; ++j, rest /= choices) {
          tuple[j] = rest % choices + (options.symmetric ? 0 : j * n);
          repeated = repeated ||
                     std::find(tuple.begin(), tuple.begin() + j, tuple[j]) != tuple.begin() + j;
        }
        if (!repeated) members.insert(members.end(), tuple.begin(), tuple.end());
      }
      points.resize(length(members) / dim, dim);
      if (members.empty()) continue;
      for (Index m = 0; m < length(members); ++m) points(m / dim, m % dim) = x(members[m]);
      evaluate(f, points, values);
      check_values(values, points, "the integrand");
      require_columns(values.cols(), "outputs");
      if (totals.size() == 0) totals.setZero(x.size(), values.cols());
      require(values.cols() == totals.cols(), "the number of outputs changed from ", totals.cols(),
              " to ", values.cols());
      for (Index i = 0; i < points.rows(); ++i) {
        double weight = 1 / distinct;
        for (Index j = 0; j < dim; ++j) weight *= weights(members[i * dim + j]);
        for (Index p = 0; p < values.cols(); ++p) {
          for (Index j = 0; j < dim; ++j) totals(members[i * dim + j], p) += weight * values(i, p);
        }
      }
    }
    return totals;
  };
  Matrix totals;
  ordered_reduce(divide_up(count, span), is_serial(f) ? 1 : options.threads, produce,
                 [&](Index, const Matrix& some) {
                   if (totals.size() == 0) totals.setZero(some.rows(), some.cols());
                   require(some.size() == 0 || some.cols() == totals.cols(),
                           "the number of outputs changed from ", totals.cols(), " to ",
                           some.cols());
                   if (some.size() > 0) totals += some;
                 });
  require_finite(totals, "the integrand over the density");

  Vector value(totals.cols());
  Findings found;
  for (Index p = 0; p < totals.cols(); ++p) {
    value[p] = totals.col(p).sum() / real(dim);
    const double mean = value[p] * real(dim) / real(totals.rows());
    found += check_extremes(extremes_of(totals.col(p)), real(totals.rows()), mean).about(p);
    const double range = totals.col(p).maxCoeff() - totals.col(p).minCoeff();
    if (range <= 64 * epsilon * std::abs(mean)) found += Findings(cause::equal_values).about(p);
  }
  auto [result, findings] =
      with_influence_errors(value, std::move(totals), Indices(x.size() / choices, choices), false);
  add_relative_rounding(std::max(roundoff(f), real(dim) * log_rounding(log_q)), result);
  result.n = static_cast<Count>(distinct);
  return reported({result, found + findings});
}

}  // namespace lowvar
