#pragma once

#include "lowvar/finance/exercise/dual.hpp"
#include "lowvar/finance/pricing/loadings.hpp"
#include "lowvar/finance/pricing/optimal_drift.hpp"
#include "lowvar/finance/pricing/proxy_search.hpp"
#include "lowvar/finance/pricing/valuation.hpp"
#include "lowvar/formulas/conditioning/conditioning.hpp"
#include "lowvar/formulas/conditioning/ranges.hpp"

namespace lowvar::detail {

LOWVAR_INLINE Symbols Valued::varying() const {
  Symbols all{value};
  for (const Control& control : controls) all.push_back(control.value);
  for (const BlackBox& part : black_box) {
    all.insert(all.end(), part.prices.begin(), part.prices.end());
  }
  return all;
}

LOWVAR_INLINE void Valued::replace_varying(Symbols::const_iterator& next) {
  value = *next++;
  for (Control& control : controls) control.value = *next++;
  for (BlackBox& part : black_box) {
    for (Symbol& price : part.prices) price = *next++;
  }
}

LOWVAR_INLINE Valuation::Valuation(Setting made, const finance::PriceOptions& options,
                                   const Predicate& allowed)
    : setting(std::move(made)), draws(setting.plain_draws) {
  for (Claim& claim : setting.book.claims) {
    claims.push_back(claim.exercise_dates.empty() ? discounted(claim)
                                                  : exercised(claim, options.threads));
  }
  Symbols values = all_values();
  signature = Graph(values).signature();
  if (options.controls && setting.dynamics->log_forwards.size() > 0) add_controls();
  if (allowed) plain_values = setting.on_log_prices(all_values());
  const bool adapts = static_cast<bool>(impl(options.adapt));
  // Preintegration helps little with a far strike under the forward construction, or in a lookback.
  const bool weak = setting.dynamics->dim() > 1 && (options.construction == Construction::forward ||
                                                    any_price_triggers(setting.book.claims));
  const bool shifts = options.drift_shift && !adapts;
  if (shifts && weak) shift_drift(values);
  std::optional<Loadings> along;
  const bool has_loadings = setting.dynamics->lognormal || setting.dynamics->loadings;
  if (options.smooth && !draws.shifted() && has_loadings) {
    preintegrate(along.emplace(setting), allowed);
  }
  if (shifts && !weak && !any_preintegrated()) shift_drift(values);
  finalize(along ? &*along : nullptr);
  if (!adapts && !all_exact() &&
      !impl(options.sampler)->traits(setting.dynamics->dim()).independent) {
    reduce_skewness();
  }
}

LOWVAR_INLINE bool Valuation::any_preintegrated() const {
  return std::any_of(claims.begin(), claims.end(), std::mem_fn(&Valued::preintegrated));
}

LOWVAR_INLINE bool Valuation::all_exact() const {
  return std::all_of(claims.begin(), claims.end(), std::mem_fn(&Valued::exact));
}

LOWVAR_INLINE bool Valuation::any_black_box() const {
  return std::any_of(claims.begin(), claims.end(),
                     [](const auto& c) { return !c.black_box.empty(); });
}

LOWVAR_INLINE Valued Valuation::exercised(Claim& claim, int threads) {
  const auto policy =
      std::make_shared<const ExercisePolicy>(claim.exercise_dates, setting, threads);
  claim.payments = policy->payments();
  Valued valued = discounted(claim);
  valued.exercise_gap = DualBounds(policy, *setting.dynamics, setting).duality_gap(setting);
  if (setting.request.derivatives && Graph(amounts_of(claim.exercise_dates)).jumps().empty()) {
    const auto other = ExercisePolicy::alternative(claim.exercise_dates, setting, threads);
    valued.policy_gap = setting.on_log_prices({valued.value - present_value(other.payments())})[0];
  }
  return valued;
}

LOWVAR_INLINE void Valuation::reduce_skewness() {
  constexpr Index few = 3;  // variables
  const bool integrated = draws.leading == Draws::Leading::integrated;
  const Index drawn = setting.dynamics->dim() - (integrated ? 1 : 0);
  if (integrated && control_count() > 0 && drawn > 0) draws.widened = 1;
  if (setting.dynamics->lognormal || drawn > few || drawn == 0) return;
  draws.widened = drawn;
  draws.width = 1 + 0.5 / real(drawn);
  draws.jittered = drawn == 1 && draws.leading == Draws::Leading::in_path;
}

LOWVAR_INLINE Symbol Valuation::present_value(const std::vector<Payment>& payments) {
  Symbol total = 0;
  for (const Payment& p : payments) total += setting.known.discount(p.time) * p.amount;
  return total;
}

LOWVAR_INLINE Valued Valuation::discounted(const Claim& claim) {
  Valued valued{present_value(claim.payments)};
  for (const BlackBoxPayment& p : claim.black_box) {
    valued.black_box.push_back({p.amount, setting.known.discount(p.time), p.prices});
  }
  const Graph graph({valued.value});
  const Indices prices = graph.inputs();
  const auto last = std::max_element(prices.begin(), prices.end(), [&](Index a, Index b) {
    return setting.column(graph[a].slot) < setting.column(graph[b].slot);
  });
  valued.exact = claim.black_box.empty() && (prices.empty() || is_constant(graph, *last));
  return valued;
}

LOWVAR_INLINE Symbols Valuation::all_values() const {
  return map_vector(claims, std::mem_fn(&Valued::value));
}

LOWVAR_INLINE void Valuation::add_controls() {
  std::size_t most = 0;
  for (Index k = 0; k < length(claims); ++k) {
    const Claim& claim = setting.book.claims[k];
    Valued& valued = claims[k];
    const Symbol reduced = by_put_call_parity(valued.value, setting);
    const Symbol like =
        claim.exercise_dates.empty() ? valued.value : claim.exercise_dates.back().amount;
    for (Proxy proxy :
         claim.proxy ? std::vector<Proxy>{*claim.proxy} : ProxySearch(like, setting).found) {
      if (proxy.option && !same(reduced, valued.value)) proxy.option->sign = -1;
      valued.controls.push_back(control_for(proxy, claim.last_time(), setting));
    }
    if (claim.proxy && claim.proxy->is_contract && valued.controls[0].error > 0) {
      valued.known = same(reduced, valued.value)
                         ? valued.controls[0]
                         : control_for(*claim.proxy, claim.last_time(), setting);
      valued.exact = true;
    }
    valued.value = reduced;
    most = std::max(most, valued.controls.size());
  }
  for (Valued& valued : claims) valued.controls.resize(most);
}

LOWVAR_INLINE void Valuation::shift_drift(const Symbols& values) {
  const std::optional<Symbol> underlying = common_underlying(setting);
  const std::vector<Claim>& all = setting.book.claims;
  if (underlying) draws.drift = OptimalDrift(values, *underlying, setting).drift(all);
  if (!draws.shifted()) return;
  // Under the shifted measure, the weighted underlying has a huge variance.
  const auto is_option = [this](const Claim& c) { return prices_option(*c.proxy, setting); };
  if (std::all_of(all.begin(), all.end(), is_option)) return;
  for (Valued& valued : claims) valued.controls.clear();
}

LOWVAR_INLINE void Valuation::preintegrate(const Loadings& along, const Predicate& allowed) {
  // A piece costs about as much as one simulated price, and removing a jump is worth several.
  const Index max_pieces = 6 * setting.dynamics->prices + 64;
  loadings = along.typical();
  Conditioning conditioning(
      all_varying(),
      [&](Index slot) {
        const Index j = setting.column(slot);
        return Piece{1, setting.input(j), along(j)};
      },
      [&](const Symbol& slope) { return along.sign_of(slope); }, max_pieces);
  for (Index k = 0, first = 0; k < length(claims); first += length(claims[k++].varying())) {
    Valued& valued = claims[k];
    if (!valued.black_box.empty() || (allowed && !allowed(plain_values[k], loadings, setting))) {
      continue;
    }
    Symbols means;
    while (length(means) <= length(valued.controls)) {
      const std::optional<Symbol> mean = conditioning.mean(first + length(means));
      if (!mean) break;
      means.push_back(*mean);
    }
    valued.preintegrated = length(means) > length(valued.controls);
    auto next = means.cbegin();
    if (valued.preintegrated) valued.replace_varying(next);
  }
}

LOWVAR_INLINE Symbols Valuation::all_varying() const {
  Symbols all;
  for (const Valued& valued : claims) {
    const Symbols own = valued.preintegrated ? Symbols() : valued.varying();
    all.insert(all.end(), own.begin(), own.end());
  }
  return all;
}

LOWVAR_INLINE void Valuation::finalize(const Loadings* along) {
  const Symbols rest = all_varying();
  if (any_preintegrated()) {
    draws.leading = rest.empty() ? Draws::Leading::integrated : Draws::Leading::separate;
  }
  const Symbols run =
      !any_preintegrated() ? setting.on_log_prices(rest) : Graph(rest).with_inputs([&](Index slot) {
        const Index j = setting.column(slot);
        const Symbol z = setting.input(setting.dynamics->columns);
        return exp(multiply_add(z, (*along)(j), setting.input(j)));
      });
  auto next = run.cbegin();
  for (Valued& valued : claims) {
    if (!valued.preintegrated) valued.replace_varying(next);
    valued.exact = valued.exact || is_exact(valued);
  }
}

LOWVAR_INLINE bool Valuation::is_exact(const Valued& valued) {
  if (!valued.controls.empty() && same(valued.value, valued.controls[0].value) &&
      valued.black_box.empty()) {
    return true;
  }
  const Graph graph(valued.black_box.empty() ? Symbols{valued.value} : valued.varying());
  const Dynamics& dynamics = *setting.dynamics;
  const Indices inputs = graph.inputs();
  return std::all_of(inputs.begin(), inputs.end(), [&](Index k) {
    const Index j = graph[k].slot;
    if (j == dynamics.columns) return false;
    if (!dynamics.lognormal) return is_deterministic(j);
    return (valued.preintegrated ? loadings[j] * loadings[j] : 0) >=
           (1 - 1e-10) * dynamics.variances[j];
  });
}

LOWVAR_INLINE bool Valuation::is_deterministic(Index column) {
  constexpr double stress = 4;
  constexpr double rounding = 1e-13;
  // Such paths might make a user's model throw.
  if (setting.dynamics->variances.size() == 0) return false;
  if (stressed_.size() == 0) {
    stressed_ =
        setting.dynamics->log_prices(stress * draws.pilot().leftCols(setting.dynamics->dim()));
  }
  const auto x = stressed_.col(column);
  return (column < setting.dynamics->prices || column >= setting.dynamics->observed) &&
         x.maxCoeff() - x.minCoeff() < rounding;
}

}  // namespace lowvar::detail
