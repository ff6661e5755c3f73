#pragma once

#include "lowvar/core/checks.hpp"
#include "lowvar/error/step_bias.hpp"
#include "lowvar/finance/pricing/valuer.hpp"

namespace lowvar::detail {

LOWVAR_INLINE std::vector<Valued> as_priced(std::vector<Valued> claims) {
  for (Valued& claim : claims) {
    if (!claim.known) continue;
    claim.value = claim.known->mean;
    claim.controls[0] = {claim.value, claim.value};
    claim.least_error = claim.known->error;
  }
  return claims;
}

LOWVAR_INLINE Valued total_of(const std::vector<Valued>& claims) {
  Valued total = claims[0];
  for (Index k = 1; k < length(claims); ++k) {
    const Valued& claim = claims[k];
    total.value += claim.value;
    total.opaque.insert(total.opaque.end(), claim.opaque.begin(), claim.opaque.end());
    total.exact = total.exact && claim.exact;
    total.bias += claim.bias;
    total.least_error += claim.least_error;
    for (Index j = 0; j < length(claim.controls); ++j) {
      total.controls[j].value += claim.controls[j].value;
      total.controls[j].mean += claim.controls[j].mean;
      total.controls[j].error += claim.controls[j].error;
    }
  }
  return total;
}

LOWVAR_INLINE Valuer::Valuer(const std::vector<Valued>& claims, const KnownNumbers& known,
                             std::shared_ptr<const Dynamics> dynamics)
    : Valuer(claims, known.values_under(*dynamics), dynamics) {}

LOWVAR_INLINE void Valuer::operator()(const ConstMatrixRef& points, Matrix& values,
                                      Grid grid) const {
  thread_local ThreadScratch scratch;
  const Block y = simulate_log_prices(dynamics_->on(grid), points, scratch);
  values.resize(points.rows(), tape_.outputs());
  tape_.evaluate(y, values);
  if (!values.allFinite()) refuse_values(values, y);
  std::vector<Matrix> prices;  // first, for a function may call back in and reuse the scratch
  prices.reserve(calls_.size());
  for (const OpaqueCall& call : calls_) prices.push_back(call.prices(y));
  for (Index k = 0; k < length(calls_); ++k) add_call(calls_[k], prices[k], values);
}

LOWVAR_INLINE std::vector<Function> Valuer::functions() const {
  std::vector<Function> all(calls_.size());
  std::transform(calls_.begin(), calls_.end(), all.begin(), std::mem_fn(&OpaqueCall::amount));
  return all;
}

LOWVAR_INLINE Valuer::Valuer(const std::vector<Valued>& claims, const Vector& known,
                             std::shared_ptr<const Dynamics>& dynamics)
    : dynamics_(std::move(dynamics)), tape_(columns_of(claims), known), claims_(length(claims)) {
  for (Index k = 0; k < claims_; ++k) {
    for (const Valued::Opaque& part : claims[k].opaque) {
      calls_.push_back({k, part.amount, known[impl(part.discount).slot()], {part.prices, known}});
    }
  }
  alone_ = claims_ == 1 && calls_.size() == 1 && impl(claims[0].value).is(0);
}

LOWVAR_INLINE Symbols Valuer::columns_of(const std::vector<Valued>& claims) {
  Symbols columns(claims.size());
  std::transform(claims.begin(), claims.end(), columns.begin(), std::mem_fn(&Valued::value));
  for (const Valued& claim : claims) {
    for (const Control& control : claim.controls) columns.push_back(control.value);
  }
  return columns;
}

LOWVAR_INLINE void Valuer::add_call(const OpaqueCall& call, const Matrix& prices,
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
  refuse(claims_ > 1 ? text("contract ", claim) : "the contract", " pays ", flaw_name(values(at)),
         " at the prices ", listed(logs.array().exp()),
         "; it must be finite there, so guard a log, a root or a division with where");
}

/// What is known of some claims' estimates, beyond their noise.
struct Amendments {
  std::vector<bool> exact;
  Vector biases, least_errors;
  Matrix mean_errors;  // a column for each claim
  std::vector<Diagnostic> doubts;
  bool stepped;

  Amendments(const std::vector<Valued>& claims, const Setting& setting)
      : biases(length(claims)),
        least_errors(length(claims)),
        mean_errors(length(claims[0].controls), length(claims)),
        doubts(setting.doubts()),
        stepped(setting.dynamics->check != nullptr) {
    for (Index k = 0; k < length(claims); ++k) {
      exact.push_back(claims[k].exact);
      biases[k] = claims[k].bias;
      least_errors[k] = claims[k].least_error;
      for (Index j = 0; j < mean_errors.rows(); ++j) {
        mean_errors(j, k) = claims[k].controls[j].error;
      }
    }
  }

  void operator()(VectorEstimate& result) const {
    constexpr double closed_forms = 1e-13;  // their relative error
    for (Index k = 0; k < result.size(); ++k) {
      if (exact[claim_of(k)]) excuse(k, result);  // its values rightly agree
      result.standard_error[k] =
          std::hypot(result.standard_error[k], from_means(k, result) + biases[claim_of(k)]);
    }
    if (stepped) withdraw(result, "wrong_control_mean");  // a control has the step's bias too
    respect_rounding(closed_forms, result);
    inherit_warnings(result, doubts);
  }

  /// Tells a run what more points will not cure.
  void note_floors(Conclusion& all) const {
    all.biases.conservativeResizeLike(Vector::Zero(all.estimate.size()));
    for (Index k = 0; k < all.estimate.coefficient.cols(); ++k) {
      all.biases[k] += biases[claim_of(k)];
      all.least_errors[k] = std::max(all.least_errors[k], from_means(k, all.estimate));
    }
  }

 private:
  /// A lone function may have several outputs.
  Index claim_of(Index output) const { return std::min(output, length(exact) - 1); }

  double from_means(Index output, const VectorEstimate& result) const {
    const Index claim = claim_of(output);
    return least_errors[claim] +
           result.coefficient.col(output).cwiseAbs().dot(mean_errors.col(claim));
  }
};

LOWVAR_INLINE Problem problem_of(const std::vector<Valued>& claims, const Valuation& valuation) {
  const Setting& setting = valuation.setting;
  const auto valuer = std::make_shared<const Valuer>(claims, setting.known, setting.dynamics);
  const std::vector<Function> functions = valuer->functions();
  Symbols means;
  for (const Valued& claim : claims) {
    for (const Control& control : claim.controls) means.push_back(control.mean);
  }
  const Amendments amendments(claims, setting);
  Problem problem{
      Function::from_kernel([valuer](const ConstBlock& w, Matrix& values) { (*valuer)(w, values); },
                            std::any_of(functions.begin(), functions.end(), is_serial)),
      valuation.draws.map(), values_of(means), length(claims), amendments};
  problem.identity = setting.identity(valuation.signature);
  problem.sources = functions;
  problem.oldest_checkpoint = 2;
  problem.allow_for_bias = [amendments](Conclusion& all) { amendments.note_floors(all); };
  problem.floor = "the accuracy of a control's known price (loosen the tolerance)";
  if (!amendments.stepped) return problem;
  problem.sums = {
      [valuer](const ConstBlock& points, const Vector& weights, const Matrix& values) -> Vector {
        Matrix others;
        (*valuer)(points, others, Grid::check);
        return (values - weights.asDiagonal() * others).colwise().sum();
      },
      [groups = length(claims)](const Matrix& gaps, Conclusion& all) {
        include_step_bias(gaps, groups, all);
      },
      false};
  return problem;
}

}  // namespace lowvar::detail
