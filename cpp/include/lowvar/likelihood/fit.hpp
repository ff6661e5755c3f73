// The likelihood estimator of Kong, McCullagh, Meng, Nicolae and Tan (2003), also known as MBAR.
#pragma once

#include "lowvar/core/random.hpp"
#include "lowvar/likelihood/covariance.hpp"

namespace lowvar {

/// A column of the fit, or log q of a new density at the same draws.
struct Density {
  Index column = -1;
  Vector log_q;

  template <class Integer, class = std::enable_if_t<std::is_integral_v<Integer>>>
  Density(Integer index) : column(static_cast<Index>(index)) {}
  template <class Array>
  Density(const Eigen::DenseBase<Array>& values) : log_q(values) {}
};

struct BootstrapOptions {
  Index resamples = 200;
  Index block_length = 0;  ///< If 0: 1 for independent draws, else 2 n^(1/2) for a chain of n.
  std::optional<std::uint64_t> seed;
};

/// A fitted measure. It reads the log densities in place: they must outlive it, unchanged.
class MeasureFit {
 public:
  Vector log_c;       ///< log_c[0] is 0, unless constants are known.
  Matrix covariance;  ///< Of log_c. With no known constant, only its contrasts have a meaning.
  std::vector<Diagnostic> diagnostics;
  Index iterations = 0;

  explicit MeasureFit(detail::Fitted fitted)
      : log_c(fitted.log_c),
        iterations(fitted.iterations),
        fit_(std::make_shared<const detail::Fitted>(std::move(fitted))),
        errors_(std::make_shared<const detail::Functionals>(detail::log_constant_errors(*fit_))) {
    const VectorEstimate all = combine(detail::identity_matrix(size(), size()));
    covariance = all.covariance();
    diagnostics = all.diagnostics;
  }

  Index size() const { return log_c.size(); }
  const Vector& counts() const { return fit_->measure.counts; }

  /// weights . log_c, for each column of weights. With no known constant, each must sum to 0.
  VectorEstimate contrasts(const Matrix& weights) const {
    using namespace detail;
    require(weights.rows() == size() && weights.cols() > 0,
            "a contrast needs one weight for each of the ", size(), " columns, not ",
            weights.rows());
    require_finite(weights, "weights");
    for (Index m = 0; m < weights.cols() && fit_->options.known_log_c.empty(); ++m) {
      const double total = sum(column(weights, m), size());
      require(std::abs(total) <= 1e-10 * norm(column(weights, m), size()),
              "only ratios are determined, so the weights of a contrast must sum to 0, not ",
              total);
    }
    return combine(weights);
  }
  Estimate contrast(const Vector& weights) const { return contrasts(weights)[0]; }

  /// log(c_a / c_b)
  Estimate log_ratio(const Density& a, const Density& b) const {
    if (check(a) && check(b)) {
      return contrast(detail::minus(detail::unit_vector(size(), a.column),
                                    detail::unit_vector(size(), b.column)));
    }
    VectorEstimate result = blank();
    const Weighted above = weigh(a, result);
    const Weighted below = weigh(b, result);
    result.value = detail::filled(1, above.log_c - below.log_c);
    detail::set_new_errors(*fit_, detail::minus(above.shape, below.shape), result);
    detail::check_remainder(*fit_, 0, 1, result);
    return result[0];
  }

  /// The mean of each column of `values` under a density.
  VectorEstimate expectations(const MatrixView& values, const Density& under) const {
    using namespace detail;
    VectorEstimate result = blank();
    const Weighted density = weigh(under, result);
    const Vector& w = density.weights;
    Matrix terms = checked(values, result);
    const Index heaviest = std::max_element(w.begin(), w.end()) - w.begin();
    result.value.resize(terms.cols());
    for (Index j = 0; j < terms.cols(); ++j) {
      double* x = column(terms, j);
      const double origin = x[heaviest];
      const double offset =
          sum_packs(w.size(), [=](Pack v, Pack p) { return (v - origin) * p; }, x, w.data());
      map_packs(
          w.size(), x, [=](Pack v, Pack p) { return ((v - origin) - offset) * p; }, x,
          density.shape.data());
      result.value[j] = origin + offset;
    }
    return finish(std::move(terms), std::move(result));
  }
  Estimate expectation(const MatrixView& values, const Density& under) const {
    return detail::only_output(expectations(values, under), "call expectations");
  }

  /// The integral of each column of `values`, which may be signed, on the scale of log_c.
  VectorEstimate integrals(const MatrixView& values) const {
    using namespace detail;
    VectorEstimate result = blank();
    const Vector reference = weigh(fit_->reference, result).shape;
    Matrix terms = checked(values, result);
    result.value.resize(terms.cols());
    for (Index j = 0; j < terms.cols(); ++j) {
      double* x = column(terms, j);
      for (Index i = 0; i < terms.rows(); ++i) {
        if (i % 65536 == 0) poll_interrupt();
        x[i] = std::copysign(std::exp(std::log(std::abs(x[i])) - fit_->log_mixture[i]), x[i]);
      }
      result.value[j] = fit_->factors.size() > 0 ? dot(x, fit_->factors.data(), terms.rows())
                                                 : sum(x, terms.rows());
      require(std::isfinite(result.value[j]),
              "the integral overflows; use log_ratio with the logarithm of the values");
      add_scaled(x, -result.value[j], reference.data(), terms.rows());
    }
    return finish(std::move(terms), std::move(result));
  }
  Estimate integral(const MatrixView& values) const {
    return detail::only_output(integrals(values), "call integrals");
  }

  /// The weight of each draw under a density; they sum to 1.
  Vector weights(const Density& under) const {
    Provenance unused;
    return weigh(under, unused).weights;
  }

  /// Entry (a, b) is the chance that a draw from a would be credited to sampler b.
  Matrix overlap() const {
    Matrix result = detail::entries(fit_->totals.gram).part(0, size(), 0, size()).matrix();
    for (Index j = 0; j < size(); ++j) detail::col_of(result, j) *= fit_->measure.counts[j];
    return result;
  }

  /// Kish's 1 / sum of squared weights, for each column. It ignores correlation between draws.
  Vector effective_sample_sizes() const {
    Vector sizes(size());
    for (Index j = 0; j < size(); ++j) {
      sizes[j] = fit_->totals.sums[j] * fit_->totals.sums[j] / fit_->totals.gram(j, j);
    }
    return sizes;
  }

  /// log_c refitted to circular blocks of each sampler's rows, one row for each resample. The rows
  /// must be grouped by sampler.
  Matrix bootstrap(const BootstrapOptions& options = {}) const {
    using namespace detail;
    const Measure& measure = fit_->measure;
    require(options.resamples >= 2 && options.block_length >= 0,
            "resamples must be at least 2 and block_length positive");
    require(!measure.log_q.chunked(),
            "the bootstrap needs log densities that are in memory or memory-mapped");
    MatrixView all;
    measure.log_q.for_each_chunk([&](const MatrixView& chunk, Index) { all = chunk; });
    const std::uint64_t seed = seed_or_entropy(options.seed);
    require_memory(real(options.resamples + measure.rows()) * real(size()),
                   "the bootstrap holds its results and a copy of the log densities");
    Matrix results(options.resamples, size());
    for (Index r = 0; r < options.resamples; ++r) {
      const std::vector<Index> rows = resample(replicate_key(seed, r), options.block_length);
      const auto gather = [&](const MatrixView& from, double sign) {
        Matrix some(from.rows(), from.cols());
        for (Index j = 0; j < from.cols(); ++j) {
          for (Index i = 0; i < from.rows(); ++i) some(i, j) = sign * from(rows[i], j);
        }
        return some;
      };
      FitOptions again = fit_->options;
      again.correlated = false;
      again.controls = gather(again.controls, 1);
      row_of(results, r) =
          Fitter(gather(all, measure.log_q.sign()), measure.counts, again).finish().log_c;
    }
    return results;
  }

 private:
  struct Weighted {
    Vector weights;
    Vector shape;  // q / (c D): the weights without the factors of the first-order methods
    double log_c;
  };

  VectorEstimate blank() const {
    VectorEstimate result;
    static_cast<Provenance&>(result) = fit_->provenance;
    return result;
  }

  VectorEstimate combine(const Matrix& weights) const {
    VectorEstimate result = blank();
    result.value = detail::cross(weights, log_c);
    errors_->apply(weights, result);
    for (Index m = 0; m < weights.cols(); ++m) {
      const double unit = detail::largest_size(detail::col_of(weights, m).vector());
      detail::check_remainder(*fit_, m, unit, result);
    }
    return result;
  }

  /// Whether the density is one of the columns.
  bool check(const Density& density) const {
    if (density.log_q.size() == 0) {
      detail::require(density.column >= 0 && density.column < size(), "column ", density.column,
                      " does not exist; there are ", size());
      return true;
    }
    detail::require(density.log_q.size() == fit_->measure.rows(),
                    "a new log density needs a value at each of the ", fit_->measure.rows(),
                    " draws, not ", density.log_q.size());
    detail::check_log_densities(density.log_q);
    return false;
  }

  Matrix checked(const MatrixView& values, Provenance& result) const {
    detail::require(values.rows() == fit_->measure.rows() && values.cols() > 0,
                    "values must have a row for each of the ", fit_->measure.rows(),
                    " draws, not shape (", values.rows(), ", ", values.cols(), ")");
    detail::require_columns(values.cols(), "columns of values");
    Matrix copy = values.copy();
    detail::require_finite(copy, "values");
    for (Index j = 0; j < copy.cols(); ++j) {
      detail::warn_of_rare_event(detail::extremes_of(detail::column(copy, j), copy.rows()),
                                 detail::real(copy.rows()), result);
    }
    return copy;
  }

  Weighted weigh(const Density& density, Provenance& result) const {
    using namespace detail;
    const bool own = check(density);
    Vector w =
        minus(own ? fit_->measure.log_q.column(density.column) : density.log_q, fit_->log_mixture);
    const Index n = w.size();
    const double top = range_of(w.data(), n).high;
    if (!(top > vanishing)) {
      throw IdentifiabilityError("the density is 0 at every draw, so nothing is known of it");
    }
    map_packs(n, w.data(), [=](Pack x) { return exp(x - top); }, w.data());
    Vector shape = entries(w).vector();
    for (Index i = 0; i < fit_->factors.size(); ++i) w[i] *= fit_->factors[i];
    const double total = sum(w.data(), n);
    if (!(total > 0)) {
      throw ConvergenceError(
          "the regression estimate of the density's constant is not positive; use more draws");
    }
    scale(w.data(), 1 / total, n);
    scale(shape.data(), 1 / total, n);
    if (own) {
      result.effective_sample_size =
          std::fmin(result.effective_sample_size, 1 / dot(w.data(), w.data(), n));
      return {std::move(w), std::move(shape), log_c[density.column]};
    }
    diagnose_density(w.data(), n, "the new density", result);
    double log_constant = top + std::log(total);
    if (fit_->options.method == FitMethod::projection) {
      // Linear in the logarithm, as for a column.
      const double growth = std::exp(fit_->drift) / sum(shape.data(), n);
      log_constant += growth - 1 - std::log(growth);
    }
    return {std::move(w), std::move(shape), log_constant};
  }

  VectorEstimate finish(Matrix terms, VectorEstimate result) const {
    using namespace detail;
    for (Index j = 0; j < terms.cols(); ++j) {
      diagnose_weights(extremes_of(column(terms, j), terms.rows()), terms.rows(),
                       result.effective_sample_size / 8, "the function", result);
      const double rounding = 1e-13 * std::abs(result.value[j]) / std::sqrt(real(terms.rows()));
      if (norm(column(terms, j), terms.rows()) <= rounding) warn_of_equal_values(result);
    }
    set_new_errors(*fit_, std::move(terms), result);
    return result;
  }

  std::vector<Index> resample(detail::Key key, Index block_length) const {
    detail::RandomStream stream(key);
    std::vector<Index> rows;
    for (const double draws : fit_->measure.counts) {
      const Index first = detail::length(rows);
      const auto n = static_cast<Index>(draws);
      const Index block = block_length > 0           ? block_length
                          : fit_->options.correlated ? static_cast<Index>(2 * std::sqrt(draws))
                                                     : 1;
      for (Index i = 0, at = 0; i < n; ++i, ++at) {
        if (i % block == 0) at = static_cast<Index>(stream.below(n));
        rows.push_back(first + at % n);
      }
    }
    return rows;
  }

  std::shared_ptr<const detail::Fitted> fit_;
  std::shared_ptr<const detail::Functionals> errors_;
};

/// log_q(i, r) is log q_r at pooled draw i; counts[r] of the draws came from q_r, perhaps none.
inline MeasureFit fit_measure(LogDensities log_q, const Vector& counts,
                              const FitOptions& options = {}) {
  return MeasureFit(detail::Fitter(std::move(log_q), counts, options).finish());
}

/// The same fit from reduced energies, with a row for each state and a column for each draw.
inline MeasureFit mbar(const MatrixView& energies, const Vector& counts,
                       const FitOptions& options = {}) {
  return fit_measure(LogDensities(energies.transposed()).negated(), counts, options);
}

}  // namespace lowvar
