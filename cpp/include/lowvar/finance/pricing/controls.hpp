// Control variates for a claim, with their known means.
#pragma once

#include <set>

#include "lowvar/finance/pricing/setting.hpp"

namespace lowvar::detail {

struct Control {
  Symbol value = 0, mean = 0;
};

/// Above this variance of its logarithm, a price is too skewed to be averaged well.
inline constexpr double heavy_variance = 1;

/// A linear function of the prices, seen through the forwards.
class Portfolio {
 public:
  Portfolio(const Symbol& underlying, const Setting& setting)
      : form_(underlying), shares_(Vector::Zero(setting.dynamics->prices)) {
    for (const LinearForm::Term& term : form_.terms) {
      const Index j = setting.column(impl(term.of).slot());
      shares_[j] = term.weight * std::exp(setting.dynamics->log_forwards[j]);
    }
    size_ = shares_.lpNorm<1>();
    if (size_ > 0) shares_ /= size_;
  }

  /// Each price's share of the forward value.
  const Vector& shares() const { return shares_; }
  bool all_long() const { return size_ > 0 && shares_.minCoeff() >= 0; }
  double offset() const { return form_.offset; }
  double size() const { return size_; }

  Symbol forward(Setting& setting) const {
    Symbol total = form_.offset;
    for (const LinearForm::Term& term : form_.terms) {
      total += term.weight * setting.known.forward(setting.column(impl(term.of).slot()));
    }
    return total;
  }

  /// The option on its geometric twin, size * product of (price / forward)^share, which has Black's
  /// price if the model is lognormal.
  Control twin_option(const Vanilla& option, Setting& setting) const {
    KnownNumbers& known = setting.known;
    const Index still = known.still_path();
    const Index moved = known.path(setting.dynamics->lognormal()->path_towards(shares_));
    const double level = std::log(size_) - shares_.dot(setting.dynamics->log_forwards);
    Symbol log_twin = level;
    Symbol centre = level;
    Symbol deviation = 0;
    for (const LinearForm::Term& term : form_.terms) {
      const Index j = setting.column(impl(term.of).slot());
      log_twin = multiply_add(log(term.of), shares_[j], log_twin);
      centre += shares_[j] * known.log_price(still, j);
      deviation += shares_[j] * (known.log_price(moved, j) - known.log_price(still, j));
    }
    const LinearForm::Term& first = form_.terms[0];
    const Vanilla net{option.strike - form_.offset, option.sign};
    return {net.on(form_.terms.size() == 1 ? first.weight * first.of : exp(log_twin)),
            black(net, centre, deviation)};
  }

 private:
  static Symbol black(const Vanilla& option, const Symbol& centre, const Symbol& deviation) {
    const Symbol forward = exp(centre + deviation * deviation / 2);
    if (option.strike <= 0 || impl(deviation).value() <= 0) return option.on(forward);
    const Symbol d = (centre - std::log(option.strike)) / deviation;
    return option.sign * (forward * normal_cdf(option.sign * (d + deviation)) -
                          option.strike * normal_cdf(option.sign * d));
  }

  LinearForm form_;
  Vector shares_;
  double size_;
};

inline bool prices_option(const Likeness& likeness, const Setting& setting) {
  return likeness.option && setting.dynamics->lognormal() != nullptr &&
         Portfolio(likeness.underlying, setting).all_long();
}

/// Discounted from `time`, so that its coefficient is near 1.
inline Control control_for(const Likeness& likeness, double time, Setting& setting) {
  const Portfolio portfolio(likeness.underlying, setting);
  const Control control = prices_option(likeness, setting)
                              ? portfolio.twin_option(likeness.option.value(), setting)
                              : Control{likeness.underlying, portfolio.forward(setting)};
  const Symbol discount = setting.known.discount(time);
  return {discount * control.value, discount * control.mean};
}

/// Finds what a value is like: the assets, and options at the levels that it compares prices with.
class LikenessSearch {
 public:
  LikenessSearch(const Symbol& value, Setting& setting) : setting_(setting), graph_({value}) {
    if (graph_.inputs().empty()) return;
    if (setting.dynamics->lognormal() != nullptr) find_levels();
    find_assets();
  }

  std::vector<Likeness> found;

 private:
  static constexpr Index most_options = 3;  // each control costs time, and a degree of freedom
  static constexpr Index most_assets = 3;   // more are taken together
  static constexpr double farthest = 2;     // deviations; farther options pay too seldom to fit

  /// The latest dates come first, and each level is taken once for each asset.
  void find_levels() {
    Indices switches = graph_.jumps();
    const Indices kinks = graph_.kinks();
    switches.insert(switches.end(), kinks.begin(), kinks.end());
    std::sort(switches.begin(), switches.end());
    Symbols open;
    constexpr int most_tries = 256;
    for (int tries = 0; tries < most_tries && length(levels_) < most_options; ++tries) {
      if (open.empty() && switches.empty()) return;
      if (open.empty()) {
        open.push_back(graph_.gap_at(switches.back()));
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
    const auto is_price = [](const auto& term) { return impl(term.of).op() == Op::input; };
    if (gap.terms.empty() || !std::all_of(gap.terms.begin(), gap.terms.end(), is_price)) return;
    const double unit = gap.terms[0].weight;
    Symbol underlying = 0;
    for (const LinearForm::Term& term : gap.terms) underlying += term.weight / unit * term.of;
    const Portfolio portfolio(underlying, setting_);
    const double strike = -gap.offset / unit;
    const double variance = portfolio.shares().dot(setting_.dynamics->lognormal()->variances());
    const double distance = std::log(strike / portfolio.size());
    if (!portfolio.all_long() || !(std::abs(distance) < farthest * std::sqrt(variance))) return;
    const Index asset = setting_.book.fixings[impl(gap.terms[0].of).slot()].asset;
    if (!levels_.emplace(gap.terms.size() > 1 ? -1 : asset, strike).second) return;
    const bool light = variance <= heavy_variance;
    found.push_back({underlying, Vanilla{strike, distance > 0 && light ? 1.0 : -1.0}});
    if (gap.terms.size() > 1 && light && !has_sum_) found.push_back({underlying});
    has_sum_ = has_sum_ || gap.terms.size() > 1;
  }

  /// Each at the last date on which it is read.
  void find_assets() {
    if (has_sum_) return;
    std::map<Index, std::pair<Index, Symbol>> last;
    for (const Index k : graph_.inputs()) {
      const Index j = setting_.column(graph_[k].slot);
      auto& entry = last[j % setting_.assets()];
      if (j >= entry.first) entry = {j, graph_.at(k)};
    }
    const Lognormal* law = setting_.dynamics->lognormal();
    Symbols prices;
    for (const auto& [asset, entry] : last) {
      if (law != nullptr && law->variances()[entry.first] > heavy_variance) continue;
      prices.push_back(entry.second / setting_.model.spot[asset]);
    }
    if (length(prices) > most_assets) prices = {mean(prices)};
    for (const Symbol& price : prices) found.push_back({price});
  }

  Setting& setting_;
  Graph graph_;
  std::set<std::pair<Index, double>> levels_;
  bool has_sum_ = false;
};

/// Where a value grows in step with prices that are heavy-tailed, a position in those prices, less
/// its forward value. Taking it away turns a call into its put. Otherwise 0.
inline Symbol tail_hedge(const Symbol& value, Setting& setting) {
  constexpr double far_up = 12;    // in the logarithm: past any level of a contract
  constexpr double agreed = 1e-9;  // of the largest slope
  const Lognormal* law = setting.dynamics->lognormal();
  if (law == nullptr || law->variances().maxCoeff() <= heavy_variance) return 0;
  const Eigen::ArrayXd heavy = (law->variances().tail(setting.assets()).array() > heavy_variance)
                                   .cast<double>()
                                   .replicate(setting.dates.size(), 1);
  const Matrix& y = setting.pilot_log_prices();
  const Matrix raised = y.rowwise() + far_up * heavy.matrix().transpose();
  const Symbol plain = setting.on_log_prices({value})[0];
  const Matrix slopes = setting.slopes(plain, raised).array() * (-raised).array().exp();
  const Vector weights = slopes.row(0).transpose().array() * heavy;
  const double disagreement =
      ((slopes.rowwise() - weights.transpose()) * heavy.matrix().asDiagonal()).norm();
  if (!(disagreement < agreed * weights.cwiseAbs().maxCoeff())) return 0;
  const Vector values = Tape({plain}, setting.known.values())(y);
  if (!(variance_of(values - y.array().exp().matrix() * weights) < variance_of(values))) return 0;
  Symbol position = 0;
  Symbol cost = 0;
  const Graph graph({value});
  for (const Index k : graph.inputs()) {
    const Index j = setting.column(graph[k].slot);
    position += weights[j] * graph.at(k);
    cost += weights[j] * setting.known.forward(j);
  }
  return position - cost;
}

}  // namespace lowvar::detail
