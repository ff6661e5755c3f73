// A product's discounted payoff and its control, on a block of paths.
#pragma once

#include "lowvar/finance/paths.hpp"
#include "lowvar/finance/products.hpp"
#include "lowvar/finance/smoothing.hpp"

namespace lowvar::detail {

/// What the option is on, or resembles: offset + sum of weights e^y. Its geometric twin,
/// offset + e^(level + exponents . y), has a closed form and serves as the control.
struct Underlying {
  double offset = 0;
  Vector weights;
  double level = 0;
  Vector exponents;
  bool positive = true;

  Underlying(const Terms& terms, const Dynamics& model)
      : weights(Vector::Zero(model.log_forwards.size())) {
    const Index size = weights.size();
    const bool several = terms.kind == Terms::basket || terms.kind == Terms::custom;
    require(several || model.assets == 1, "this product is on one asset, but the model has ",
            model.assets, "; use Basket or Payoff");
    if (terms.kind == Terms::arithmetic || terms.kind == Terms::geometric) {
      const double share = 1 / real(size + terms.numbers.size());
      weights.fill(share);
      exponents = weights;
      for (const double past : terms.numbers) {
        (terms.kind == Terms::geometric ? level : offset) +=
            share * (terms.kind == Terms::geometric ? std::log(past) : past);
      }
      if (terms.kind == Terms::geometric) return;
      exponents.fill(1 / real(size));
      level = std::log(share * real(size));
      return;
    }
    weights.tail(model.assets).fill(1 / real(model.assets));
    if (terms.kind == Terms::basket && terms.numbers.size() > 0) {
      require(terms.numbers.size() == size, "weights must have one entry for each of the ", size,
              " assets, not ", terms.numbers.size());
      require(!terms.numbers.isZero(0), "weights must not all be 0");
      weights = terms.numbers;
    }
    // Each asset's exponent is its share of the forward value.
    exponents = weights;
    double total = 0;
    for (Index j = 0; j < size; ++j) {
      total += std::abs(exponents[j] *= std::exp(model.log_forwards[j]));
    }
    exponents /= total;
    level = std::log(total) - exponents.dot(model.log_forwards);
    positive = weights.minCoeff() >= 0;
  }
};

class PayoffKernel {
 public:
  PayoffKernel(Terms terms, Dynamics model)
      : terms_(std::move(terms)),
        model_(std::move(model)),
        on_(terms_, model_),
        mean_weights_(on_.weights) {
    const Terms::Kind kind = terms_.kind;
    twin_ = model_.variance && on_.positive &&
            (kind == Terms::arithmetic || kind == Terms::basket || kind == Terms::barrier ||
             kind == Terms::lookback);
  }

  const Dynamics& model() const { return model_; }
  const Underlying& underlying() const { return on_; }
  bool has_twin() const { return twin_; }
  Index strikes() const { return terms_.strikes.size(); }

  /// Integrates out the normal variable that moves the Brownian motions by `response`, if the
  /// payoff is monotone in it. The paths must then be built with that variable at 0.
  bool smooth(const Matrix& response) {
    const Terms::Kind kind = terms_.kind;
    if (!model_.variance || !on_.positive || kind == Terms::lookback ||
        kind == Terms::floating_lookback || kind == Terms::custom) {
      return false;
    }
    Matrix moved(1, on_.weights.size());
    model_.evolve(response, moved);
    Vector loadings = Vector(moved.reshaped()) - model_.log_means;
    for (double& a : loadings) a = std::abs(a) < 1e-12 ? 0 : a;
    if (loadings.minCoeff() < 0 || loadings.dot(on_.exponents) <= 0) {
      return false;
    }
    loadings_ = loadings;
    for (Index j = 0; j < loadings.size(); ++j) {
      mean_weights_[j] *= std::exp(loadings[j] * loadings[j] / 2);
    }
    return true;
  }

  /// The terms, and one path of the model.
  Vector identity() const {
    const Matrix brownian = Matrix::Constant(1, model_.grid.size() * model_.components, 0.1);
    Matrix path(1, on_.weights.size());
    model_.evolve(brownian, path);
    std::vector<double> numbers{real(terms_.kind), real(terms_.knock), terms_.sign(),
                                model_.discount};
    for (const Vector& part :
         {terms_.strikes, terms_.times, terms_.numbers, Vector(path.reshaped())}) {
      numbers.insert(numbers.end(), part.begin(), part.end());
    }
    return Vector::Map(numbers.data(), length(numbers));
  }

  double control_mean(Index k) const {
    if (!twin_) {
      double total = 0;
      for (Index j = 0; j < on_.weights.size(); ++j) {
        total += on_.weights[j] * std::exp(model_.log_forwards[j]);
      }
      return model_.discount * total;
    }
    const double mean = on_.level + on_.exponents.dot(model_.log_means);
    return model_.discount * lognormal_option(mean, std::sqrt(model_.variance(on_.exponents)),
                                              terms_.strikes[k] - on_.offset, terms_.sign())
                                 .largest();
  }

  /// The payoffs, then with `controls` one control for each strike.
  void evaluate(const ConstMatrixRef& brownian, bool controls, Matrix& values) const {
    thread_local Scratch scratch;
    const Index rows = brownian.rows();
    const Index size = on_.weights.size();
    MatrixRef all = scratch.block(rows, size + 4);
    Paths p{all.leftCols(size), all.col(size).data(), all.col(size + 1).data(),
            all.col(size + 2).data(), all.col(size + 3).data()};
    const bool sums = terms_.kind == Terms::arithmetic || terms_.kind == Terms::basket;
    const bool direct = sums && !smoothing() && model_.volatility;  // nothing else reads p.y
    if (!direct) model_.evolve(brownian, p.y);
    summarize(direct ? as_block(brownian) : as_block(p.y), direct,
              (sums && !smoothing()) || (controls && !twin_), p);
    find_extremes(p);
    if (terms_.kind == Terms::custom) {
      const Vector control = Vector::Map(p.linear, rows);  // the payoff may call back in
      const Matrix prices = exp_or_zero(p.y.array());
      detail::evaluate(terms_.payoff, prices, values);
      check_values(values, prices, "the payoff");
      if (controls) {
        values.conservativeResize(Eigen::NoChange, values.cols() + 1);
        values.col(values.cols() - 1) = control;
      }
    } else {
      values.resize(rows, strikes() * (controls ? 2 : 1));
      for (Index k = 0; k < strikes(); ++k) {
        pay(p, terms_.strikes[k], values.col(k).data());
        if (controls && twin_) {
          vanilla(p.geometric, rows, twin_loading(), terms_.strikes[k] - on_.offset,
                  values.col(strikes() + k).data());
        }
        if (controls && !twin_) std::copy_n(p.linear, rows, values.col(strikes() + k).data());
      }
    }
    values *= model_.discount;
    require(values.allFinite(),
            "the simulated prices overflow; check the units of the model and of the times");
  }

 private:
  struct Paths {
    MatrixRef y;
    double* linear;     // sum of weights e^y
    double* geometric;  // level + exponents . y
    double* extreme;  // the highest or lowest y; when smoothing, the z at which the barrier is hit
    double* spare;
  };

  bool smoothing() const { return loadings_.size() > 0; }
  double twin_loading() const { return smoothing() ? loadings_.dot(on_.exponents) : 0; }
  bool upward() const {
    if (terms_.kind == Terms::barrier) {
      return terms_.knock == finance::Knock::up_and_out ||
             terms_.knock == finance::Knock::up_and_in;
    }
    return (terms_.kind == Terms::lookback) == (terms_.sign() > 0);
  }

  /// `source` holds the log prices, or if `direct` the Brownian motion that they follow.
  void summarize(const ConstMatrixRef& source, bool direct, bool linear, Paths& p) const {
    const double slope = direct ? *model_.volatility : 1;
    const auto both = [&](auto load, Index row) {
      decltype(load(source.data())) geometric = on_.level;
      decltype(geometric) total = 0.0;
      for (Index j = 0; j < source.cols(); ++j) {
        if (on_.weights[j] == 0) continue;
        const auto y = multiply_add(load(source.col(j).data() + row), slope,
                                    direct ? model_.log_means[j] : 0.0);
        geometric = multiply_add(y, on_.exponents[j], geometric);
        if (linear) total = multiply_add(exp_of_moderate(y), mean_weights_[j], total);
      }
      geometric.store(p.geometric + row);  // scratch columns have room for a whole last pack
      total.store(p.linear + row);
    };
    Index row = 0;
    for (; row + Wide::lanes <= source.rows(); row += Wide::lanes) {
      both([](const double* x) { return Wide::load(x); }, row);
    }
    for (; row < source.rows(); row += Pack::lanes) {
      both([&](const double* x) { return load_partial(x, source.rows() - row); }, row);
    }
  }

  void find_extremes(Paths& p) const {
    const Index rows = p.y.rows();
    const bool barrier = terms_.kind == Terms::barrier;
    if (!barrier && terms_.kind != Terms::lookback && terms_.kind != Terms::floating_lookback) {
      return;
    }
    const bool highest = upward() != smoothing();
    double start = highest ? -infinity : infinity;
    for (Index k = 0; k < terms_.numbers.size() && !barrier; ++k) {
      start = highest ? std::max(start, std::log(terms_.numbers[k]))
                      : std::min(start, std::log(terms_.numbers[k]));
    }
    std::fill_n(p.extreme, rows, start);
    for (Index j = 0; j < p.y.cols(); ++j) {
      const double level = barrier ? barrier_level() : 0;
      const auto update = [&](Pack e, Pack y) {
        const Pack x = smoothing() ? crossing(y, loadings_[j], level) : y;
        return highest ? max(e, x) : min(e, x);
      };
      map_packs(rows, p.extreme, update, p.extreme, p.y.col(j).data());
    }
  }

  /// A price that is exactly on the barrier has reached it.
  double barrier_level() const { return std::log(terms_.numbers[0]) + (upward() ? -1e-14 : 1e-14); }

  void vanilla(const double* y, Index rows, double loading, double strike, double* out) const {
    const double sign = terms_.sign();
    if (smoothing()) {
      map_packs(rows, out, [=](Pack x) { return lognormal_option(x, loading, strike, sign); }, y);
    } else {
      map_packs(rows, out, [=](Pack x) { return max(sign * (exp(x) - strike), 0.0); }, y);
    }
  }

  void pay(Paths& p, double strike, double* out) const {
    const Index rows = p.y.rows();
    const double sign = terms_.sign();
    const double loading = twin_loading();
    switch (terms_.kind) {
      case Terms::arithmetic:
      case Terms::basket:
        pay_on_sum(p, strike - on_.offset, out);
        return;
      case Terms::digital:
        map_packs(
            rows, out,
            [=, level = log_strike(strike)](Pack y) {
              return loading > 0 ? normal_cdf(-sign * crossing(y, loading, level))
                                 : where(Pack(0.0) < sign * (y - level), 1.0, 0.0);
            },
            p.geometric);
        return;
      case Terms::barrier:
        pay_if_alive(p, strike, out);
        return;
      case Terms::lookback:
        vanilla(p.extreme, rows, 0, strike, out);
        return;
      case Terms::floating_lookback:
        map_packs(
            rows, out, [=](Pack y, Pack e) { return max(sign * (exp(y) - exp(e)), 0.0); },
            p.geometric, p.extreme);
        return;
      default:
        vanilla(p.geometric, rows, loading, strike, out);
    }
  }

  void pay_on_sum(Paths& p, double strike, double* out) const {
    const Index rows = p.y.rows();
    const double sign = terms_.sign();
    if (!smoothing()) {
      map_packs(rows, out, [=](Pack s) { return max(sign * (s - strike), 0.0); }, p.linear);
      return;
    }
    // Scratch columns have room for a whole last pack.
    for (Index j = 0; j < p.y.cols(); ++j) {
      std::fill(p.y.col(j).data() + rows,
                p.y.col(j).data() + divide_up(rows, Pack::lanes) * Pack::lanes, p.y(0, j));
    }
    const SumOption option(on_.weights, loadings_);
    for (Index i = 0; i < rows; i += Pack::lanes) {
      option.value(p.y.data() + i, p.y.outerStride(), strike, sign).store(p.spare + i);
    }
    std::copy_n(p.spare, rows, out);
  }

  void pay_if_alive(Paths& p, double strike, double* out) const {
    const bool in =
        terms_.knock == finance::Knock::up_and_in || terms_.knock == finance::Knock::down_and_in;
    const bool above = in == upward();  // whether it pays on the high side of the barrier
    const double loading = twin_loading();
    const double level = barrier_level();
    const double sign = terms_.sign();
    const auto value = [&](Pack y, Pack e) {
      if (smoothing()) {
        return lognormal_option(y, loading, strike, sign, above ? e : Pack(-far_out),
                                above ? Pack(far_out) : e);
      }
      return where(above ? Pack(level) < e : e < level, max(sign * (exp(y) - strike), 0.0), 0.0);
    };
    map_packs(p.y.rows(), out, value, p.geometric, p.extreme);
  }

  Terms terms_;
  Dynamics model_;
  Underlying on_;
  Vector mean_weights_;  // the weights, times the mean of the factor that smoothing integrates out
  bool twin_ = false;    // the control is the geometric twin's option, not the underlying itself
  Vector loadings_;
};

}  // namespace lowvar::detail
