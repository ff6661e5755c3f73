#pragma once

#include "lowvar/finance/exercise/dual.hpp"
#include "lowvar/finance/pricing/aiming.hpp"
#include "lowvar/finance/pricing/likeness_search.hpp"
#include "lowvar/finance/pricing/tail_hedge.hpp"
#include "lowvar/finance/pricing/valuation.hpp"
#include "lowvar/formulas/conditioning/conditioning.hpp"
#include "lowvar/formulas/conditioning/ranges.hpp"

namespace lowvar::detail {

LOWVAR_INLINE Symbols Valued::varying() const {
  Symbols all{value};
  for (const Control& control : controls) all.push_back(control.value);
  for (const Opaque& part : opaque) all.insert(all.end(), part.prices.begin(), part.prices.end());
  return all;
}

LOWVAR_INLINE void Valued::replace_varying(Symbols::const_iterator& next) {
  value = *next++;
  for (Control& control : controls) control.value = *next++;
  for (Opaque& part : opaque) {
    for (Symbol& price : part.prices) price = *next++;
  }
}

LOWVAR_INLINE Valuation::Valuation(Setting made, const finance::PriceOptions& options,
                                   const Consent& consent)
    : setting(std::move(made)), draws(setting.plain_draws) {
  for (Claim& claim : setting.book.claims) {
    claims.push_back(claim.offers.empty() ? discounted(claim) : exercised(claim, options.threads));
  }
  Symbols values = all_values();
  signature = Graph(values).signature();
  if (options.controls && setting.dynamics->log_forwards.size() > 0) add_controls();
  if (consent) unsmoothed = setting.on_log_prices(all_values());
  const bool adapts = static_cast<bool>(impl(options.adapt));
  // Smoothing cannot reach a far strike by the first step of a forward path, nor on every date.
  const bool weak = setting.dynamics->dim() > 1 && (options.construction == Construction::forward ||
                                                    any_price_triggers(setting.book.claims));
  const bool aims = options.drift_shift && !adapts;
  if (aims && weak) aim(values);
  std::optional<Loadings> along;
  if (options.smooth && !draws.shifted() && Loadings::exist(*setting.dynamics)) {
    smooth(along.emplace(setting), consent);
  }
  if (aims && !weak && !any_smoothed()) aim(values);
  settle(along);
  if (!adapts && !all_exact() &&
      !impl(options.sampler)->traits(setting.dynamics->dim()).independent) {
    even_out();
  }
}

LOWVAR_INLINE bool Valuation::any_smoothed() const {
  return std::any_of(claims.begin(), claims.end(), std::mem_fn(&Valued::smoothed));
}

LOWVAR_INLINE bool Valuation::all_exact() const {
  return std::all_of(claims.begin(), claims.end(), std::mem_fn(&Valued::exact));
}

LOWVAR_INLINE bool Valuation::any_opaque() const {
  return std::any_of(claims.begin(), claims.end(), [](const auto& c) { return !c.opaque.empty(); });
}

LOWVAR_INLINE Valued Valuation::exercised(Claim& claim, int threads) {
  const auto rule = std::make_shared<const ExerciseRule>(claim.offers, setting, threads);
  claim.payments = rule->payments();
  Valued valued = discounted(claim);
  valued.bias = DualBounds(rule, *setting.dynamics, setting).rough_gap(setting);
  if (setting.asked.derivatives && Graph(amounts_of(claim.offers)).jumps().empty()) {
    const ExerciseRule rival = ExerciseRule::rival(claim.offers, setting, threads);
    valued.lead = setting.on_log_prices({valued.value - worth(rival.payments())})[0];
  }
  return valued;
}

LOWVAR_INLINE void Valuation::even_out() {
  constexpr Index few = 3;  // variables
  const bool integrated = draws.leading == Draws::Leading::integrated;
  const Index drawn = setting.dynamics->dim() - (integrated ? 1 : 0);
  if (integrated && control_count() > 0 && drawn > 0) draws.widened = 1;
  if (setting.dynamics->lognormal() != nullptr || drawn > few || drawn == 0) return;
  draws.widened = drawn;
  draws.width = 1 + 0.5 / real(drawn);
  draws.blurred = drawn == 1 && draws.leading == Draws::Leading::in_path;
}

LOWVAR_INLINE Symbol Valuation::worth(const std::vector<Payment>& payments) {
  Symbol total = 0;
  for (const Payment& p : payments) total += setting.known.discount(p.time) * p.amount;
  return total;
}

LOWVAR_INLINE Valued Valuation::discounted(const Claim& claim) {
  Valued valued{worth(claim.payments)};
  for (const OpaquePayment& p : claim.opaque) {
    valued.opaque.push_back({p.amount, setting.known.discount(p.time), p.prices});
  }
  const Graph graph({valued.value});
  const Indices prices = graph.inputs();
  const auto last = std::max_element(prices.begin(), prices.end(), [&](Index a, Index b) {
    return setting.column(graph[a].slot) < setting.column(graph[b].slot);
  });
  valued.exact = claim.opaque.empty() && (prices.empty() || is_certain(graph, *last));
  return valued;
}

LOWVAR_INLINE Symbols Valuation::all_values() const {
  Symbols values(claims.size());
  std::transform(claims.begin(), claims.end(), values.begin(), std::mem_fn(&Valued::value));
  return values;
}

LOWVAR_INLINE void Valuation::add_controls() {
  std::size_t most = 0;
  for (Index k = 0; k < length(claims); ++k) {
    const Claim& claim = setting.book.claims[k];
    Valued& valued = claims[k];
    const Symbol hedged = with_tail_hedged(valued.value, setting);
    const Symbol like = claim.offers.empty() ? valued.value : claim.offers.back().amount;
    for (Likeness likeness : claim.likeness ? std::vector<Likeness>{*claim.likeness}
                                            : LikenessSearch(like, setting).found) {
      if (likeness.option && !same(hedged, valued.value)) likeness.option->sign = -1;
      valued.controls.push_back(control_for(likeness, claim.last_time(), setting));
    }
    if (claim.likeness && claim.likeness->itself && valued.controls[0].error > 0) {
      valued.known = same(hedged, valued.value)
                         ? valued.controls[0]
                         : control_for(*claim.likeness, claim.last_time(), setting);
      valued.exact = true;
    }
    valued.value = hedged;
    most = std::max(most, valued.controls.size());
  }
  for (Valued& valued : claims) valued.controls.resize(most);
}

LOWVAR_INLINE void Valuation::aim(const Symbols& values) {
  const std::optional<Symbol> underlying = underlying_to_aim_at(setting);
  const std::vector<Claim>& all = setting.book.claims;
  if (underlying) draws.drift = Aiming(values, *underlying, setting).drift(all);
  if (!draws.shifted()) return;
  // Seen from shifted paths, the underlying itself has a huge variance.
  const auto is_option = [this](const Claim& c) { return prices_option(*c.likeness, setting); };
  if (std::all_of(all.begin(), all.end(), is_option)) return;
  for (Valued& valued : claims) valued.controls.clear();
}

LOWVAR_INLINE void Valuation::smooth(const Loadings& along, const Consent& consent) {
  // Each piece costs about what a price on a date does, and a jump's removal repays several.
  const Index most_pieces = 6 * setting.dynamics->prices + 64;
  loadings = along.typical();
  Conditioning conditioning(
      all_varying(),
      [&](Index slot) {
        const Index j = setting.column(slot);
        return Piece{1, setting.input(j), along(j)};
      },
      [&](const Symbol& slope) { return along.sign_of(slope); }, most_pieces);
  for (Index k = 0, first = 0; k < length(claims); first += length(claims[k++].varying())) {
    Valued& valued = claims[k];
    if (!valued.opaque.empty() || (consent && !consent(unsmoothed[k], loadings, setting))) {
      continue;
    }
    Symbols means;
    while (length(means) <= length(valued.controls)) {
      const std::optional<Symbol> mean = conditioning.mean(first + length(means));
      if (!mean) break;
      means.push_back(*mean);
    }
    valued.smoothed = length(means) > length(valued.controls);
    auto next = means.cbegin();
    if (valued.smoothed) valued.replace_varying(next);
  }
}

LOWVAR_INLINE Symbols Valuation::all_varying() const {
  Symbols all;
  for (const Valued& valued : claims) {
    const Symbols own = valued.smoothed ? Symbols() : valued.varying();
    all.insert(all.end(), own.begin(), own.end());
  }
  return all;
}

LOWVAR_INLINE void Valuation::settle(const std::optional<Loadings>& along) {
  const Symbols rest = all_varying();
  if (any_smoothed()) {
    draws.leading = rest.empty() ? Draws::Leading::integrated : Draws::Leading::apart;
  }
  const Symbols run =
      !any_smoothed() ? setting.on_log_prices(rest) : Graph(rest).with_inputs([&](Index slot) {
        const Index j = setting.column(slot);
        const Symbol z = setting.input(setting.dynamics->columns);
        return exp(multiply_add(z, along.value()(j), setting.input(j)));
      });
  auto next = run.cbegin();
  for (Valued& valued : claims) {
    if (!valued.smoothed) valued.replace_varying(next);
    valued.exact = valued.exact || is_exact(valued);
  }
}

LOWVAR_INLINE bool Valuation::is_exact(const Valued& valued) {
  if (!valued.controls.empty() && same(valued.value, valued.controls[0].value) &&
      valued.opaque.empty()) {
    return true;
  }
  const Graph graph(valued.opaque.empty() ? Symbols{valued.value} : valued.varying());
  const Dynamics& dynamics = *setting.dynamics;
  const Indices inputs = graph.inputs();
  return std::all_of(inputs.begin(), inputs.end(), [&](Index k) {
    const Index j = graph[k].slot;
    if (j == dynamics.columns) return false;
    if (dynamics.lognormal() == nullptr) return is_steady(j);
    return (valued.smoothed ? loadings[j] * loadings[j] : 0) >= (1 - 1e-10) * dynamics.variances[j];
  });
}

LOWVAR_INLINE bool Valuation::is_steady(Index column) {
  constexpr double wilder = 4;
  constexpr double rounding = 1e-13;
  if (setting.dynamics->variances.size() == 0) {
    return false;
  }  // such paths may break a user's model
  if (wild_.size() == 0) {
    wild_ = setting.dynamics->log_prices(wilder * draws.pilot().leftCols(setting.dynamics->dim()));
  }
  const auto x = wild_.col(column);
  return (column < setting.dynamics->prices || column >= setting.dynamics->observed) &&
         x.maxCoeff() - x.minCoeff() < rounding;
}

}  // namespace lowvar::detail
