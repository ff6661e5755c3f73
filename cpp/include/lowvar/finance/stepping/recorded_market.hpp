// A market's numbers as symbols.
#pragma once

#include "lowvar/finance/stepping/recorded_jumps.hpp"
#include "lowvar/finance/stepping/regime.hpp"

namespace lowvar::detail {

class RecordedAsset {
 public:
  /// A cash dividend, over the forward that it leaves.
  struct Drop {
    double time;
    Symbol share;
  };

  RecordedAsset(const Asset& asset, RecordedCurve rate, ModelRecorder& recorder)
      : rate_(std::move(rate)), dividend_(recorder.curve("dividend", asset.dividend)) {
    Symbol left = recorder.number("spot");
    Asset now{impl(left).value(), dividend_.shape, {}, {}};
    logs_left_.push_back(log(left));
    if (asset.jumps) jumps.emplace(recorder);
    for (const auto& [time, given] : asset.cash_dividends) {
      const Symbol amount = recorder.number("cash_dividends");
      const Symbol worth = amount * exp(-carry(time));
      now.cash_dividends[time] = impl(amount).value();
      left -= worth;
      logs_left_.push_back(log(left));
      drops.push_back({time, worth / left});
    }
    now.check(rate_.shape);
  }

  /// After the cash dividends up to `paid`.
  Symbol log_forward(double time, double paid) const {
    const auto count = std::count_if(drops.begin(), drops.end(),
                                     [&](const Drop& d) { return d.time <= paid + same_time; });
    return logs_left_[count] + carry(time);
  }

  /// Where the forward changes its slope.
  void add_knots(std::vector<double>& times) const {
    for (const Vector* own : {&rate_.shape.times(), &dividend_.shape.times()}) {
      times.insert(times.end(), own->begin(), own->end() - 1);
    }
  }

  std::optional<RecordedJumps> jumps;
  std::vector<Drop> drops;

 private:
  Symbol carry(double time) const { return rate_.integral(0, time) - dividend_.integral(0, time); }

  RecordedCurve rate_, dividend_;
  Symbols logs_left_;  // of the spot, less the worth of the dividends so far
};

class RecordedMarket {
 public:
  /// `market` gives the shapes, and the recorder the numbers.
  RecordedMarket(const Market& market, ModelRecorder& recorder)
      : rate(recorder.curve("rate", market.rate)) {
    for (const Asset& asset : market.assets) {
      const auto& jumps = assets.emplace_back(asset, rate, recorder).jumps;
      if (!jumps) continue;
      for (const Index k : jumps->at_edge()) at_edge.push_back(k);
    }
    if (size() > 1) record_root(market, recorder);
  }

  Index size() const { return length(assets); }
  /// How fast an asset's Brownian motion follows a factor.
  const Symbol& root(Index asset, Index factor) const { return root_[factor * size() + asset]; }

  /// The change in each asset's Brownian motion.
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
  Indices at_edge;

 private:
  /// The axes stay as they are, so that a nearby model has nearby paths.
  void record_root(const Market& market, ModelRecorder& recorder) {
    const Index n = size();
    const Index count = n * (n - 1) / 2;
    const Index first = recorder.take(market.correlation_name, count);
    const auto own = std::make_shared<const CorrelationRoot>(
        from_pairs(recorder.values().segment(first, count), n), leading_axes(market.correlation));
    const Index slot = recorder.derive(
        own->root.reshaped(), [=](const ConstVectorRef& by_root, VectorRef by_parameters) {
          by_parameters.segment(first, count) += upper_pairs(own->by_pairs(by_root.reshaped(n, n)));
        });
    root_.resize(n * n);
    for (Index k = 0; k < n * n; ++k) root_[k] = recorder.at(slot + k);
    const Vector outside = own->outside_range.cast<double>();
    const Vector stuck = upper_pairs(outside * outside.transpose());
    for (Index k = 0; k < count; ++k) {
      if (stuck[k] > 0) at_edge.push_back(first + k);
    }
  }

  Symbols root_{Symbol(1)};
};

}  // namespace lowvar::detail
