// The plan for valuing a book: which controls it gets, what is smoothed, and how paths are drawn.
#pragma once

#include "lowvar/finance/pricing/controls.hpp"
#include "lowvar/finance/pricing/loadings.hpp"

namespace lowvar::detail {

/// A claim's discounted value on one path.
struct Valued {
  struct Opaque {
    Function amount;
    Symbol discount;
    Symbols prices;
  };

  Symbol value;
  std::vector<Opaque> opaque = {};  // these add to it
  std::vector<Control> controls = {};
  bool smoothed = false;
  bool exact = false;  // nothing random is left in it
  double bias = 0;     // at most, of its exercise rule
  double least_error = 0;
  /// If its only jumps are that rule's: its value less that under a rival rule. At the best rule
  /// they add nothing to a derivative, so they are passed over, and the rival tells what that
  /// costs.
  std::optional<Symbol> lead = {};
  std::optional<Control> known = {};  // the claim itself, if the model can price it

  /// Those of its symbols that depend on the path.
  Symbols varying() const;
  void replace_varying(Symbols::const_iterator& next);
};

class Valuation {
 public:
  /// Whether a value may be smoothed along a move of the log prices.
  using Consent = std::function<bool(const Symbol& value, const Vector& move, Setting&)>;

  Valuation(Setting made, const finance::PriceOptions& options, const Consent& consent = nullptr);

  Index control_count() const { return length(claims[0].controls); }
  bool any_smoothed() const;
  bool all_exact() const;
  bool any_opaque() const;

  Setting setting;
  Draws draws;
  std::vector<Valued> claims;  // as they are run
  Symbols unsmoothed;          // their values on plain paths, if there is a Consent
  Vector loadings;             // of the log prices on the leading variable, if any is smoothed
  Vector signature;

 private:
  /// As paid to a holder who follows a fitted rule.
  Valued exercised(Claim& claim, int threads);

  /// Keeps the replicate means close to normal.
  void even_out();

  Symbol worth(const std::vector<Payment>& payments);

  Valued discounted(const Claim& claim);

  Symbols all_values() const;

  /// Every claim gets the same number, some of which may be 0.
  void add_controls();

  void aim(const Symbols& values);

  void smooth(const Loadings& along, const Consent& consent);

  /// Of the claims that are still in the book's symbols.
  Symbols all_varying() const;

  /// Puts the claims that were not smoothed on the log prices, and finds which are exact.
  void settle(const std::optional<Loadings>& along);

  bool is_exact(const Valued& valued);

  /// Whether a column stays as it is on paths far wilder than any in a run.
  bool is_steady(Index column);

  Matrix wild_;
};

}  // namespace lowvar::detail

#ifndef LOWVAR_COMPILED
#include "lowvar/finance/pricing/impl/valuation.ipp"
#endif
