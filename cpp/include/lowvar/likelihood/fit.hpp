// The likelihood estimator of Kong, McCullagh, Meng, Nicolae and Tan (2003), also known as MBAR.
#pragma once

#include "lowvar/core/push_macros.hpp"

#include "lowvar/likelihood/bootstrap.hpp"
#include "lowvar/likelihood/questions/allocation.hpp"
#include "lowvar/likelihood/questions/averages.hpp"
#include "lowvar/likelihood/questions/best_sampler.hpp"
#include "lowvar/likelihood/questions/convergence.hpp"
#include "lowvar/likelihood/questions/decomposition.hpp"
#include "lowvar/likelihood/questions/surface.hpp"

namespace lowvar {

/// A column of the fit, or log q of a new density at the same draws.
class Density {
 public:
  template <class Integer, class = std::enable_if_t<std::is_integral_v<Integer>>>
  Density(Integer index) : impl_(static_cast<Index>(index)) {}
  template <class Array>
  Density(const Eigen::DenseBase<Array>& values) : impl_(detail::one_chunk(Vector(values))) {}

 private:
  friend detail::Access;
  detail::DensitySource impl_;
};

/// A fitted measure. It reads the log densities in place: they must outlive it, unchanged.
class MeasureFit {
 public:
  Vector log_c;       ///< log_c[0] is 0, unless constants are known.
  Matrix covariance;  ///< Of log_c. With no known constant, only its contrasts have a meaning.
  std::vector<Diagnostic> diagnostics;
  Index iterations = 0;

  Index size() const { return log_c.size(); }
  const Vector& counts() const { return fit().measure.counts; }

  /// weights . log_c, for each column of weights. With no known constant, each must sum to 0.
  VectorEstimate contrasts(const Matrix& weights) const {
    detail::check_contrasts(fit(), weights);
    return detail::combine_constants(*impl_, weights);
  }
  Estimate contrast(const Vector& weights) const { return contrasts(weights)[0]; }

  /// log(c_a / c_b)
  Estimate log_ratio(const Density& a, const Density& b) const {
    return detail::log_ratio_of(*impl_, detail::impl(a), detail::impl(b));
  }

  /// The mean of each column of `values` under a density.
  VectorEstimate expectations(const MatrixView& values, const Density& under) const {
    return detail::expectations_of(fit(), detail::one_chunk(values), detail::impl(under));
  }
  Estimate expectation(const MatrixView& values, const Density& under) const {
    return detail::only_output(expectations(values, under), "call expectations");
  }

  /// The integral of each column of `values`, which may be signed, on the scale of log_c.
  VectorEstimate integrals(const MatrixView& values) const {
    return detail::integrals_of(fit(), detail::one_chunk(values));
  }
  Estimate integral(const MatrixView& values) const {
    return detail::only_output(integrals(values), "call integrals");
  }

  /// Minus the log density of one or two coordinates in each bin, in C order. An empty bin's value
  /// and error are infinite. Past 1,024 bins, the result's matrix of correlations is empty.
  VectorEstimate surface(const MatrixView& coordinates, const std::vector<Vector>& edges,
                         const Density& under, const SurfaceOptions& options = {}) const {
    return detail::surface_of(fit(), detail::one_chunk(coordinates), {edges}, detail::impl(under),
                              options);
  }

  /// The changes of the free energy, the enthalpy and the entropy from state a to b, in kT.
  VectorEstimate decompose(Index a, Index b) const {
    return detail::decomposition_of(fit(), {a, b});
  }

  /// log(c_a / c_b) from this many fractions of each sampler's draws, whose rows must be grouped.
  Convergence convergence(Index a, Index b, Index fractions = 10) const {
    return detail::convergence_of(*impl_, a, b, fractions);
  }

  /// The columns from which n more draws would most reduce the summed variances of `contrasts`.
  Allocation allocate(Count n, const Matrix& weights) const {
    return detail::allocation_of(*impl_, n, weights);
  }
  /// The same for log(c_a / c_b).
  Allocation allocate(Count n, Index a, Index b) const {
    return allocate(n, detail::ratio_weights(fit(), a, b));
  }

  /// The one density whose draws would give the least mean variance to the log ratios of all the
  /// pairs of these columns, or of all the columns.
  BestSampler best_sampler(const std::vector<Index>& columns = {}) const {
    return detail::best_sampler_of(*impl_, columns);
  }

  /// The weight of each draw under a density; they sum to 1.
  Vector weights(const Density& under) const {
    return detail::weights_under(fit(), detail::impl(under));
  }

  /// Entry (a, b) is the chance that a draw from a would be credited to sampler b.
  Matrix overlap() const {
    return fit().totals.gram.topLeftCorner(size(), size()) * counts().asDiagonal();
  }

  /// Kish's 1 / sum of squared weights, for each column. It ignores correlation between draws.
  Vector effective_sample_sizes() const {
    const detail::Sweep& totals = fit().totals;
    return totals.sums.head(size()).cwiseAbs2().cwiseQuotient(totals.gram.diagonal().head(size()));
  }

  /// log_c refitted to circular blocks of each sampler's rows, one row for each resample.
  /// Correlated rows must be grouped by sampler.
  Matrix bootstrap(const BootstrapOptions& options = {}) const {
    return detail::bootstrap_constants(fit(), options);
  }

 private:
  friend detail::Access;

  explicit MeasureFit(detail::Fitted fitted)
      : log_c(fitted.log_c),
        iterations(fitted.iterations),
        impl_(std::make_shared<const detail::Solution>(std::move(fitted))) {
    const VectorEstimate all = detail::combine_constants(*impl_, Matrix::Identity(size(), size()));
    covariance = all.covariance();
    diagnostics = all.diagnostics;
  }

  const detail::Fitted& fit() const { return impl_->fit; }

  std::shared_ptr<const detail::Solution> impl_;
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
