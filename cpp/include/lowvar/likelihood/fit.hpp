// The likelihood estimator of Kong, McCullagh, Meng, Nicolae and Tan (2003), also known as MBAR.
#pragma once

#include "lowvar/core/push_macros.hpp"

#include <variant>

#include "lowvar/likelihood/bootstrap.hpp"
#include "lowvar/likelihood/covariance.hpp"

namespace lowvar {

/// A column of the fit, or log q of a new density at the same draws.
class Density {
 public:
  template <class Integer, class = std::enable_if_t<std::is_integral_v<Integer>>>
  Density(Integer index) : impl_(static_cast<Index>(index)) {}
  template <class Array>
  Density(const Eigen::DenseBase<Array>& values) : impl_(Vector(values)) {}

 private:
  friend detail::Access;
  std::variant<Index, Vector> impl_;
};

/// A fitted measure. It reads the log densities in place: they must outlive it, unchanged.
class MeasureFit {
 public:
  Vector log_c;       ///< log_c[0] is 0, unless constants are known.
  Matrix covariance;  ///< Of log_c. With no known constant, only its contrasts have a meaning.
  std::vector<Diagnostic> diagnostics;
  Index iterations = 0;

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
      constexpr double rounding = 1e-10;
      const double total = weights.col(m).sum();
      require(std::abs(total) <= rounding * weights.col(m).stableNorm(),
              "only ratios are determined, so the weights of a contrast must sum to 0, not ",
              total);
    }
    return combine(weights);
  }
  Estimate contrast(const Vector& weights) const { return contrasts(weights)[0]; }

  /// log(c_a / c_b)
  Estimate log_ratio(const Density& a, const Density& b) const {
    if (column_of(a) && column_of(b)) {
      Vector weights = Vector::Zero(size());
      weights[*column_of(a)] += 1;
      weights[*column_of(b)] -= 1;
      return contrast(weights);
    }
    VectorEstimate result = blank();
    const Weighted above = weigh(a, result);
    const Weighted below = weigh(b, result);
    result.value.setConstant(1, above.log_c - below.log_c);
    detail::set_new_errors(*fit_, above.shape - below.shape, result);
    detail::check_remainder(*fit_, 0, 1, result);
    detail::check_rounding(*fit_, 0, 1, result);
    return result[0];
  }

  /// The mean of each column of `values` under a density: sum_i f_i q_i / (c D_i).
  VectorEstimate expectations(const MatrixView& values, const Density& under) const {
    VectorEstimate result = blank();
    const Weighted density = weigh(under, result);
    const Vector& w = density.weights;
    Matrix terms = checked(values, result);
    const Index heaviest = std::max_element(w.begin(), w.end()) - w.begin();
    for (Index j = 0; j < terms.cols(); ++j) {
      detail::poll_before_pass(terms.size());
      auto x = terms.col(j).array();
      const double origin = x[heaviest];
      const double offset = ((x - origin) * w.array()).sum();
      x = ((x - origin) - offset) * density.shape.array();
      result.value[j] = origin + offset;
      // A constant is its own mean, but zeros may be an event that no draw met.
      if (origin == 0 && terms.col(j).isZero(0)) warn_of_equal_column(j, result);
    }
    return finish(std::move(terms), values, std::move(result));
  }
  Estimate expectation(const MatrixView& values, const Density& under) const {
    return detail::only_output(expectations(values, under), "call expectations");
  }

  /// The integral of each column of `values`, which may be signed, on the scale of log_c: sum_i f_i
  /// / D_i.
  VectorEstimate integrals(const MatrixView& values) const {
    using namespace detail;
    VectorEstimate result = blank();
    const Vector reference = weigh(fit_->anchors.reference, result).shape;
    Matrix terms = checked(values, result);
    for (Index j = 0; j < terms.cols(); ++j) {
      auto x = terms.col(j);
      for (Index i = 0; i < terms.rows(); ++i) {
        if (i % 65536 == 0) poll_interrupt();
        x[i] = std::copysign(std::exp(std::log(std::abs(x[i])) - fit_->log_mixture[i]), x[i]);
      }
      result.value[j] = fit_->factors.size() > 0 ? x.dot(fit_->factors) : x.sum();
      require(std::isfinite(result.value[j]),
              "the integral overflows; use log_ratio with the logarithm of the values");
      x -= result.value[j] * reference;
      const double rounding = 1e-13 * std::abs(result.value[j]) / std::sqrt(real(terms.rows()));
      if (x.stableNorm() <= rounding) warn_of_equal_column(j, result);
    }
    return finish(std::move(terms), values, std::move(result));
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
    return fit_->totals.gram.topLeftCorner(size(), size()) * counts().asDiagonal();
  }

  /// Kish's 1 / sum of squared weights, for each column. It ignores correlation between draws.
  Vector effective_sample_sizes() const {
    Vector sizes(size());
    for (Index j = 0; j < size(); ++j) {
      sizes[j] = fit_->totals.sums[j] * fit_->totals.sums[j] / fit_->totals.gram(j, j);
    }
    return sizes;
  }

  /// log_c refitted to circular blocks of each sampler's rows, one row for each resample.
  /// Correlated rows must be grouped by sampler.
  Matrix bootstrap(const BootstrapOptions& options = {}) const {
    return detail::bootstrap_constants(*fit_, options);
  }

 private:
  friend detail::Access;

  explicit MeasureFit(detail::Fitted fitted)
      : log_c(fitted.log_c),
        iterations(fitted.iterations),
        fit_(std::make_shared<const detail::Fitted>(std::move(fitted))),
        errors_(std::make_shared<const detail::Functionals>(detail::log_constant_errors(*fit_))) {
    const VectorEstimate all = combine(Matrix::Identity(size(), size()));
    covariance = all.covariance();
    diagnostics = all.diagnostics;
  }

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
    result.value = weights.transpose() * log_c;
    errors_->apply(weights, result);
    for (Index m = 0; m < weights.cols(); ++m) {
      const double unit = detail::largest_magnitude(weights.col(m));
      detail::check_remainder(*fit_, m, unit, result);
      detail::check_rounding(*fit_, m, unit, result);
    }
    for (Index j = 0; j < size(); ++j) {
      if (!Vector(weights.row(j)).isZero(0)) inherit_doubts(j, result);
    }
    if (within_groups(weights)) detail::withdraw(result, "poor_overlap");
    return result;
  }

  void inherit_doubts(Index column, Provenance& result) const {
    const Provenance& doubts = fit_->column_doubts[column];
    detail::inherit_warnings(result, doubts.diagnostics);
    result.tail_index = std::fmax(result.tail_index, doubts.tail_index);
  }

  /// Whether each contrast compares only samplers of one group, and so crosses no weak link.
  bool within_groups(const Matrix& weights) const {
    for (Index m = 0; m < weights.cols(); ++m) {
      const Index used = (weights.col(m).array() != 0).count();
      const auto holds_all = [&](const detail::Indices& group) {
        return std::count_if(group.begin(), group.end(),
                             [&](Index j) { return weights(j, m) != 0; }) == used;
      };
      const auto& groups = fit_->weak_groups;
      if (used < 2 || !fit_->options.known_log_c.empty() ||
          std::none_of(groups.begin(), groups.end(), holds_all)) {
        return false;
      }
    }
    return true;
  }

  /// Nothing for a new density.
  std::optional<Index> column_of(const Density& density) const {
    const Index* column = std::get_if<Index>(&detail::impl(density));
    if (column == nullptr) return std::nullopt;
    detail::require(*column >= 0 && *column < size(), "column ", *column,
                    " does not exist; there are ", size());
    return *column;
  }

  Vector log_q(const Density& density) const {
    if (const auto column = column_of(density)) return fit_->measure.log_q.column(*column);
    const auto& values = std::get<Vector>(detail::impl(density));
    detail::require(values.size() == fit_->measure.rows(),
                    "a new log density needs a value at each of the ", fit_->measure.rows(),
                    " draws, not ", values.size());
    detail::check_log_densities(values);
    return values;
  }

  /// Gives `result` an output for each column.
  Matrix checked(const MatrixView& values, VectorEstimate& result) const {
    detail::require(values.rows() == fit_->measure.rows() && values.cols() > 0,
                    "values must have a row for each of the ", fit_->measure.rows(),
                    " draws, not shape (", values.rows(), ", ", values.cols(), ")");
    detail::require_columns(values.cols(), "columns of values");
    Matrix copy = detail::finite_copy(values, "values");
    result.value.resize(copy.cols());
    for (Index j = 0; j < copy.cols(); ++j) {
      Provenance doubts;
      detail::warn_of_rare_event(detail::extremes_of(copy.col(j)), detail::real(copy.rows()),
                                 doubts, detail::values_of(j, copy.cols()));
      detail::attribute(doubts, j, result);
    }
    return copy;
  }

  static void warn_of_equal_column(Index j, VectorEstimate& result) {
    Provenance doubts;
    detail::warn_of_equal_values(doubts, detail::values_of(j, result.size()));
    detail::attribute(doubts, j, result);
  }

  /// c = sum_i q_i / D_i (Tan 2004, 7), and its terms over c.
  Weighted weigh(const Density& density, Provenance& result) const {
    using namespace detail;
    require(!fit_->legs,
            "this needs every density at every draw; a fit along neighbours gives only the ratios "
            "of its columns' constants");
    Vector shape = log_q(density);
    shape -= fit_->log_mixture;
    const double top = shape.maxCoeff();
    if (!(top > vanishing)) {
      throw IdentifiabilityError("the density is 0 at every draw, so nothing is known of it");
    }
    poll_before_pass(shape.size());
    shape = exp_or_zero(shape.array() - top);
    Vector w = shape;
    if (fit_->factors.size() > 0) w.array() *= fit_->factors.array();
    const double total = w.sum();
    if (!(total > 0)) {
      throw ConvergenceError(
          "the regression estimate of the density's constant is not positive; use more draws");
    }
    poll_before_pass(shape.size());
    w /= total;
    shape /= total;
    if (const auto column = column_of(density)) {
      inherit_doubts(*column, result);
      result.effective_sample_size = std::fmin(result.effective_sample_size, 1 / w.squaredNorm());
      return {std::move(w), std::move(shape), log_c[*column]};
    }
    diagnose_density(w, "the new density", result);
    double log_constant = top + std::log(total);
    if (fit_->projection) {  // linear in the logarithm, as for a column
      const double growth = std::exp(fit_->projection->drift) / shape.sum();
      log_constant += growth - 1 - std::log(growth);
    }
    return {std::move(w), std::move(shape), log_constant};
  }

  VectorEstimate finish(Matrix terms, const MatrixView& values, VectorEstimate result) const {
    using namespace detail;
    // A function may live on a small part of the density, so its tail is looked for further out.
    const double bulk = result.effective_sample_size / 8;
    const bool weights_are_heavy = result.has_diagnostic("heavy_tail");  // then for every output
    for (Index j = 0; j < terms.cols() && !weights_are_heavy; ++j) {
      Provenance doubts;
      diagnose_weights(extremes_of(terms.col(j)), terms.rows(), bulk,
                       terms.cols() > 1 ? text("output ", j) : "the function", doubts);
      attribute(doubts, j, result);
    }
    set_new_errors(*fit_, std::move(terms), result);
    respect_rounding(impl(values).roundoff(), result);
    double unused = 0;  // coarse weights have a bias that no error bar measures, so only warn
    respect_log_rounding(log_rounding(*fit_), unused, result);
    return result;
  }

  std::shared_ptr<const detail::Fitted> fit_;
  std::shared_ptr<const detail::Functionals> errors_;
};

namespace detail {

inline MeasureFit measure_fit(ChunkedArray log_q, const Vector& counts, const FitOptions& options,
                              Indices origins = {}) {
  return Access::wrap<MeasureFit>(
      fit_log_densities(std::move(log_q), counts, options, std::move(origins)));
}

}  // namespace detail

/// log_q(i, r) is log q_r at pooled draw i; counts[r] of the draws came from q_r, perhaps none.
inline MeasureFit fit_measure(const LogDensities& log_q, const Vector& counts,
                              const FitOptions& options = {}) {
  return detail::measure_fit(detail::impl(log_q), counts, options);
}

/// The same fit from reduced energies, with a row for each state and a column for each draw.
inline MeasureFit mbar(const MatrixView& energies, const Vector& counts,
                       const FitOptions& options = {}) {
  return detail::measure_fit(detail::one_chunk(detail::transposed(energies), -1), counts, options);
}

}  // namespace lowvar

#include "lowvar/core/pop_macros.hpp"
