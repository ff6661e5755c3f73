// Forward and backward convergence: a log ratio from growing fractions of each sampler's draws.
#pragma once

#include "lowvar/core/special/student.hpp"
#include "lowvar/estimators/combine.hpp"
#include "lowvar/likelihood/fitting/fit_densities.hpp"
#include "lowvar/likelihood/inference/contrasts.hpp"
#include "lowvar/likelihood/inference/results.hpp"
#include "lowvar/likelihood/passes/selection.hpp"

namespace lowvar::detail {

/// Refits to a range of each sampler's draws.
class Refitter {
 public:
  Refitter(const Fitted& fit, Vector weights)
      : fit_(fit), weights_(std::move(weights)), order_(rows_by_sampler(fit)) {
    require(!order_.empty(),
            "convergence needs the rows grouped by sampler in the order simulated, or an "
            "alchemlyb frame; these do not seem to be grouped");
  }

  /// Uses each chain between two fractions of its length. NaN if those draws do not overlap.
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
      return reported(combine_constants(part, weights_))[0];
    } catch (const IdentifiabilityError& error) {
      return reported({sampled_value(not_a_number, infinity, infinity),
                       {cause::no_overlap, {error.what()}}})[0];
    }
  }

 private:
  const Fitted& fit_;
  Vector weights_;
  Indices order_;
};

/// The samples are nested, so estimates from n and m > n draws have the correlation sqrt(n / m).
inline VectorEstimate stack_nested(const std::vector<Estimate>& estimates,
                                   const Vector& fractions) {
  VectorEstimate all = stack(estimates);
  const Eigen::ArrayXXd ratios = fractions * fractions.cwiseInverse().transpose();
  ErrorBudget budget = budget_of(all);
  budget[ErrorSource::sampling].correlation = ratios.min(ratios.inverse()).sqrt();
  set_budget(std::move(budget), all);
  all.n = estimates.back().n;
  return all;
}

inline Findings check_halves_agree(const Estimate& first, const Estimate& second, bool correlated) {
  constexpr double significance = 2e-3;
  VarianceSum variance;
  for (const Estimate& half : {first, second}) {
    variance.add(half.standard_error, half.degrees_of_freedom);
  }
  if (!std::isfinite(first.value - second.value)) return {};
  const double distance = std::abs(first.value - second.value);
  // A drift at the start inflates the first half's own error, so the second's stands in for it too.
  for (const auto& [error, degrees] :
       {std::pair{variance.standard_error(), variance.degrees()},
        {std::sqrt(2.0) * second.standard_error, second.degrees_of_freedom}}) {
    if (distance > critical_value(1 - significance, degrees) * error) {
      return {cause::halves_disagree,
              {distance / error, correlated ? "" : ", or set correlated if the draws are a chain"}};
    }
  }
  return {};
}

inline Convergence convergence_of(const Solution& solution, Index a, Index b, Index count) {
  const Fitted& fit = solution.fit;
  const Vector weights = ratio_weights(fit, a, b);
  const auto most = std::min<Index>(static_cast<Index>(fit.measure.counts.maxCoeff()) / 2, 1024);
  require(count >= 2 && count <= most, "fractions must be from 2 to ", most,
          " (at most 1024, and half of the longest chain), not ", count);
  const Refitter refit(fit, weights);
  const Analysis all = combine_constants(solution, weights);
  const Estimate whole = reported(all)[0];
  const Vector fractions = Vector::LinSpaced(count, 1, real(count)) / real(count);
  std::vector<Estimate> forward(count, whole), backward(count, whole);
  for (Index p = 0; p + 1 < count; ++p) {
    forward[p] = refit.between(0, fractions[p]);
    backward[p] = refit.between(fractions[count - 2 - p], 1);
  }

  const bool halved = count % 2 == 0;
  const Findings disagreement = check_halves_agree(
      halved ? forward[count / 2 - 1] : refit.between(0, 0.5),
      halved ? backward[count / 2 - 1] : refit.between(0.5, 1), fit.options.correlated);
  return {fractions, stack_nested(forward, fractions), stack_nested(backward, fractions),
          (all.findings + disagreement).in_words()};
}

}  // namespace lowvar::detail
