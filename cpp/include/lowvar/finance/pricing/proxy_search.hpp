// Finds control variates for a user's contract: the assets, and options struck at its thresholds.
#pragma once

#include <set>

#include "lowvar/finance/pricing/controls.hpp"

namespace lowvar::detail {

class ProxySearch {
 public:
  ProxySearch(const Symbol& value, Setting& setting) : setting_(setting), graph_({value}) {
    if (graph_.inputs().empty()) return;
    if (setting.dynamics->variances.size() > 0) find_levels();
    find_assets();
  }

  std::vector<Proxy> found;

 private:
  static constexpr Index max_options = 3;  // each control costs time, and a degree of freedom
  static constexpr Index max_assets = 3;   // more than this are averaged into one control
  static constexpr double farthest = 2;    // standard deviations; beyond, options seldom pay

  /// The latest dates come first, and each level is taken once for each asset.
  void find_levels() {
    Indices switches = graph_.jumps();
    const Indices kinks = graph_.kinks();
    switches.insert(switches.end(), kinks.begin(), kinks.end());
    std::sort(switches.begin(), switches.end());
    Symbols open;
    constexpr int max_tries = 256;
    for (int tries = 0; tries < max_tries && length(levels_) < max_options; ++tries) {
      if (open.empty() && switches.empty()) return;
      if (open.empty()) {
        open.push_back(graph_.difference_at(switches.back()));
        switches.pop_back();
      }
      const LinearForm gap(open.back());
      open.pop_back();
      if (gap.terms.size() == 1 && chooses_extreme(impl(gap.terms[0].of).op())) {
        for (const Index k : {0, 1}) {
          open.push_back(symbol(impl(gap.terms[0].of).operand(k)) +
                         gap.offset / gap.terms[0].weight);
        }
      } else {
        consider(gap);
      }
    }
  }

  void consider(const LinearForm& gap) {
    const auto is_price = [this](const auto& term) {
      return impl(term.of).op() == Op::input && setting_.is_price(impl(term.of).slot());
    };
    if (gap.terms.empty() || !std::all_of(gap.terms.begin(), gap.terms.end(), is_price)) return;
    if (gap.terms.size() > 1 && !setting_.dynamics->lognormal) return;
    const double unit = gap.terms[0].weight;
    Symbol underlying = 0;
    for (const LinearForm::Term& term : gap.terms) underlying += term.weight / unit * term.of;
    const Portfolio portfolio(underlying, setting_);
    const double strike = -gap.offset / unit;
    const double variance = portfolio.shares().dot(setting_.dynamics->variances);
    const double distance = std::log(strike / portfolio.size());
    if (!portfolio.all_long() || !(std::abs(distance) < farthest * std::sqrt(variance))) return;
    const Index asset = setting_.book.fixings[impl(gap.terms[0].of).slot()].asset;
    if (!levels_.emplace(gap.terms.size() > 1 ? -1 : asset, strike).second) return;
    const bool light = variance <= heavy_variance;
    found.push_back({underlying, Vanilla{strike, distance > 0 && light ? 1.0 : -1.0}});
    if (gap.terms.size() > 1 && light && !has_sum_) found.push_back({underlying});
    has_sum_ = has_sum_ || gap.terms.size() > 1;
  }

  /// Each asset at its last fixing.
  void find_assets() {
    if (has_sum_) return;
    std::map<Index, std::pair<Index, Symbol>> last;
    for (const Index k : graph_.inputs()) {
      if (!setting_.is_price(graph_[k].slot)) continue;
      const Index j = setting_.column(graph_[k].slot);
      auto& entry = last[j % setting_.assets()];
      if (j >= entry.first) entry = {j, graph_.at(k)};
    }
    const Vector& variances = setting_.dynamics->variances;
    Symbols prices;
    for (const auto& [asset, entry] : last) {
      if (variances.size() > 0 && variances[entry.first] > heavy_variance) continue;
      prices.push_back(entry.second / setting_.model.spot[asset]);
    }
    if (length(prices) > max_assets) prices = {mean(prices)};
    for (const Symbol& price : prices) found.push_back({price});
  }

  Setting& setting_;
  Graph graph_;
  std::set<std::pair<Index, double>> levels_;
  bool has_sum_ = false;
};

}  // namespace lowvar::detail
