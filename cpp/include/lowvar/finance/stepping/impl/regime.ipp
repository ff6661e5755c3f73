#pragma once

#include "lowvar/finance/stepping/regime.hpp"

namespace lowvar::detail {

LOWVAR_INLINE CorrelationRoot::CorrelationRoot(Matrix correlation, const Matrix& axes)
    : matrix(std::move(correlation)) {
  const PrincipalComponents components =
      covariance_components(matrix, matrix.rows(), "correlation");
  const Matrix half = components.scaled_axes(0.25);
  const Matrix inverse_half = components.scaled_axes(-0.25);
  root = product(product(half, half.transpose()), axes);
  inverse = product(axes.transpose(), product(inverse_half, inverse_half.transpose()));
  vectors_ = components.axes();
  transposed_vectors_ = vectors_.transpose();
  turned_root_ = product(root.transpose(), vectors_);
  const Vector& s = components.variances();
  const Eigen::ArrayXXd sums = s.replicate(1, s.size()).rowwise() + s.transpose();
  weights_ = (sums > 0).select(sums.inverse(), 0);
  outside_range = (vectors_.cwiseAbs2() * (s.array() == 0).cast<double>().matrix()).array() > 1e-8;
}

LOWVAR_INLINE Matrix CorrelationRoot::by_pairs(const Matrix& by_root) const {
  const Matrix seen = times(transposed_vectors_, times(by_root, turned_root_));
  return times(vectors_,
               times((seen + seen.transpose()).cwiseProduct(weights_), transposed_vectors_));
}

LOWVAR_INLINE Matrix CorrelationRoot::times(const Matrix& a, const Matrix& b) {
  Matrix result(a.rows(), b.cols());
  multiply(a, b, result);
  return result;
}

LOWVAR_INLINE std::vector<Regime::Exposure> exposures_in(
    const Regime& regime, double from, double to, const std::vector<finance::Curve>& volatility,
    const Matrix& correlation) {
  std::vector<Regime::Exposure> all;
  for (Index a = 0; a < length(volatility); ++a) {
    for_each_flat_part(volatility[a], from, to, [&](Index node, double start, double end) {
      Vector change = Vector::Zero(length(volatility));  // of row a of the covariance, over sigma_b
      for (Index b = 0; b < change.size(); ++b) {
        if (regime.volatilities[b] == 0) continue;
        change[b] = correlation(a, b) * integral(volatility[b], start, end) /
                    ((to - from) * regime.volatilities[b]);
      }
      all.push_back({a, node, regime.correlation->inverse * change});
    });
  }
  return all;
}

LOWVAR_INLINE Matrix leading_axes(const Matrix& correlation) {
  constexpr double nudge = 1e-3;       // makes the first move uncorrelated assets together
  constexpr double least_share = 0.3;  // of the largest loading
  constexpr double weakest = 0.2;      // loading, below which the turn is not worth having
  const PrincipalComponents components(spectrum(correlation.array() + nudge));
  Matrix axes = components.axes();
  const Vector first = axes.col(0) / axes.col(0).cwiseAbs().maxCoeff();
  if (first.minCoeff() >= least_share || components.variances().minCoeff() < nudge) return axes;
  const Vector cause =
      axes * (components.scaled_axes(-0.5).transpose() * first.cwiseMax(least_share));
  if (cause.norm() > 1 / weakest) return axes;
  const Vector mirror = (axes.col(0) - cause.normalized()).normalized();
  return axes - 2 * mirror * (mirror.transpose() * axes);
}

LOWVAR_INLINE std::vector<Regime> regimes_on(const Vector& dates,
                                             const std::vector<finance::Curve>& volatility,
                                             const Matrix& correlation, const Matrix& axes) {
  const Index assets = length(volatility);
  std::vector<double> knots{infinity};
  for (const finance::Curve& curve : volatility) {
    knots.insert(knots.end(), curve.times().begin(), curve.times().end() - 1);
  }
  std::sort(knots.begin(), knots.end());
  std::vector<Regime> all;
  for (Index first = 0; first < dates.size(); first = all.back().end) {
    const double from = first > 0 ? dates[first - 1] : 0;
    const double knot = *std::upper_bound(knots.begin(), knots.end(), from);
    Regime r;
    r.first = first;
    r.end = std::max(first + 1, std::upper_bound(dates.begin(), dates.end(), knot) - dates.begin());
    const double to = dates[r.end - 1];
    const auto mean_product = [&](Index a, Index b) {
      return integral_of_product(volatility[a], volatility[b], from, to) / (to - from);
    };
    r.volatilities.resize(assets);
    r.overlaps.setIdentity(assets, assets);
    for (Index a = 0; a < assets; ++a) {
      r.volatilities[a] = std::sqrt(mean_product(a, a));
      for (Index b = 0; b < a; ++b) {
        const double both = r.volatilities[a] * r.volatilities[b];
        const double overlap = both > 0 ? mean_product(a, b) / both : 0;
        r.overlaps(a, b) = r.overlaps(b, a) = overlap > 1 - 1e-12 ? 1 : overlap;
      }
    }
    const Matrix effective = correlation.cwiseProduct(r.overlaps);
    r.correlation = first > 0 && all.back().correlation->matrix == effective
                        ? all.back().correlation
                        : std::make_shared<const CorrelationRoot>(effective, axes);
    r.transposed_root = r.correlation->root.transpose() * r.volatilities.asDiagonal();
    r.exposures = exposures_in(r, from, to, volatility, correlation);
    all.push_back(std::move(r));
  }
  return all;
}

}  // namespace lowvar::detail
