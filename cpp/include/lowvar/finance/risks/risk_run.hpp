// A run that gives risks beside its prices. They are summed by the block, so that thousands of them
// cost little, and their errors come from the replicates alone.
#pragma once

#include "lowvar/finance/pricing/valuation.hpp"

namespace lowvar::detail {

/// The sums over one block of paths.
struct RiskSums {
  Vector risks;
  Vector gaps;  // from a coarser estimate of each, which bound its bias
  /// Of the sizes of the paths' contributions. They give the effective number of paths.
  double squares = 0, fourth_powers = 0;

  explicit RiskSums(Index count);

  void note(const Eigen::ArrayXd& sizes);
};

using RiskSummer = std::function<RiskSums(const ConstBlock& points, const Vector& weights, Grid)>;

struct RiskMethod {
  RiskSummer add_up;
  double rounding;    // relative, of each risk
  Vector units = {};  // converts the size of a path's contribution to each risk's units
};

struct RiskRun : Plan {
  Indices undetermined = {};  // risks that have no estimate, and are reported as NaN
  Matrix coefficients = {};   // of the controls, to report with each group; or empty
};

/// `sizes` are those of the groups in which the risks are returned.
RiskRun plan_risks(const std::vector<Valued>& priced, const Valuation& valuation,
                   const RiskMethod& method, Indices sizes, const finance::PriceOptions& options);

/// The prices, and then each group of risks.
std::vector<VectorEstimate> run(const RiskRun& plan);

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/finance/risks/impl/risk_run.ipp"
#endif
