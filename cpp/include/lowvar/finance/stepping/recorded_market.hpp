// A market's parameters as symbols.
#pragma once

#include "lowvar/finance/stepping/flat_interval.hpp"
#include "lowvar/finance/stepping/recorded_jumps.hpp"

namespace lowvar::detail {

class RecordedAsset {
 public:
  /// `share` is the amount divided by the ex-dividend forward.
  struct Dividend {
    double time;
    Symbol share;
  };

  RecordedAsset(const Asset& asset, RecordedCurve rate, ModelRecorder& recorder)
      : proportional_dividends(asset.proportional_dividends),
        rate_(std::move(rate)),
        dividend_(recorder.curve("dividend", asset.dividend)) {
    Symbol left = recorder.number("spot");
    Asset now{impl(left).value(), dividend_.shape, {}, {}};
    logs_left_.push_back(log(left));
    if (asset.jumps) jumps.emplace(recorder);
    for (const auto& [time, given] : asset.cash_dividends) {
      const Symbol amount = recorder.number("cash_dividends");
      const Symbol present_value = amount * exp(-carry(time));
      now.cash_dividends[time] = impl(amount).value();
      left -= present_value;
      logs_left_.push_back(log(left));
      dividends.push_back({time, present_value / left});
    }
    now.check(rate_.shape);
  }

  /// Net of the cash dividends up to the time `paid`.
  Symbol log_forward(double time, double paid) const {
    const auto count = std::count_if(dividends.begin(), dividends.end(),
                                     [&](const Dividend& d) { return d.time <= paid + same_time; });
    return logs_left_[count] + carry(time);
  }

  /// Appends the times at which the log forward changes slope.
  void add_knots(std::vector<double>& times) const {
    for (const Vector* own : {&rate_.shape.times(), &dividend_.shape.times()}) {
      times.insert(times.end(), own->begin(), own->end() - 1);
    }
  }

  std::optional<RecordedJumps> jumps;
  std::vector<Dividend> dividends;
  bool proportional_dividends;

 private:
  Symbol carry(double time) const { return rate_.integral(0, time) - dividend_.integral(0, time); }

  RecordedCurve rate_, dividend_;
  Symbols logs_left_;  // log(spot - present value of the first k dividends)
};

class RecordedMarket {
 public:
  /// `market` gives the structure, and `recorder` the parameter values.
  RecordedMarket(const Market& market, ModelRecorder& recorder)
      : rate(recorder.curve("rate", market.rate)) {
    for (const Asset& asset : market.assets) {
      const auto& jumps = assets.emplace_back(asset, rate, recorder).jumps;
      if (!jumps) continue;
      for (const Index k : jumps->on_boundary()) on_boundary.push_back(k);
    }
    if (size() > 1) record_root(market, recorder);
  }

  Index size() const { return length(assets); }
  /// An entry of the correlation matrix's root.
  const Symbol& root(Index asset, Index factor) const { return root_[factor * size() + asset]; }

  /// The increment of each asset's Brownian motion.
  Symbols correlated(const RecordedNoise& noise, double from, double to) const {
    Symbols changes(size());
    for (Index f = 0; f < noise.shape.factors; ++f) {
      const Symbol change = noise.change(from, to, f);
      for (Index a = 0; a < size(); ++a) changes[a] = multiply_add(change, root(a, f), changes[a]);
    }
    return changes;
  }

  RecordedCurve rate;
  std::vector<RecordedAsset> assets;
  Indices on_boundary;

 private:
  /// The axes are fixed, so that the paths are continuous in the parameters.
  void record_root(const Market& market, ModelRecorder& recorder) {
    const Index n = size();
    const Index count = n * (n - 1) / 2;
    const Index first = recorder.take(market.correlation_name, count);
    const auto own = std::make_shared<const CorrelationRoot>(
        from_pairs(recorder.values().segment(first, count), n), leading_axes(market.correlation));
    const Index slot = recorder.derive(
        own->root.reshaped(), [=](const ConstVectorRef& root_bar, VectorRef parameters_bar) {
          parameters_bar.segment(first, count) +=
              upper_pairs(own->pairs_adjoint(root_bar.reshaped(n, n)));
        });
    root_.resize(n * n);
    for (Index k = 0; k < n * n; ++k) root_[k] = recorder.at(slot + k);
    const Vector outside = own->outside_range.cast<double>();
    const Vector singular = upper_pairs(outside * outside.transpose());
    for (Index k = 0; k < count; ++k) {
      if (singular[k] > 0) on_boundary.push_back(first + k);
    }
  }

  Symbols root_{Symbol(1)};
};

}  // namespace lowvar::detail
