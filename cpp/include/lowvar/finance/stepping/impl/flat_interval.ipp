#pragma once

#include "lowvar/finance/stepping/flat_interval.hpp"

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
  rotated_root_ = product(root.transpose(), vectors_);
  const Vector& s = components.variances();
  const Eigen::ArrayXXd sums = s.replicate(1, s.size()).rowwise() + s.transpose();
  weights_ = (sums > 0).select(sums.inverse(), 0);
  outside_range = (vectors_.cwiseAbs2() * (s.array() == 0).cast<double>().matrix()).array() > 1e-8;
}

LOWVAR_INLINE Matrix CorrelationRoot::pairs_adjoint(const Matrix& root_bar) const {
  const auto times = [](const Matrix& a, const Matrix& b) {
    Matrix result(a.rows(), b.cols());
    multiply(a, b, result);
    return result;
  };
  const Matrix seen = times(transposed_vectors_, times(root_bar, rotated_root_));
  return times(vectors_,
               times((seen + seen.transpose()).cwiseProduct(weights_), transposed_vectors_));
}

inline std::vector<FlatInterval::Exposure> exposures_in(
    const FlatInterval& interval, double from, double to,
    const std::vector<finance::Curve>& volatility, const Matrix& correlation) {
  std::vector<FlatInterval::Exposure> all;
  for (Index a = 0; a < length(volatility); ++a) {
    for_each_flat_part(volatility[a], from, to, [&](Index node, double start, double end) {
      Vector change = Vector::Zero(length(volatility));  // d covariance(a, b), divided by sigma_b
      for (Index b = 0; b < change.size(); ++b) {
        if (interval.volatilities[b] == 0) continue;
        change[b] = correlation(a, b) * integral(volatility[b], start, end) /
                    ((to - from) * interval.volatilities[b]);
      }
      all.push_back({a, node, interval.correlation->inverse * change});
    });
  }
  return all;
}

LOWVAR_INLINE Matrix leading_axes(const Matrix& correlation) {
  constexpr double offset = 1e-3;    // makes the first axis move uncorrelated assets too
  constexpr double min_share = 0.3;  // relative to the largest loading
  constexpr double weakest = 0.2;    // with a smaller loading, rotating does not pay
  const PrincipalComponents components(spectrum(correlation.array() + offset));
  Matrix axes = components.axes();
  const Vector first = axes.col(0) / axes.col(0).cwiseAbs().maxCoeff();
  if (first.minCoeff() >= min_share || components.variances().minCoeff() < offset) return axes;
  const Vector direction =
      axes * (components.scaled_axes(-0.5).transpose() * first.cwiseMax(min_share));
  if (direction.norm() > 1 / weakest) return axes;
  const Vector householder = (axes.col(0) - direction.normalized()).normalized();
  return axes - 2 * householder * (householder.transpose() * axes);
}

LOWVAR_INLINE std::vector<FlatInterval> flat_intervals(
    const Vector& dates, const std::vector<finance::Curve>& volatility, const Matrix& correlation,
    const Matrix& axes) {
  const Index assets = length(volatility);
  std::vector<double> knots{infinity};
  for (const finance::Curve& curve : volatility) {
    knots.insert(knots.end(), curve.times().begin(), curve.times().end() - 1);
  }
  std::sort(knots.begin(), knots.end());
  std::vector<FlatInterval> all;
  for (Index first = 0; first < dates.size(); first = all.back().end) {
    const double from = first > 0 ? dates[first - 1] : 0;
    const double knot = *std::upper_bound(knots.begin(), knots.end(), from);
    FlatInterval r;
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
