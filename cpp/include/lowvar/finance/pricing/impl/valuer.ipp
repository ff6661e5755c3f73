#pragma once

#include "lowvar/core/checks.hpp"
#include "lowvar/finance/pricing/valuer.hpp"

namespace lowvar::detail {

LOWVAR_INLINE std::vector<Valued> as_priced(std::vector<Valued> claims) {
  for (Valued& claim : claims) {
    if (!claim.known) continue;
    claim.value = claim.known->mean;
    claim.controls[0] = {claim.value, claim.value};
    claim.formula_error = claim.known->error;
  }
  return claims;
}

LOWVAR_INLINE Valued total_of(const std::vector<Valued>& claims) {
  Valued total = claims[0];
  for (Index k = 1; k < length(claims); ++k) {
    const Valued& claim = claims[k];
    total.value += claim.value;
    total.black_box.insert(total.black_box.end(), claim.black_box.begin(), claim.black_box.end());
    total.exact = total.exact && claim.exact;
    total.exercise_gap += claim.exercise_gap;
    total.formula_error += claim.formula_error;
    for (Index j = 0; j < length(claim.controls); ++j) {
      total.controls[j].value += claim.controls[j].value;
      total.controls[j].mean += claim.controls[j].mean;
      total.controls[j].error += claim.controls[j].error;
    }
  }
  return total;
}

inline Symbols values_and_controls(const std::vector<Valued>& claims) {
  Symbols columns = map_vector(claims, std::mem_fn(&Valued::value));
  for (const Valued& claim : claims) {
    for (const Control& control : claim.controls) columns.push_back(control.value);
  }
  return columns;
}

LOWVAR_INLINE Valuer::Valuer(const std::vector<Valued>& claims, const KnownNumbers& known,
                             std::shared_ptr<const Dynamics> dynamics)
    : dynamics_(std::move(dynamics)),
      known_(known.values_under(*dynamics_)),
      tape_(values_and_controls(claims), known_),
      claims_(length(claims)) {
  for (Index k = 0; k < claims_; ++k) {
    for (const Valued::BlackBox& part : claims[k].black_box) {
      calls_.push_back({k, part.amount, known_[impl(part.discount).slot()], {part.prices, known_}});
    }
  }
  alone_ = claims_ == 1 && calls_.size() == 1 && impl(claims[0].value).is(0);
}

LOWVAR_INLINE void Valuer::operator()(const ConstMatrixRef& points, Matrix& values,
                                      Grid grid) const {
  thread_local ThreadScratch scratch;
  const Block y = simulate_log_prices(dynamics_->on(grid), points, scratch);
  values.resize(points.rows(), tape_.outputs());
  tape_.evaluate(y, values);
  if (!values.allFinite()) refuse_values(values, y);
  // These come first, since a user's function may call lowvar and so overwrite the scratch.
  const auto prices = map_vector(calls_, [&](const BlackBoxCall& call) { return call.prices(y); });
  for (Index k = 0; k < length(calls_); ++k) add_call(calls_[k], prices[k], values);
}

LOWVAR_INLINE std::vector<Function> Valuer::functions() const {
  return map_vector(calls_, std::mem_fn(&BlackBoxCall::amount));
}

LOWVAR_INLINE void Valuer::add_call(const BlackBoxCall& call, const Matrix& prices,
                                    Matrix& values) const {
  Matrix amounts;
  evaluate(call.amount, prices, amounts);
  check_values(amounts, prices, "the payoff");
  if (amounts.cols() == 1) {
    values.col(call.claim) += call.discount * amounts;
    return;
  }
  require(alone_, "a payoff in a list of contracts must return one value for each path, not ",
          amounts.cols());
  const Matrix controls = values.rightCols(values.cols() - 1);
  values.resize(values.rows(), amounts.cols() + controls.cols());
  values.leftCols(amounts.cols()) = call.discount * amounts;
  values.rightCols(controls.cols()) = controls;
}

LOWVAR_INLINE void Valuer::refuse_values(const Matrix& values, const Block& y) const {
  constexpr double astronomical = 300;  // a log price
  Index at = 0;
  while (std::isfinite(values(at))) ++at;
  const Index claim = at / values.rows();
  const Vector logs = y.row(at % values.rows()).head(dynamics_->prices);
  require(claim < claims_ && logs.cwiseAbs().maxCoeff() < astronomical,
          "the simulated prices overflow; check the units of the model and of the times");
  refuse(claims_ > 1 ? text("contract ", claim) : "the contract", " pays ",
         nonfinite_name(values(at)), " at the prices ", listed(logs.array().exp()),
         "; it must be finite there, so guard a log, a root or a division with where");
}

LOWVAR_INLINE Problem problem_of(const std::vector<Valued>& claims, const Valuation& valuation) {
  const Setting& setting = valuation.setting;
  const auto valuer = std::make_shared<const Valuer>(claims, setting.known, setting.dynamics);
  const std::vector<Function> functions = valuer->functions();
  Symbols means;
  for (const Valued& claim : claims) {
    for (const Control& control : claim.controls) means.push_back(control.mean);
  }

  Problem problem{
      Function::from_kernel([valuer](const ConstBlock& w, Matrix& values) { (*valuer)(w, values); },
                            std::any_of(functions.begin(), functions.end(), is_serial)),
      valuation.draws.map(), values_of(means), length(claims)};
  problem.identity = setting.identity(valuation.signature);
  problem.sources = functions;
  problem.oldest_checkpoint = 2;
  if (!setting.dynamics->check) return problem;
  problem.block_sums = [valuer](const ConstBlock& points, const Vector& weights,
                                const Matrix& values) -> Vector {
    Matrix others;
    (*valuer)(points, others, Grid::check);
    return (values - weights.asDiagonal() * others).colwise().sum();
  };
  return problem;
}

}  // namespace lowvar::detail
