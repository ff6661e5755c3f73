// Records the paths of a market's assets. A model says how each diffuses over a step; this adds the
// forwards, the correlations, the jumps and the cash dividends.
#pragma once

#include "lowvar/finance/stepping/recorded_market.hpp"
#include "lowvar/finance/stepping/stepped_dynamics.hpp"

namespace lowvar::detail {

/// One asset over one step. Its log price is its log forward plus an `excess`.
struct Start {
  Index asset;
  Symbol excess;
  Symbol own, hidden;  // the changes in its Brownian motions
};

struct Move {
  Symbol change;       // in the excess, but for the part of `normal`
  Symbol normal;       // the variance of a normal part in its own noise, which the walk adds
  Symbol variance;     // of the whole step
  Symbol skew = 0;     // how fast that would change with the log price
  Symbols state = {};  // beside the price, afterwards
};

struct Diffusion {
  /// Is called for the steps in order. A copy starts from where the original stands.
  std::function<Move(const Step&, const Start&)> move;
  std::optional<Pace> pace;         // none if a step is exact
  std::vector<double> breaks = {};  // times that no step may cross
  bool hidden_noise = false;        // each asset has a second Brownian motion
  bool normal = true;               // `move` does not read the price or its own noise
  std::function<Complex(Index asset, double time, Complex z)> log_moment = nullptr;
};

class Walk {
 public:
  Walk(const RecordedMarket& market, Diffusion diffusion, const PathRequest& asked,
       ModelRecorder& recorder)
      : market_(market),
        diffusion_(std::move(diffusion)),
        asked_(asked),
        recorder_(recorder),
        grid_(asked, breaks(), pace()),
        pooled_(diffusion_.normal && market.size() == 1 && asked.watches.empty()),
        own_(recorder.noise({pooled_ ? grid_.marks() : grid_.times(), market.size()})),
        hidden_(recorder.noise({grid_.times(), diffusion_.hidden_noise ? market.size() : 0})),
        blank_(asked, grid_, recorder) {
    constexpr double most_operations = 4e6;  // a reverse sweep keeps a column for each
    const Index steps = grid_.times().size();
    require(real(steps) * real(market.size() * (2 * market.size() + 60)) < most_operations, steps,
            " steps of ", market.size(),
            " assets are too many to record; use "
            "fewer dates, steps or assets");
    for (const RecordedAsset& asset : market.assets) {
      jump_noises_.push_back(recorder.noise({own_.shape.grid, asset.jumps ? 2 : 0, true, true}));
    }
    find_response();
  }

  std::shared_ptr<Dynamics> dynamics() const {
    const auto both = on_both_grids(grid_, [this](const Steps& steps) {
      const Observer path = path_on(steps);
      const auto one = std::make_shared<SteppedDynamics>(
          path, log_forwards(), recorder_, asked_,
          "the simulated prices overflow; check the units of the model and of the times");
      one->rate = market_.rate.shape;
      return one;
    });
    both->at_edge = market_.at_edge;
    both->proportional = diffusion_.normal && asked_.watches.empty() && !any_drops();
    both->continuous = std::none_of(asked_.watches.begin(), asked_.watches.end(),
                                    [this](const Watch& w) { return drops_at(w.asset, w.to); });
    if (diffusion_.log_moment && !any_drops()) add_moments(*both);
    return both;
  }

 private:
  struct Position {
    Symbol excess = 0, loading = 0;
    Symbol normal = 0;  // the variance that its own noise has yet to add
    Symbols state;
  };

  double horizon() const { return asked_.dates[asked_.dates.size() - 1]; }

  bool drops_at(Index asset, double time) const {
    const auto& drops = market_.assets[asset].drops;
    return std::any_of(drops.begin(), drops.end(),
                       [&](const auto& drop) { return std::abs(drop.time - time) <= same_time; });
  }
  bool any_drops() const {
    return std::any_of(market_.assets.begin(), market_.assets.end(), [this](const auto& asset) {
      return !asset.drops.empty() && asset.drops[0].time <= horizon() + same_time;
    });
  }

  /// A bridge is exact only while the drift stays level.
  std::vector<double> breaks() const {
    std::vector<double> all = diffusion_.breaks;
    for (const RecordedAsset& asset : market_.assets) {
      for (const auto& drop : asset.drops) all.push_back(drop.time);
      if (!diffusion_.pace && !asked_.watches.empty()) asset.add_knots(all);
    }
    return all;
  }

  /// Exact steps must still be short, if a bridge would hold a jump or depend on another bridge.
  std::optional<Pace> pace() const {
    const bool inexact =
        asked_.joint_extremes ||
        std::any_of(asked_.watches.begin(), asked_.watches.end(),
                    [this](const Watch& w) { return market_.assets[w.asset].jumps.has_value(); });
    return inexact ? diffusion_.pace.value_or(Pace()) : diffusion_.pace;
  }

  /// The path of the leading variable, if the log prices are linear in that and all follow it.
  void find_response() {
    constexpr double weakest = 1e-3;
    bool linear = diffusion_.normal && asked_.watches.empty() && !any_drops();
    for (Index a = 0; a < market_.size(); ++a) {
      linear = linear && std::abs(impl(market_.root(a, 0)).value()) > weakest;
    }
    if (!linear || !asked_.smoothing || *asked_.smoothing == Construction::forward) return;
    const Vector& times = own_.shape.grid;
    Matrix z = Matrix::Identity(1, times.size());
    Matrix path(1, times.size());
    PathBuilder(times, *asked_.smoothing).build(z, path);
    response_ = {{times}, Symbols(path.data(), path.data() + path.size())};
  }

  Observer path_on(const Steps& steps) const {
    Observer path = blank_;
    auto move = diffusion_.move;
    std::vector<Position> positions(market_.size());
    double settled = 0;  // the assets' own noise has been added up to this time
    for (const Step& step : steps) {
      poll_interrupt();
      const bool settles = !pooled_ || step.ends_mark;
      const Symbols own = market_.correlated(own_, settled, settles ? step.to : settled);
      const Symbols hidden = market_.correlated(hidden_, step.from, step.to);
      for (Index a = 0; a < market_.size(); ++a) {
        Position& p = positions[a];
        if (settles) jump(a, settled, step.to, p, path);
        const Symbol before = p.excess;
        Move made = move(step, {a, p.excess, own[a], hidden[a]});
        p.excess += made.change;
        p.normal += made.normal;
        p.state = std::move(made.state);
        if (settles && diffusion_.normal) add_own_noise(a, settled, step.to, own[a], p);
        if (path.watches()) {
          const RecordedAsset& asset = market_.assets[a];
          path.watch(a, step,
                     {before + asset.log_forward(step.from, step.from),
                      p.excess + asset.log_forward(step.to, step.from), made.variance, made.skew});
        }
        if (step.ends_mark) pay_dividends(a, step, p, path);
      }
      if (settles) settled = step.to;
      if (step.ends_date) observe(step.to, positions, path);
    }
    return path;
  }

  /// Both grids meet the same jumps.
  void jump(Index a, double from, double to, Position& p, Observer& path) const {
    const std::optional<RecordedJumps>& jumps = market_.assets[a].jumps;
    const RecordedNoise& noise = jump_noises_[a];
    for (Index k = noise.count_to(from); jumps && k < noise.count_to(to); ++k) {
      const double end = noise.shape.grid[k];
      const auto draw =
          jumps->draw(end - from, noise.normal(from, end, 0), noise.normal(from, end, 1));
      p.excess += draw.move;
      path.add_score(asked_.derivatives ? draw.score : 0);
      from = end;
    }
  }

  void add_own_noise(Index a, double from, double to, const Symbol& noise, Position& p) const {
    constexpr double least_variance = 1e-40;  // so that a loading may divide
    const Symbol volatility = sqrt(multiply_add(p.normal, 1 / (to - from), least_variance));
    p.excess = multiply_add(volatility, noise, multiply_add(p.normal, -0.5, p.excess));
    p.normal = 0;
    if (!response_) return;
    p.loading =
        multiply_add(volatility, market_.root(a, 0) * response_->change(from, to, 0), p.loading);
  }

  /// A price that cannot pay a dividend falls to about 0.
  void pay_dividends(Index a, const Step& step, Position& p, Observer& path) const {
    constexpr double least_share = 1e-12;
    const RecordedAsset& asset = market_.assets[a];
    for (const auto& [time, share] : asset.drops) {
      if (std::abs(time - step.to) > same_time) continue;
      p.excess = log(max(multiply_add(exp(p.excess), 1 + share, -share), least_share));
      path.drop(a, time, p.excess + asset.log_forward(time, time));
    }
  }

  void observe(double date, const std::vector<Position>& positions, Observer& path) const {
    Symbols log_prices;
    Symbols states;
    Symbols loadings;
    for (Index a = 0; a < market_.size(); ++a) {
      const Position& p = positions[a];
      log_prices.push_back(p.excess + market_.assets[a].log_forward(date, date));
      states.insert(states.end(), p.state.begin(), p.state.end());
      if (response_) loadings.push_back(p.loading);
    }
    path.observe(log_prices, states, loadings);
  }

  /// The floor under a cash dividend leaves them unknown.
  Symbols log_forwards() const {
    Symbols all;
    for (Index k = 0; k < asked_.dates.size() && !any_drops(); ++k) {
      for (const RecordedAsset& asset : market_.assets) {
        all.push_back(asset.log_forward(asked_.dates[k], 0));
      }
    }
    return all;
  }

  void add_moments(Dynamics& dynamics) const {
    std::vector<std::pair<LogMoment, LogMoment>> moments;  // with the jumps, and without
    dynamics.variances.resize(dynamics.prices);
    const auto shared =
        std::make_shared<const decltype(diffusion_.log_moment)>(diffusion_.log_moment);
    for (Index j = 0; j < dynamics.prices; ++j) {
      const Index a = j % market_.size();
      const double time = asked_.dates[j / market_.size()];
      const auto& own = market_.assets[a].jumps;
      const finance::Jumps jumps = own ? own->numbers() : finance::Jumps();
      const auto smooth = [=](Complex z) { return (*shared)(a, time, z); };
      moments.emplace_back([=](Complex z) { return smooth(z) + time * log_moment(jumps, z); },
                           smooth);
      dynamics.variances[j] = matching_variance(moments.back().first);
    }
    dynamics.mean_call = [moments, logs = dynamics.log_forwards](Index j, double strike) {
      std::optional<double> call =
          fourier_call(std::log(strike) - logs[j], moments[j].first, moments[j].second);
      if (call) *call *= std::exp(logs[j]);
      return call;
    };
  }

  const RecordedMarket& market_;
  Diffusion diffusion_;
  const PathRequest& asked_;
  ModelRecorder& recorder_;
  TimeGrid grid_;
  bool pooled_;  // the own noise of all the steps between two marks is one normal variable
  RecordedNoise own_, hidden_;
  Observer blank_;
  std::vector<RecordedNoise> jump_noises_;
  std::optional<RecordedNoise> response_;
};

}  // namespace lowvar::detail
