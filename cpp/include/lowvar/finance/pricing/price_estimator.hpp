// The error budget of prices: the biases and other errors besides that of sampling.
#pragma once

#include "lowvar/engine/estimator.hpp"
#include "lowvar/finance/pricing/valuation.hpp"

namespace lowvar::detail {

/// Under a model with time steps, the block sums start with the gaps between the two grids: those
/// of all the values, and then of all the controls.
class PriceEstimator : public Estimator {
 public:
  PriceEstimator(const std::vector<Valued>& claims, const Valuation& valuation);

  StageEstimate estimate(const Plan& plan, const RunState& state) override;
  Findings diagnose(const Plan& plan, const RunState& state,
                    const StageEstimate& now) const override;

 private:
  struct Known {
    bool exact;
    double exercise_gap;
    double formula_error;   // of the claim's price, if the model knows it
    Vector control_errors;  // of the means of its controls
  };

  /// A single Payoff may have several outputs.
  Index group_of(Index output) const { return std::min(output, length(claims_) - 1); }

  std::vector<Known> claims_;
  ErrorTerm misfit_;  // empty if there is none
  Findings of_inputs_;
  bool stepped_;
};

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/finance/pricing/impl/price_estimator.ipp"
#endif
