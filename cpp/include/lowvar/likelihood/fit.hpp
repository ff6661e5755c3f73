// The likelihood estimator of Kong, McCullagh, Meng, Nicolae and Tan (2003), also known as MBAR.
#pragma once

#include "lowvar/platform/push_macros.hpp"

#include "lowvar/estimators/combine.hpp"
#include "lowvar/likelihood/inference/best_sampler.hpp"
#include "lowvar/likelihood/inference/results.hpp"
#include "lowvar/likelihood/inference/surface.hpp"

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

/// The fitted measure. It reads the log densities in place: they must outlive it, unchanged.
class MeasureFit {
 public:
  Vector log_c;       ///< log_c[0] is 0, unless constants are known.
  Matrix covariance;  ///< Of log_c. Unless a constant is known, only contrasts are meaningful.
  std::vector<Diagnostic> diagnostics;
  Index iterations = 0;

  Index size() const { return log_c.size(); }
  const Vector& counts() const { return fit().measure.counts; }

  /// Whether the errors allow for autocorrelation.
  bool correlated() const { return fit().options.correlated; }

  /// weights' log_c. Unless a constant is known, each column of weights must sum to 0.
  VectorEstimate contrasts(const Matrix& weights) const;
  Estimate contrast(const Vector& weights) const { return contrasts(weights)[0]; }

  /// log(c_a / c_b)
  Estimate log_ratio(const Density& a, const Density& b) const;

  /// The mean of each column of `values` under a density.
  VectorEstimate expectations(const MatrixView& values, const Density& under) const;
  Estimate expectation(const MatrixView& values, const Density& under) const;

  /// The integral of each column of `values`, which may be signed, on the scale of log_c.
  VectorEstimate integrals(const MatrixView& values) const;
  Estimate integral(const MatrixView& values) const;

  /// Minus the log density of one or two coordinates in each bin, in C order. An empty bin's value
  /// and error are infinite. Past 1,024 bins, the result's matrix of correlations is empty.
  VectorEstimate surface(const MatrixView& coordinates, const std::vector<Vector>& edges,
                         const Density& under, const SurfaceOptions& options = {}) const;

  /// The changes of the free energy, the enthalpy and the entropy from state a to b, in kT.
  VectorEstimate decompose(Index a, Index b) const;

  /// log(c_a / c_b) from this many fractions of each sampler's draws, whose rows must be grouped.
  Convergence convergence(Index a, Index b, Index fractions = 10) const;

  /// Allocates n more draws among the columns to minimize the summed variances of the contrasts.
  Allocation allocate(Count n, const Matrix& weights) const;
  /// The same for log(c_a / c_b).
  Allocation allocate(Count n, Index a, Index b) const;

  /// The importance sampling density that minimizes the mean variance of the log ratios of all
  /// pairs of these columns (by default, of all columns).
  BestSampler best_sampler(const std::vector<Index>& columns = {}) const;

  /// The weight of each draw under a density; they sum to 1.
  Vector weights(const Density& under) const;

  /// Entry (a, b) is the mean posterior probability of sampler b at a draw from sampler a.
  Matrix overlap() const;

  /// Kish's 1 / sum of squared weights, for each column. It ignores correlation between draws.
  Vector effective_sample_sizes() const;

  /// The circular block bootstrap of log_c, with one row for each resample. Correlated rows must be
  /// grouped by sampler.
  Matrix bootstrap(const BootstrapOptions& options = {}) const;

 private:
  friend detail::Access;

  explicit MeasureFit(detail::Fitted fitted);

  const detail::Fitted& fit() const { return impl_->fit; }

  std::shared_ptr<const detail::Solution> impl_;
};

namespace detail {

MeasureFit measure_fit(ChunkedArray log_q, const Vector& counts, const FitOptions& options,
                       Indices origins = {});

}  // namespace detail

/// log_q(i, r) is log q_r at pooled draw i; counts[r] of the draws came from q_r, perhaps none.
MeasureFit fit_measure(const LogDensities& log_q, const Vector& counts,
                       const FitOptions& options = {});

/// The same fit from reduced energies, with a row for each state and a column for each draw.
MeasureFit mbar(const MatrixView& energies, const Vector& counts, const FitOptions& options = {});

}  // namespace lowvar

#ifndef LOWVAR_COMPILED
#include "lowvar/likelihood/impl/fit.ipp"
#endif

#include "lowvar/platform/pop_macros.hpp"
