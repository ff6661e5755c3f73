// Put-call parity, for any contract.
#pragma once

#include "lowvar/finance/simulation/setting.hpp"
#include "lowvar/formulas/tape.hpp"

namespace lowvar::detail {

/// Where a value grows in step with prices that are heavy-tailed, takes away a position in those
/// prices and adds its forward value. That turns a call into its put.
inline Symbol with_tail_hedged(const Symbol& value, Setting& setting) {
  constexpr double far_up = 12;    // in the logarithm: past any level of a contract
  constexpr double agreed = 1e-9;  // of the largest slope
  const Vector& variances = setting.dynamics->variances;
  if (!(variances.array() > heavy_variance).any() ||
      setting.dynamics->observed > variances.size()) {
    return value;
  }
  Eigen::ArrayXd heavy = Eigen::ArrayXd::Zero(setting.dynamics->columns);
  heavy.head(variances.size()) = (variances.tail(setting.assets()).array() > heavy_variance)
                                     .cast<double>()
                                     .replicate(setting.dates().size(), 1);
  const Matrix& y = setting.pilot_log_prices();
  const Matrix raised = y.rowwise() + far_up * heavy.matrix().transpose();
  const Symbol plain = setting.on_log_prices({value})[0];
  const Matrix slopes = setting.slopes(plain, raised).array() * (-raised).array().exp();
  const Vector weights = slopes.row(0).transpose().array() * heavy;
  const double disagreement =
      ((slopes.rowwise() - weights.transpose()) * heavy.matrix().asDiagonal()).norm();
  if (!(disagreement < agreed * weights.cwiseAbs().maxCoeff())) return value;
  const Vector values = Tape({plain}, setting.known.values())(y);
  const double left =
      variance_of(values - y.array().exp().matrix() * weights) / variance_of(values);
  if (!(left < 1)) return value;
  const Graph graph({value});
  if (left < agreed * agreed && graph.kinks().empty() && graph.jumps().empty()) {  // it is linear
    return graph.with_inputs(
        [&](Index slot) { return setting.known.forward(setting.column(slot)); })[0];
  }
  Symbol position = 0;
  Symbol cost = 0;
  for (const Index k : graph.inputs()) {
    const Index j = setting.column(graph[k].slot);
    position += weights[j] * graph.at(k);
    cost += weights[j] * setting.known.forward(j);
  }
  return value - (position - cost);
}

}  // namespace lowvar::detail
