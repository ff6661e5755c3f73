#pragma once

#include "lowvar/likelihood/fitting/fit_densities.hpp"
#include "lowvar/likelihood/fitting/neighbours.hpp"
#include "lowvar/platform/memory.hpp"

namespace lowvar::detail {

LOWVAR_INLINE Fitted fit_log_densities(ChunkedArray log_q, const Vector& counts,
                                       const FitOptions& options, Indices origins) {
  Measure measure{std::move(log_q), counts, options.threads};
  measure.origins = std::move(origins);
  check_counts(counts, measure.rows(), measure.cols());
  check_fit_options(options, measure.rows(), measure.cols());
  require(options.correlated || options.steps.size() == 0 || !measure.origins.empty(),
          "steps are for correlated draws; set correlated too");
  if (!measure.log_q.remote) {
    require_memory(real(measure.rows()), "the fit keeps a number for each draw, so use fewer");
  }
  const bool pairwise = options.method == FitMethod::bennett;
  const Matrix ends = sample_of_ends(measure.log_q);
  if (pairwise || ends.hasNaN()) {
    const Band band(measure);
    if (pairwise || band.is_all(counts)) return neighbour_fit(measure, options, band);
  }
  Fitted fit = full_fit(measure, options);
  if ((ends.array() <= vanishing).any() && zeros_stand_for_missing(measure)) {
    warn(fit.provenance, "filled_densities",
         "every draw has density 0 in just the states beyond its own neighbours, so those entries "
         "seem to stand for values that were not computed, and they bias the fit; write NaN there");
  }
  return fit;
}

}  // namespace lowvar::detail
