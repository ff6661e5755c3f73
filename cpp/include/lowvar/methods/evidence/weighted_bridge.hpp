// The optimal bridge between posterior draws and replicated proposal points.
#pragma once

#include "lowvar/core/algebra/linear_algebra.hpp"
#include "lowvar/core/special/elementary.hpp"
#include "lowvar/core/special/student.hpp"
#include "lowvar/diagnostics/tails.hpp"
#include "lowvar/estimators/estimate.hpp"
#include "lowvar/estimators/results/long_run.hpp"

namespace lowvar::detail {

/// Meng and Wong's bridge between posterior draws and replicated proposal points, given the log
/// ratios of the two densities at each. The two sides are weighted by their effective sizes. With s
/// the share of the draws and r = q / (c g), it solves (Tan 2004, 3)
///   mean over points of r / (s r + 1 - s) = mean over draws of 1 / (s r + 1 - s).
class WeightedBridge {
 public:
  WeightedBridge(Vector at_draws, Vector at_points, Indices replicates)
      : at_draws_(std::move(at_draws)), at_points_(std::move(at_points)) {
    labels_.replicates = std::move(replicates);
    labels_.threads = 1;
  }

  /// A proposal point counts as at most `most_gain` independent ones, which bounds each term.
  Analysis solve(double most_gain) {
    if (at_points_.maxCoeff() < log_zero) {
      throw IdentifiabilityError(
          "log_posterior is -inf at every proposal; give bounds for the constrained parameters");
    }
    log_c_ = at_draws_.mean();
    share_ = real(at_draws_.size()) / real(at_draws_.size() + at_points_.size());
    const Sides first = iterate();
    const auto effective = [=](const Estimate& side, const Vector& terms) {
      const Vector centred = terms.array() - side.value;
      const double gain =
          std::pow(stable_norm(centred) / (real(terms.size()) * side.standard_error), 2);
      return real(terms.size()) * (gain > 0 ? std::min(gain, most_gain) : 1);
    };
    const double draws = std::min(effective(first.draws, from_draws_), real(at_draws_.size()));
    share_ = draws / (draws + effective(first.points, from_points_));
    const Sides sides = iterate();
    VarianceSum variance;
    for (const Estimate& side : {sides.draws, sides.points}) {
      variance.add(side.standard_error / side.value, side.degrees_of_freedom);
    }
    Analysis result{sampled_value(log_c_, variance.standard_error(), variance.degrees()),
                    sides.of_chain};
    result.estimate.effective_sample_size = effective_size(from_points_);
    result.findings +=
        check_effective_size(result.estimate.effective_sample_size, "the proposal points");
    constexpr double linear_range = 0.2;  // of the logarithm, on which the error bar relies
    if (variance.standard_error() > linear_range) result.findings += cause::far_proposal;
    return result;
  }

 private:
  struct Sides {
    Estimate draws, points;
    Findings of_chain;
  };

  /// The log of the ratio of the two sides' means, which falls as log_c rises.
  double imbalance() {
    const auto terms = [&](const Vector& log_ratios, double sign, double own, Vector& out) {
      poll_before_pass(log_ratios.size());
      out = (own + (1 - own) * exp_or_zero((sign * (log_ratios.array() - log_c_)).min(600.0)))
                .inverse();
      return out.mean();
    };
    return std::log(terms(at_points_, -1, share_, from_points_) /
                    terms(at_draws_, 1, 1 - share_, from_draws_));
  }

  Sides iterate() {
    // The imbalance falls with a slope of at most 2 in size: bracket its root, then bisect.
    constexpr double rounding = 1e-13;
    constexpr int plain_steps = 8;  // of the fixed point, which suffice at good overlap
    double low = -infinity;
    double high = infinity;
    for (int k = 0; high - low > rounding * (1 + std::abs(log_c_)); ++k) {
      if (k > 500) {
        throw ConvergenceError(
            "the bridge between the posterior and the proposal did not converge");
      }
      const double gap = imbalance();
      if (std::abs(gap) < rounding) break;
      (gap > 0 ? low : high) = log_c_;
      const double step = log_c_ + gap * (k < plain_steps ? 1 : std::ldexp(1.0, k - plain_steps));
      log_c_ = high - low == infinity || (k < plain_steps && step > low && step < high)
                   ? step
                   : (low + high) / 2;
    }
    const Analysis chain =
        with_influence_errors(Vector::Constant(1, from_draws_.mean()),
                              from_draws_ / real(from_draws_.size()), {from_draws_.size()}, true);
    return {chain.estimate[0], column_means(from_points_, labels_).estimate[0], chain.findings};
  }

  Vector at_draws_, at_points_, from_draws_, from_points_;
  EstimateOptions labels_;
  double log_c_ = 0;
  double share_ = 0;  // of the posterior side
};

}  // namespace lowvar::detail
