// The time-stepping scheme that the built-in models share. A model gives each asset's diffusion
// over one step; this adds the forwards, the correlations, the jumps and the cash dividends.
#pragma once

#include "lowvar/finance/stepping/recorded_market.hpp"
#include "lowvar/finance/stepping/stepped_dynamics.hpp"

namespace lowvar::detail {

/// One asset at the start of a step. `log_ratio` is log(price / forward).
struct StepStart {
  Index asset;
  Symbol log_ratio;
  Symbol price_noise, variance_noise;  // Brownian increments
};

struct Increment {
  Symbol change;       // in log_ratio, apart from the Gaussian part
  Symbol normal;       // the variance of the Gaussian part, which the stepper adds
  Symbol variance;     // of the whole step
  Symbol skew = 0;     // the derivative of that variance in the log price
  Symbols state = {};  // the other state variables after the step
};

struct Diffusion {
  /// Is called for the steps in order. It may hold state, which a copy inherits.
  std::function<Increment(const Step&, const StepStart&)> move;
  std::optional<StepPolicy> stepping;  // empty if the scheme is exact
  std::vector<double> breaks = {};     // times that no step may cross
  bool has_variance_noise = false;     // each asset has a second Brownian motion
  bool normal = true;                  // `move` reads neither the price nor price_noise
  /// If not empty, each price's correlation with its variance. The two correlated noises are then
  /// the prices' motions and their complements, and `move` gets them rotated.
  Symbols rotation = {};
  std::function<Complex(Index asset, double time, Complex z)> log_moment = nullptr;
};

class TimeStepper {
 public:
  TimeStepper(const RecordedMarket& market, Diffusion diffusion, const PathRequest& request,
              ModelRecorder& recorder)
      : market_(market),
        diffusion_(std::move(diffusion)),
        request_(request),
        recorder_(recorder),
        grid_(request, breaks(), stepping()),
        aggregated_(diffusion_.normal && market.size() == 1 && request.monitors.empty()),
        price_noise_(
            recorder.noise({aggregated_ ? grid_.mandatory() : grid_.times(), market.size()})),
        variance_noise_(
            recorder.noise({grid_.times(), diffusion_.has_variance_noise ? market.size() : 0})),
        empty_path_(request, grid_, recorder) {
    constexpr double most_operations = 4e6;  // the adjoint pass stores a column for each
    const Index steps = grid_.times().size();
    require(real(steps) * real(market.size() * (2 * market.size() + 60)) < most_operations, steps,
            " steps of ", market.size(),
            " assets are too many to record; use fewer dates, steps or assets");
    for (const RecordedAsset& asset : market.assets) {
      jump_noises_.push_back(
          recorder.noise({price_noise_.shape.grid, asset.jumps ? 2 : 0, true, true}));
    }
    find_response();
  }

  std::shared_ptr<Dynamics> dynamics() const {
    const auto both = on_both_grids(grid_, [this](const Steps& steps) {
      const Observer path = path_on(steps);
      const auto one = std::make_shared<SteppedDynamics>(
          path, log_forwards(), recorder_, request_,
          "the simulated prices overflow; check the units of the model and of the times");
      one->rate = market_.rate.shape;
      return one;
    });
    both->on_boundary = market_.on_boundary;
    both->proportional = diffusion_.normal && request_.monitors.empty() && !any_dividends();
    both->continuous =
        std::none_of(request_.monitors.begin(), request_.monitors.end(),
                     [this](const auto& m) { return has_dividend_at(m.asset, m.to); });
    if (diffusion_.log_moment && !any_fixed_dividends()) add_moments(*both);
    return both;
  }

 private:
  struct Position {
    Symbol log_ratio = 0, loading = 0;
    Symbol normal = 0;  // Gaussian variance that is still to be added
    Symbols state;
  };

  bool has_dividend_at(Index asset, double time) const {
    const auto& dividends = market_.assets[asset].dividends;
    return std::any_of(dividends.begin(), dividends.end(),
                       [&](const auto& d) { return std::abs(d.time - time) <= same_time; });
  }
  bool pays_dividends(const RecordedAsset& asset) const {
    const double horizon = request_.dates[request_.dates.size() - 1];
    return !asset.dividends.empty() && asset.dividends[0].time <= horizon + same_time;
  }

  bool any_dividends() const {
    return std::any_of(market_.assets.begin(), market_.assets.end(),
                       [this](const auto& asset) { return pays_dividends(asset); });
  }

  bool any_fixed_dividends() const {
    return std::any_of(market_.assets.begin(), market_.assets.end(), [this](const auto& asset) {
      return pays_dividends(asset) && !asset.proportional_dividends;
    });
  }

  /// A Brownian bridge is exact only where the drift is constant.
  std::vector<double> breaks() const {
    std::vector<double> all = diffusion_.breaks;
    for (const RecordedAsset& asset : market_.assets) {
      for (const auto& dividend : asset.dividends) all.push_back(dividend.time);
      if (!diffusion_.stepping && !request_.monitors.empty()) asset.add_knots(all);
    }
    return all;
  }

  /// Even an exact scheme needs short steps if a bridge may contain a jump or depend on another.
  std::optional<StepPolicy> stepping() const {
    const bool inexact =
        request_.joint_extremes ||
        std::any_of(request_.monitors.begin(), request_.monitors.end(),
                    [this](const auto& m) { return market_.assets[m.asset].jumps.has_value(); });
    return inexact ? diffusion_.stepping.value_or(StepPolicy()) : diffusion_.stepping;
  }

  /// Builds the leading variable's path, if every log price is linear in it with a nonzero loading.
  void find_response() {
    constexpr double weakest = 1e-3;
    bool linear = diffusion_.normal && diffusion_.rotation.empty() && request_.monitors.empty() &&
                  !any_fixed_dividends();
    for (Index a = 0; a < market_.size(); ++a) {
      linear = linear && std::abs(impl(market_.root(a, 0)).value()) > weakest;
    }
    const Construction construction = request_.preintegration.value_or(Construction::forward);
    if (!linear || construction == Construction::forward) return;
    const Vector& times = price_noise_.shape.grid;
    Matrix z = Matrix::Identity(1, times.size());
    Matrix path(1, times.size());
    PathBuilder(times, construction).build(z, path);
    response_ = {{times}, Symbols(path.data(), path.data() + path.size())};
  }

  Observer path_on(const Steps& steps) const {
    Observer path = empty_path_;
    auto move = diffusion_.move;
    std::vector<Position> positions(market_.size());
    double settled = 0;  // the price noise has been added up to this time
    for (const Step& step : steps) {
      poll_interrupt();
      const bool settles = !aggregated_ || step.ends_interval;
      Symbols price_noise = market_.correlated(price_noise_, settled, settles ? step.to : settled);
      Symbols variance_noise = market_.correlated(variance_noise_, step.from, step.to);
      rotate(price_noise, variance_noise);
      for (Index a = 0; a < market_.size(); ++a) {
        Position& p = positions[a];
        if (settles) jump(a, settled, step.to, p, path);
        const Symbol before = p.log_ratio;
        Increment made = move(step, {a, p.log_ratio, price_noise[a], variance_noise[a]});
        p.log_ratio += made.change;
        p.normal += made.normal;
        p.state = std::move(made.state);
        if (settles && diffusion_.normal) add_price_noise(a, settled, step.to, price_noise[a], p);
        if (path.monitors()) {
          const RecordedAsset& asset = market_.assets[a];
          path.monitor(
              a, step,
              {before + asset.log_forward(step.from, step.from),
               p.log_ratio + asset.log_forward(step.to, step.from), made.variance, made.skew});
        }
        if (step.ends_interval) pay_dividends(a, step, p, path);
      }
      if (settles) settled = step.to;
      if (step.ends_date) observe(step.to, positions, path);
    }
    return path;
  }

  void rotate(Symbols& price_noise, Symbols& variance_noise) const {
    for (Index a = 0; a < length(diffusion_.rotation); ++a) {
      const Symbol& cosine = diffusion_.rotation[a];
      const Symbol sine = sqrt(1 - cosine * cosine);
      const Symbol whole = price_noise[a];
      price_noise[a] = sine * whole - cosine * variance_noise[a];
      variance_noise[a] = cosine * whole + sine * variance_noise[a];
    }
  }

  /// Both grids use the same jumps.
  void jump(Index a, double from, double to, Position& p, Observer& path) const {
    const std::optional<RecordedJumps>& jumps = market_.assets[a].jumps;
    const RecordedNoise& noise = jump_noises_[a];
    for (Index k = noise.count_to(from); jumps && k < noise.count_to(to); ++k) {
      const double end = noise.shape.grid[k];
      const auto draw =
          jumps->draw(end - from, noise.normal(from, end, 0), noise.normal(from, end, 1));
      p.log_ratio += draw.move;
      path.add_score(request_.derivatives ? draw.score : 0);
      from = end;
    }
  }

  void add_price_noise(Index a, double from, double to, const Symbol& noise, Position& p) const {
    constexpr double min_variance = 1e-40;  // keeps the loadings nonzero
    const Symbol volatility = sqrt(multiply_add(p.normal, 1 / (to - from), min_variance));
    p.log_ratio = multiply_add(volatility, noise, multiply_add(p.normal, -0.5, p.log_ratio));
    p.normal = 0;
    if (!response_) return;
    p.loading =
        multiply_add(volatility, market_.root(a, 0) * response_->change(from, to, 0), p.loading);
  }

  /// A dividend larger than the price takes it to about 0.
  void pay_dividends(Index a, const Step& step, Position& p, Observer& path) const {
    constexpr double min_share = 1e-12;
    const RecordedAsset& asset = market_.assets[a];
    for (const auto& [time, share] : asset.dividends) {
      if (std::abs(time - step.to) > same_time) continue;
      if (!asset.proportional_dividends) {
        p.log_ratio = log(max(multiply_add(exp(p.log_ratio), 1 + share, -share), min_share));
      }
      path.apply_dividend(a, time, p.log_ratio + asset.log_forward(time, time));
    }
  }

  void observe(double date, const std::vector<Position>& positions, Observer& path) const {
    Symbols log_prices;
    Symbols states;
    Symbols loadings;
    for (Index a = 0; a < market_.size(); ++a) {
      const Position& p = positions[a];
      log_prices.push_back(p.log_ratio + market_.assets[a].log_forward(date, date));
      states.insert(states.end(), p.state.begin(), p.state.end());
      if (response_) loadings.push_back(p.loading);
    }
    path.observe(log_prices, states, loadings);
  }

  /// Empty if there are dividends of a fixed amount, since flooring the price at 0 changes its
  /// mean.
  Symbols log_forwards() const {
    Symbols all;
    for (Index k = 0; k < request_.dates.size() && !any_fixed_dividends(); ++k) {
      for (const RecordedAsset& asset : market_.assets) {
        all.push_back(asset.log_forward(request_.dates[k], request_.dates[k]));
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
      const double time = request_.dates[j / market_.size()];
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
  const PathRequest& request_;
  ModelRecorder& recorder_;
  TimeGrid grid_;
  bool aggregated_;  // one normal variable gives the price noise of a whole interval
  RecordedNoise price_noise_, variance_noise_;
  Observer empty_path_;
  std::vector<RecordedNoise> jump_noises_;
  std::optional<RecordedNoise> response_;
};

}  // namespace lowvar::detail
