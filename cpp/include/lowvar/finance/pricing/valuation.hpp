// The variance reduction for a book: control variates, preintegration and importance sampling.
#pragma once

#include "lowvar/finance/simulation/setting.hpp"

namespace lowvar::detail {

class Loadings;

/// A claim's discounted value on one path.
struct Valued {
  struct BlackBox {
    Function amount;
    Symbol discount;
    Symbols prices;
  };

  Symbol value;
  std::vector<BlackBox> black_box = {};  // added to `value`
  std::vector<Control> controls = {};
  bool preintegrated = false;
  bool exact = false;        // the value has zero variance
  double exercise_gap = 0;   // a bound on the exercise policy's loss
  double formula_error = 0;  // of a closed-form price
  /// The value minus that under an alternative exercise policy; set if the payoff is continuous.
  /// Pathwise derivatives ignore the exercise boundary, which is exact only for the optimal policy.
  /// The derivatives of this difference estimate the resulting bias.
  std::optional<Symbol> policy_gap = {};
  std::optional<Control> known = {};  // the claim itself, if the model has a formula for it

  /// The symbols that depend on the path.
  Symbols varying() const;
  void replace_varying(Symbols::const_iterator& next);
};

class Valuation {
 public:
  /// Whether a value may be preintegrated along a direction in the log prices.
  using Predicate = std::function<bool(const Symbol& value, const Vector& move, Setting&)>;

  Valuation(Setting made, const finance::PriceOptions& options, const Predicate& allowed = nullptr);

  Index control_count() const { return length(claims[0].controls); }
  bool any_preintegrated() const;
  bool all_exact() const;
  bool any_black_box() const;

  Setting setting;
  Draws draws;
  std::vector<Valued> claims;  // as formulas in the simulated columns
  Symbols plain_values;        // without preintegration; set if a Predicate is given
  Vector loadings;             // on the leading variable, if any claim is preintegrated
  Vector signature;

 private:
  /// The value under a fitted exercise policy.
  Valued exercised(Claim& claim, int threads);

  /// Keeps the replicate means close to normal, as the t interval needs.
  void reduce_skewness();

  Symbol present_value(const std::vector<Payment>& payments);
  Valued discounted(const Claim& claim);
  Symbols all_values() const;

  /// Pads with zeros, so that every claim has the same number of controls.
  void add_controls();

  void shift_drift(const Symbols& values);
  void preintegrate(const Loadings& along, const Predicate& allowed);

  /// For the claims that are not preintegrated.
  Symbols all_varying() const;

  /// Rewrites the remaining claims in the simulated columns, and marks those with zero variance.
  /// `along` may be null if no claim is preintegrated.
  void finalize(const Loadings* along);

  bool is_exact(const Valued& valued);

  /// Tested on paths far more extreme than any in a run.
  bool is_deterministic(Index column);

  Matrix stressed_;
};

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/finance/pricing/impl/valuation.ipp"
#endif
