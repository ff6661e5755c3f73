// The plan for valuing a book: which controls it gets, what is smoothed, and how paths are drawn.
#pragma once

#include "lowvar/finance/pricing/aiming.hpp"
#include "lowvar/finance/pricing/likeness_search.hpp"
#include "lowvar/finance/pricing/options.hpp"
#include "lowvar/finance/pricing/tail_hedge.hpp"
#include "lowvar/formulas/conditioning.hpp"
#include "lowvar/formulas/ranges.hpp"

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

  /// Those of its symbols that depend on the path.
  Symbols varying() const {
    Symbols all{value};
    for (const Control& control : controls) all.push_back(control.value);
    for (const Opaque& part : opaque) all.insert(all.end(), part.prices.begin(), part.prices.end());
    return all;
  }
  void replace_varying(Symbols::const_iterator& next) {
    value = *next++;
    for (Control& control : controls) control.value = *next++;
    for (Opaque& part : opaque) {
      for (Symbol& price : part.prices) price = *next++;
    }
  }
};

class Valuation {
 public:
  /// Whether a value may be smoothed along a move of the log prices.
  using Consent = std::function<bool(const Symbol& value, const Vector& move, Setting&)>;

  Valuation(const std::vector<finance::Product>& products, const AnyModel& model,
            const finance::PriceOptions& options, const Consent& consent = nullptr)
      : setting(products, model, options.construction), draws(setting.plain_draws) {
    for (const Claim& claim : setting.book.claims) claims.push_back(discounted(claim));
    Symbols values = all_values();
    signature = Graph(values).signature();
    if (options.controls && setting.dynamics->log_forwards.size() > 0) add_controls();
    if (consent) unsmoothed = setting.on_log_prices(all_values());
    const bool adapts = impl(options.adapt).has_value();
    // Smoothing cannot reach a far strike by the first step of a forward path, nor on every date.
    const bool weak =
        setting.dynamics->dim() > 1 &&
        (options.construction == Construction::forward || any_price_triggers(setting.book.claims));
    const bool aims = options.drift_shift && !adapts;
    if (aims && weak) aim(values);
    if (options.smooth && !draws.shifted()) smooth(consent);
    if (aims && !weak && !any_smoothed()) aim(values);
    settle();
    draws.widened = draws.leading == Draws::Leading::integrated && control_count() > 0 && !adapts &&
                    !all_exact() && setting.dynamics->dim() > 1 &&
                    !impl(options.sampler)->traits(setting.dynamics->dim()).independent;
  }

  Index control_count() const { return length(claims[0].controls); }
  bool any_smoothed() const {
    return std::any_of(claims.begin(), claims.end(), std::mem_fn(&Valued::smoothed));
  }
  bool all_exact() const {
    return std::all_of(claims.begin(), claims.end(), std::mem_fn(&Valued::exact));
  }
  bool any_opaque() const {
    return std::any_of(claims.begin(), claims.end(),
                       [](const auto& c) { return !c.opaque.empty(); });
  }

  Setting setting;
  Draws draws;
  std::vector<Valued> claims;  // as they are run
  Symbols unsmoothed;          // their values on plain paths, if there is a Consent
  Vector loadings;             // of the log prices on the leading variable, if any is smoothed
  Vector signature;

 private:
  Valued discounted(const Claim& claim) {
    Valued valued{0};
    for (const Payment& p : claim.payments) {
      valued.value += setting.known.discount(p.time) * p.amount;
    }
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

  Symbols all_values() const {
    Symbols values(claims.size());
    std::transform(claims.begin(), claims.end(), values.begin(), std::mem_fn(&Valued::value));
    return values;
  }

  /// Every claim gets the same number, some of which may be 0.
  void add_controls() {
    std::size_t most = 0;
    for (Index k = 0; k < length(claims); ++k) {
      const Claim& claim = setting.book.claims[k];
      Valued& valued = claims[k];
      const Symbol hedged = with_tail_hedged(valued.value, setting);
      for (Likeness likeness : claim.likeness ? std::vector<Likeness>{*claim.likeness}
                                              : LikenessSearch(valued.value, setting).found) {
        if (likeness.option && !same(hedged, valued.value)) likeness.option->sign = -1;
        valued.controls.push_back(control_for(likeness, claim.last_time(), setting));
      }
      valued.value = hedged;
      most = std::max(most, valued.controls.size());
    }
    for (Valued& valued : claims) valued.controls.resize(most);
  }

  void aim(const Symbols& values) {
    const std::optional<Symbol> underlying = underlying_to_aim_at(setting);
    const std::vector<Claim>& all = setting.book.claims;
    if (underlying) draws.drift = Aiming(values, *underlying, setting).drift(all);
    if (!draws.shifted()) return;
    // Seen from shifted paths, the underlying itself has a huge variance.
    const auto is_option = [this](const Claim& c) { return prices_option(*c.likeness, setting); };
    if (std::all_of(all.begin(), all.end(), is_option)) return;
    for (Valued& valued : claims) valued.controls.clear();
  }

  Symbol loading(Index column) {
    KnownNumbers& known = setting.known;
    return known.log_price(response_, column) - known.log_price(still_, column);
  }

  void smooth(const Consent& consent) {
    // Each piece costs about what a price on a date does, and a jump's removal repays several.
    const Index most_pieces = 6 * setting.dynamics->prices + 64;
    if (setting.dynamics->lognormal() == nullptr) return;
    still_ = setting.known.still_path();
    response_ = setting.known.path(draws.response());
    const Dynamics& dynamics = *setting.dynamics;
    loadings = (dynamics.log_prices(draws.response()) - dynamics.log_prices(0 * draws.response()))
                   .transpose();
    Conditioning conditioning(
        all_varying(),
        [this](Index slot) {
          const Index j = setting.column(slot);
          return Piece{1, setting.input(j), loading(j)};
        },
        most_pieces);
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

  /// Of the claims that are still in the book's symbols.
  Symbols all_varying() const {
    Symbols all;
    for (const Valued& valued : claims) {
      const Symbols own = valued.smoothed ? Symbols() : valued.varying();
      all.insert(all.end(), own.begin(), own.end());
    }
    return all;
  }

  /// Puts the claims that were not smoothed on the log prices, and finds which are exact.
  void settle() {
    const Symbols rest = all_varying();
    if (any_smoothed()) {
      draws.leading = rest.empty() ? Draws::Leading::integrated : Draws::Leading::apart;
    }
    const Symbols run =
        !any_smoothed() ? setting.on_log_prices(rest) : Graph(rest).with_inputs([this](Index slot) {
          const Index j = setting.column(slot);
          const Symbol z = setting.input(setting.dynamics->prices);
          return exp(multiply_add(z, loading(j), setting.input(j)));
        });
    auto next = run.cbegin();
    for (Valued& valued : claims) {
      if (!valued.smoothed) valued.replace_varying(next);
      valued.exact = valued.exact || is_exact(valued);
    }
  }

  bool is_exact(const Valued& valued) const {
    if (!valued.controls.empty() && same(valued.value, valued.controls[0].value) &&
        valued.opaque.empty()) {
      return true;
    }
    const Graph graph(valued.opaque.empty() ? Symbols{valued.value} : valued.varying());
    const Lognormal* law = setting.dynamics->lognormal();
    const Indices inputs = graph.inputs();
    return std::all_of(inputs.begin(), inputs.end(), [&](Index k) {
      const Index j = graph[k].slot;
      if (law == nullptr || j == setting.dynamics->prices) return false;
      return (valued.smoothed ? loadings[j] * loadings[j] : 0) >= (1 - 1e-10) * law->variances()[j];
    });
  }

  Index still_ = 0, response_ = 0;  // fixed paths
};

}  // namespace lowvar::detail
