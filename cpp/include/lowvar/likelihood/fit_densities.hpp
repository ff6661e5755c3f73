// From the caller's arrays to the fit that suits them.
#pragma once

#include "lowvar/likelihood/neighbours.hpp"

namespace lowvar::detail {

/// `origins` holds each row's sampler, if the caller's labels tell it.
inline Fitted fit_log_densities(ChunkedArray log_q, const Vector& counts, const FitOptions& options,
                                Indices origins = {}) {
  Measure measure{std::move(log_q), counts, options.threads};
  measure.origins = std::move(origins);
  check_counts(counts, measure.rows(), measure.cols());
  check_fit_options(options, measure.rows(), measure.cols());
  require(options.correlated || options.steps.size() == 0 || !measure.origins.empty(),
          "steps are for correlated draws; set correlated too");
  require_memory(real(measure.rows()), "the fit keeps a number for each draw, so use fewer");
  if (ends_hold(measure.log_q, [](double x) { return std::isnan(x); })) {
    Indices own = measure.origins.empty() ? grouped_origins(counts) : measure.origins;
    if (has_only_neighbours(measure, own)) return neighbour_fit(measure, options, std::move(own));
  }
  Fitted fit = full_fit(measure, options);
  if (zeros_stand_for_missing(measure)) {
    warn(fit.provenance, "filled_densities",
         "every draw has density 0 in just the states beyond its own neighbours, so those entries "
         "seem to stand for values that were not computed, and they bias the fit; write NaN there");
  }
  return fit;
}

}  // namespace lowvar::detail
