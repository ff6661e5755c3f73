#pragma once

#include <numeric>

#include "lowvar/core/algebra/linear_algebra.hpp"
#include "lowvar/core/special/student.hpp"
#include "lowvar/diagnostics/causes.hpp"
#include "lowvar/estimators/equilibration.hpp"
#include "lowvar/estimators/results/long_run.hpp"
#include "lowvar/platform/memory.hpp"

namespace lowvar {
namespace detail {

/// Geyer's initial monotone sequence (1992) for a series that grows by one term at a time.
class RunningLongRunVariance {
 public:
  void add(double y) {
    for (Index k = lags - 1; k > 0; --k) {
      recent_[k] = recent_[k - 1];
      newest_[k] = newest_[k - 1] + y;
    }
    recent_[0] = y;
    products_ += y * recent_;
    total_ += y;
    if (++count_ < lags) oldest_[count_] = total_;
  }

  double covariance(Index lag) const {
    const double mean = total_ / real(count_);
    const double sums = 2 * total_ - oldest_[lag] - newest_[lag];
    return (products_[lag] - mean * sums + real(count_ - lag) * mean * mean) / real(count_);
  }

  /// The long-run variance; nothing if the autocorrelation extends beyond the stored lags.
  std::optional<double> variance() const {
    double total = -covariance(0);
    double pair = infinity;
    for (Index lag = 0; lag + 1 < count_; lag += 2) {
      if (lag == lags) return std::nullopt;
      pair = std::min(pair, covariance(lag) + covariance(lag + 1));
      if (!(pair > 0)) break;
      total += 2 * pair;
    }
    return total;
  }

 private:
  static constexpr Index lags = 32;
  using Lagged = Eigen::Array<double, lags, 1>;
  Lagged recent_ = Lagged::Zero();
  Lagged products_ = Lagged::Zero();  // at each lag
  Lagged oldest_ = Lagged::Zero();    // the sums of the first k terms,
  Lagged newest_ = Lagged::Zero();    // and of the last k
  double total_ = 0;
  Index count_ = 0;
};

/// Entry m - 1 is the statistical inefficiency of the first m terms, or infinite if they are equal.
/// For long correlations it uses batch means of 2, 4, 8, ... terms, which keeps the cost linear.
inline Vector inefficiency_of_prefixes(Vector y) {
  const Index n = y.size();
  Vector variances = large_vector(n);
  Vector found = large_copy(Vector::Constant(n, not_a_number));
  for (Index block = 1; found.hasNaN(); block *= 2) {
    RunningLongRunVariance sums;
    for (Index b = 0; b < y.size(); ++b) {
      if (b % 4096 == 0) poll_interrupt();
      sums.add(y[b]);
      if (block == 1) variances[b] = sums.covariance(0);
      const Index first = (b + 1) * block - 1;
      auto sharing = found.segment(first, std::min(block, n - first));
      const std::optional<double> variance = sharing.hasNaN() ? sums.variance() : std::nullopt;
      for (Index i = 0; i < sharing.size() && variance; ++i) {
        if (!std::isnan(sharing[i])) continue;
        const double own = variances[first + i];
        sharing[i] = own > 0 ? std::max(real(block) * *variance / own, 1.0) : infinity;
      }
    }
    y = large_copy(y.head(y.size() / 2 * 2).reshaped(2, y.size() / 2).colwise().mean().transpose());
  }
  return found;
}

/// The length of an initial segment that lies mostly outside the range of the second half. Such
/// outliers dominate the variance yet seem uncorrelated, so the effective size would keep them.
inline Index initial_outliers(const ConstVectorRef& x) {
  const Index half = x.size() / 2;
  const double low = x.tail(x.size() - half).minCoeff();
  const double high = x.tail(x.size() - half).maxCoeff();
  Index outliers = 0;
  for (Index i = 0, lead = 0, most = 0; i < half; ++i) {
    lead += x[i] < low || x[i] > high ? 1 : -1;
    if (lead > most) outliers = i + 1;
    most = std::max(most, lead);
  }
  return outliers;
}

/// The last entry of the prefix with the largest effective size. A short prefix may miss a slow
/// correlation by chance, so it must be clearly better than any longer than n / 2.
inline Index best_prefix(const Vector& sizes, Index n) {
  constexpr double margin = 2;
  const Index half = std::min(n - n / 2, sizes.size() - 1);
  Index any = 0;
  Index longer = 0;
  const double most = sizes.maxCoeff(&any);
  return most > margin * sizes.tail(sizes.size() - half).maxCoeff(&longer) ? any : half + longer;
}

/// A transient below the noise level hardly lowers the effective size, but still biases the mean.
/// So the prefix is shortened while its last window has a significantly different mean.
inline Index without_transient(const Vector& y, const Vector& inefficiencies, Index last) {
  constexpr double threshold = 3.3;  // standard errors; about ten window lengths are tried
  constexpr double min_window = 8;   // in inefficiencies, so that a window's mean is near normal
  Vector sums = large_vector(last + 1);
  std::partial_sum(y.begin(), y.begin() + last + 1, sums.begin());
  const Index size = last + 1;
  const double deviation =
      std::sqrt((y.head(size).array() - sums[last] / real(size)).square().mean());
  const double inefficiency = inefficiencies[last];
  const auto first_length = static_cast<Index>(std::min(min_window * inefficiency, real(size)));
  for (Index window = first_length; window < size / 8 && last > size * 3 / 4;) {
    const double mean = (sums[last] - sums[last - window]) / real(window);
    const double gap = std::abs(mean - sums[last] / real(last + 1));
    const bool differs = gap > threshold * deviation * std::sqrt(inefficiency / real(window));
    if (differs && inefficiencies[last - window] < infinity) {
      last -= window;
      window = first_length;
    } else {
      window *= 2;
    }
  }
  return last;
}

/// Whether a window at the start of `y` has another mean than its last three quarters. A change
/// there would raise the variance of the whole, and so hide itself.
inline bool starts_apart(const ConstVectorRef& y) {
  constexpr Index shortest = 32;      // so that a window's mean is near normal
  constexpr double level = 1 - 1e-4;  // about ten windows are tried
  const Index quarter = y.size() / 4;
  const Index rest = y.size() - quarter;
  if (quarter < shortest) return false;
  const Estimate usual = with_influence_errors(Vector::Constant(1, y.tail(rest).mean()),
                                               y.tail(rest) / real(rest), {rest}, true)
                             .estimate[0];
  const double least = critical_value(level, usual.degrees_of_freedom) * usual.standard_error;
  for (Index window = shortest; window <= quarter; window *= 2) {
    const double gap = std::abs(y.head(window).mean() - usual.value);
    if (gap > least * std::sqrt(1 + real(rest) / real(window)) + 1e-12) return true;
  }
  return false;
}

}  // namespace detail

LOWVAR_INLINE Equilibration equilibration(const MatrixView& series) {
  using namespace detail;
  const Index n = series.rows();
  require(n >= 2 && series.cols() == 1,
          "series must be one column of at least 2 values, not shape (", n, ", ", series.cols(),
          ")");
  require_memory(6 * real(n), "thin the series");
  const Matrix given = finite_copy(series, "series");
  const auto x = given.col(0);
  const Index outliers = initial_outliers(x);
  // Reversed, so that each candidate start corresponds to a prefix.
  Vector y = large_copy((x.tail(n - outliers).reverse().array() / 2 - x[n - 1] / 2).matrix());
  Equilibration result{outliers, 1, real(y.size()), {}};
  Findings found;
  if (y.isZero(0)) {
    found += {cause::constant_series, {outliers}};
  } else {
    y /= largest_magnitude(y);
    const Vector inefficiencies = inefficiency_of_prefixes(large_copy(y));
    const Vector sizes =
        large_copy(Vector::LinSpaced(y.size(), 1, real(y.size())).cwiseQuotient(inefficiencies));
    const Index last = without_transient(y, inefficiencies, best_prefix(sizes, n));
    result.effective_sample_size = sizes[last];
    result.start = n - 1 - last;
    result.inefficiency = inefficiencies[last];
    if (starts_apart(y.head(last + 1))) found += cause::late_change;
  }
  constexpr double min_effective_size =
      20;  // effective draws; with fewer, the inefficiency is mostly noise
  if (result.effective_sample_size < min_effective_size) {
    found += {cause::short_series, {std::round(result.effective_sample_size)}};
  } else if (result.start >= n / 2) {
    found += cause::late_equilibrium;
  }
  result.diagnostics = found.in_words();
  return result;
}

}  // namespace lowvar
