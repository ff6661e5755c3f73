#pragma once

#include "lowvar/likelihood/fit.hpp"
#include "lowvar/likelihood/fitting/bootstrap.hpp"
#include "lowvar/likelihood/fitting/fit_densities.hpp"
#include "lowvar/likelihood/inference/allocation.hpp"
#include "lowvar/likelihood/inference/averages.hpp"
#include "lowvar/likelihood/inference/convergence.hpp"
#include "lowvar/likelihood/inference/decomposition.hpp"

namespace lowvar {

LOWVAR_INLINE VectorEstimate MeasureFit::contrasts(const Matrix& weights) const {
  detail::check_contrasts(fit(), weights);
  return detail::reported(detail::combine_constants(*impl_, weights));
}

LOWVAR_INLINE Estimate MeasureFit::log_ratio(const Density& a, const Density& b) const {
  return detail::log_ratio_of(*impl_, detail::impl(a), detail::impl(b));
}

LOWVAR_INLINE VectorEstimate MeasureFit::expectations(const MatrixView& values,
                                                      const Density& under) const {
  return detail::expectations_of(fit(), detail::one_chunk(values), detail::impl(under));
}

LOWVAR_INLINE Estimate MeasureFit::expectation(const MatrixView& values,
                                               const Density& under) const {
  return detail::only_output(expectations(values, under), "call expectations");
}

LOWVAR_INLINE VectorEstimate MeasureFit::integrals(const MatrixView& values) const {
  return detail::integrals_of(fit(), detail::one_chunk(values));
}

LOWVAR_INLINE Estimate MeasureFit::integral(const MatrixView& values) const {
  return detail::only_output(integrals(values), "call integrals");
}

LOWVAR_INLINE VectorEstimate MeasureFit::surface(const MatrixView& coordinates,
                                                 const std::vector<Vector>& edges,
                                                 const Density& under,
                                                 const SurfaceOptions& options) const {
  return detail::surface_of(fit(), detail::one_chunk(coordinates), {edges}, detail::impl(under),
                            options);
}

LOWVAR_INLINE VectorEstimate MeasureFit::decompose(Index a, Index b) const {
  return detail::decomposition_of(fit(), {a, b});
}

LOWVAR_INLINE Convergence MeasureFit::convergence(Index a, Index b, Index fractions) const {
  return detail::convergence_of(*impl_, a, b, fractions);
}

LOWVAR_INLINE Allocation MeasureFit::allocate(Count n, const Matrix& weights) const {
  return detail::allocation_of(*impl_, n, weights);
}

LOWVAR_INLINE Allocation MeasureFit::allocate(Count n, Index a, Index b) const {
  return allocate(n, detail::ratio_weights(fit(), a, b));
}

LOWVAR_INLINE BestSampler MeasureFit::best_sampler(const std::vector<Index>& columns) const {
  return detail::best_sampler_of(*impl_, columns);
}

LOWVAR_INLINE Vector MeasureFit::weights(const Density& under) const {
  return detail::weights_under(fit(), detail::impl(under));
}

LOWVAR_INLINE Matrix MeasureFit::overlap() const {
  return fit().totals.gram.topLeftCorner(size(), size()) * counts().asDiagonal();
}

LOWVAR_INLINE Vector MeasureFit::effective_sample_sizes() const {
  const detail::PassSums& totals = fit().totals;
  return totals.sums.head(size()).cwiseAbs2().cwiseQuotient(totals.gram.diagonal().head(size()));
}

LOWVAR_INLINE Matrix MeasureFit::bootstrap(const BootstrapOptions& options) const {
  return detail::bootstrap_constants(fit(), options);
}

LOWVAR_INLINE MeasureFit::MeasureFit(detail::Fitted fitted)
    : log_c(fitted.log_c),
      iterations(fitted.iterations),
      impl_(std::make_shared<const detail::Solution>(std::move(fitted))) {
  const VectorEstimate all =
      detail::reported(detail::combine_constants(*impl_, Matrix::Identity(size(), size())));
  covariance = all.covariance();
  diagnostics = all.diagnostics;
}

LOWVAR_INLINE MeasureFit detail::measure_fit(ChunkedArray log_q, const Vector& counts,
                                             const FitOptions& options, Indices origins) {
  return Access::wrap<MeasureFit>(
      fit_log_densities(std::move(log_q), counts, options, std::move(origins)));
}

LOWVAR_INLINE MeasureFit fit_measure(const LogDensities& log_q, const Vector& counts,
                                     const FitOptions& options) {
  return detail::measure_fit(detail::impl(log_q), counts, options);
}

LOWVAR_INLINE MeasureFit mbar(const MatrixView& energies, const Vector& counts,
                              const FitOptions& options) {
  return detail::measure_fit(detail::one_chunk(detail::transposed(energies), -1), counts, options);
}

}  // namespace lowvar
