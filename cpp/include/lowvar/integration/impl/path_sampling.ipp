#pragma once

#include "lowvar/core/checks.hpp"
#include "lowvar/diagnostics/autocorrelation.hpp"
#include "lowvar/diagnostics/tails.hpp"
#include "lowvar/estimators/results/long_run.hpp"
#include "lowvar/integration/integrate.hpp"
#include "lowvar/integration/path_sampling.hpp"

namespace lowvar {
namespace detail {

/// Weights that integrate, over each interval, the polynomial through the nearest `points` nodes.
inline Vector interpolating_weights(const Vector& nodes, Index points) {
  const Index n = nodes.size();
  Vector weights = Vector::Zero(n);
  for (Index k = 0; k + 1 < n; ++k) {
    const Index first = std::clamp<Index>(k + 1 - points / 2, 0, n - points);
    const double half = (nodes[k + 1] - nodes[k]) / 2;
    for (const double gauss : {-1 / std::sqrt(3.0), 1 / std::sqrt(3.0)}) {
      for (Index a = first; a < first + points; ++a) {
        double basis = half;
        for (Index b = first; b < first + points; ++b) {
          if (b != a) basis *= (nodes[k] + half * (1 + gauss) - nodes[b]) / (nodes[a] - nodes[b]);
        }
        weights[a] += basis;
      }
    }
  }
  return weights;
}

LOWVAR_INLINE Domain with_leading_time(const Domain& domain) {
  const CubeMap& rest = impl(domain);
  require(!rest.weighted, "path sampling needs a probability domain, not a Box");
  const auto apply = [rest](MatrixRef points, MatrixRef work, VectorRef weights) {
    rest.apply(points.rightCols(rest.dim), work.rightCols(rest.dim), weights);
  };
  return Access::wrap<Domain>(CubeMap{rest.dim + 1, apply, false, rest.serial});
}

}  // namespace detail

LOWVAR_INLINE Estimate path_sampling(const MatrixView& scores, const Vector& nodes,
                                     const PathSamplingOptions& options) {
  using namespace detail;
  const Index n = scores.rows();
  const Index k = nodes.size();
  const bool own = options.weights.size() > 0;
  require(scores.cols() == k && n >= 2,
          "scores must have at least 2 rows and a column for each of the ", k,
          " nodes, not shape (", n, ", ", scores.cols(), ")");
  require(own ? options.weights.size() == k : k >= 3,
          "there must be at least 3 nodes, or one weight for each node");
  require_finite(nodes, "nodes");
  require_finite(options.weights, "weights");
  for (Index j = 1; j < k; ++j) {
    require(nodes[j] > nodes[j - 1], "nodes must be strictly increasing, but nodes[", j, "] is ",
            nodes[j]);
  }
  Matrix influence = finite_copy(scores, "scores");
  const Vector weights =
      own ? options.weights : interpolating_weights(nodes, std::min<Index>(k, 4));
  const Vector rougher = own ? weights : interpolating_weights(nodes, std::min<Index>(k, 4) - 1);
  const Eigen::Map<const Vector> all(influence.data(), n * k);
  Findings found = check_rare_event(extremes_of(all), real(n * k));
  Vector means(k);
  for (Index j = 0; j < k; ++j) {
    poll_before_pass(n * k);
    auto x = influence.col(j).array();
    const double first = x[0];  // measuring from it makes a constant column exactly 0
    const double offset = (x - first).sum() / real(n);
    means[j] = first + offset;
    x = ((x - first) - offset) * (weights[j] / real(n));
  }

  const double truncation = means.dot(weights - rougher);
  found += check_extremes(extremes_of(all), real(n * k), 0);
  if (influence.isZero(0)) found += cause::equal_values;
  AutocorrelationTest test;
  for (Index j = 0; j < k && !options.correlated.is_given(); ++j) {
    test.add(influence(AutocorrelationTest::places(n, k), j));
  }
  influence.resize(n * k, 1);
  auto [result, of_draws] =
      with_influence_errors(Vector::Constant(1, weights.dot(means)), std::move(influence),
                            Indices(k, n), options.correlated || test.significant());
  // The truncation is itself noisy, so it must stand clear of the sampling error and of rounding.
  const double noise = 3 * result.standard_error[0] + 1e-12 * std::abs(result.value[0]);
  if (std::abs(truncation) > noise) found += cause::coarse_path;
  const double rounding = impl(scores).roundoff() * weights.cwiseAbs().dot(means.cwiseAbs());
  add_error(ErrorSource::quadrature, ErrorTerm::of_size(std::abs(truncation)), result);
  add_error(ErrorSource::rounding, ErrorTerm::of_size(rounding), result);
  return reported({result, found + of_draws + check_log_rounding(rounding)})[0];
}

LOWVAR_INLINE Estimate path_sampling(const Function& score, const Domain& domain,
                                     const IntegrateOptions& options) {
  return integrate(score, detail::with_leading_time(domain), options);
}

}  // namespace lowvar
