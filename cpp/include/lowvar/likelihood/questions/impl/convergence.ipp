#pragma once

#include "lowvar/core/special/student.hpp"
#include "lowvar/estimators/combine.hpp"
#include "lowvar/likelihood/fitting/fit_densities.hpp"
#include "lowvar/likelihood/passes/selection.hpp"
#include "lowvar/likelihood/questions/convergence.hpp"

namespace lowvar::detail {

/// Refits to a stretch of each sampler's draws.
class Refitter {
 public:
  Refitter(const Fitted& fit, Vector weights)
      : fit_(fit), weights_(std::move(weights)), order_(rows_by_sampler(fit)) {
    require(!order_.empty(),
            "convergence needs the rows grouped by sampler in the order simulated, or an "
            "alchemlyb frame; these do not seem to be grouped");
  }

  /// From the share `from` of each chain to the share `to`. NaN if those draws do not connect.
  Estimate between(double from, double to) const {
    const Measure& measure = fit_.measure;
    Vector counts(measure.cols());
    Indices sampler_of(measure.rows(), -1);
    for (Index j = 0, first = 0; j < counts.size(); ++j) {
      const double n = measure.counts[j];
      const double begin = std::min(std::round(from * n), std::max(n - 1, 0.0));
      counts[j] = std::clamp(std::round(to * n) - begin, std::min(n, 1.0), n);
      for (Index i = 0; i < static_cast<Index>(counts[j]); ++i) {
        sampler_of[order_[first + static_cast<Index>(begin) + i]] = j;
      }
      first += static_cast<Index>(n);
    }
    Indices rows, origins;
    for (Index i = 0; i < measure.rows(); ++i) {
      if (sampler_of[i] < 0) continue;
      rows.push_back(i);
      origins.push_back(sampler_of[i]);
    }
    FitOptions options = fit_.options;
    options.controls = gather(impl(options.controls), rows);
    if (options.steps.size() > 0) options.steps = Vector(options.steps(rows));
    try {
      const Solution part(
          fit_log_densities(take_rows(measure.log_q, rows), counts, options, origins));
      return combine_constants(part, weights_)[0];
    } catch (const IdentifiabilityError& error) {
      Estimate unknown;
      unknown.value = not_a_number;
      unknown.standard_error = infinity;
      warn(unknown, "poor_overlap", error.what());
      return unknown;
    }
  }

 private:
  const Fitted& fit_;
  Vector weights_;
  Indices order_;
};

/// Each estimate uses the draws of those before it, so two have the correlation sqrt(n / m).
inline VectorEstimate stack_nested(const std::vector<Estimate>& estimates,
                                   const Vector& fractions) {
  VectorEstimate all = stack(estimates);
  const Eigen::ArrayXXd ratios = fractions * fractions.cwiseInverse().transpose();
  all.correlation = ratios.min(ratios.inverse()).sqrt();
  all.n = estimates.back().n;
  return all;
}

inline void check_halves_agree(const Estimate& first, const Estimate& second, bool correlated,
                               Provenance& result) {
  constexpr double false_alarms = 2e-3;
  VarianceSum variance;
  for (const Estimate& half : {first, second}) {
    variance.add(half.standard_error, half.degrees_of_freedom);
  }
  if (!std::isfinite(first.value - second.value)) return;
  const double gap = std::abs(first.value - second.value) / variance.standard_error();
  if (!(gap > critical_value(1 - false_alarms, variance.degrees()))) return;
  warn(result, "unsettled",
       text("the first and the second half of the draws differ by ", std::round(10 * gap) / 10,
            " standard errors; drop more of the start or simulate for longer",
            correlated ? "" : ", or set correlated if the draws are a chain"));
}

LOWVAR_INLINE Convergence convergence_of(const Solution& solution, Index a, Index b, Index count) {
  const Fitted& fit = solution.fit;
  const Vector weights = ratio_weights(fit, a, b);
  const auto most = std::min<Index>(static_cast<Index>(fit.measure.counts.maxCoeff()) / 2, 1024);
  require(count >= 2 && count <= most, "fractions must be from 2 to ", most,
          " (at most 1024, and half of the longest chain), not ", count);
  const Refitter refit(fit, weights);
  const Estimate whole = combine_constants(solution, weights)[0];
  const Vector fractions = Vector::LinSpaced(count, 1, real(count)) / real(count);
  std::vector<Estimate> forward(count, whole), backward(count, whole);
  for (Index p = 0; p + 1 < count; ++p) {
    forward[p] = refit.between(0, fractions[p]);
    backward[p] = refit.between(fractions[count - 2 - p], 1);
  }
  Provenance doubts = whole;
  const bool halved = count % 2 == 0;
  check_halves_agree(halved ? forward[count / 2 - 1] : refit.between(0, 0.5),
                     halved ? backward[count / 2 - 1] : refit.between(0.5, 1),
                     fit.options.correlated, doubts);
  return {fractions, stack_nested(forward, fractions), stack_nested(backward, fractions),
          doubts.diagnostics};
}

}  // namespace lowvar::detail
