// From independent Brownian motions to log prices at a product's dates.
#pragma once

#include <optional>

#include "lowvar/domains/brownian.hpp"
#include "lowvar/finance/models.hpp"

namespace lowvar::detail {

/// In every block of paths, the asset or the component varies fastest along a row.
struct Dynamics {
  Vector grid;  // of the Brownian motions
  Index components = 1;
  Index assets = 1;
  double discount = 1;
  Vector log_forwards = {};
  std::function<void(const ConstMatrixRef& brownian, MatrixRef log_prices)> evolve = nullptr;
  /// Where log prices are normal: their means, and the variance of a combination of them.
  Vector log_means = {};
  std::function<double(const Vector&)> variance = nullptr;
  /// Set if the log prices are simply log_means + volatility * the Brownian motion.
  std::optional<double> volatility = {};
};

/// A date of 0 takes its price from `today`, so that bumping the model leaves that fixing alone.
inline Dynamics dynamics(const finance::BlackScholes& model, const Vector& times,
                         const finance::BlackScholes& today) {
  const Index assets = model.assets();
  const Index dates = times.size();
  Dynamics d{times, assets, assets, std::exp(-integral(model.rate(), 0, times[dates - 1]))};
  d.log_forwards.resize(dates * assets);
  d.log_means.resize(dates * assets);
  // Principal components; the nudge makes the first one move all uncorrelated assets together.
  const Matrix axes = PrincipalComponents(spectrum(model.correlation().array() + 1e-3)).axes();
  std::vector<Matrix> roots;  // root root' dt is the covariance of a step
  Vector spent = Vector::Zero(assets);
  Matrix correlation;
  Matrix unit_root;
  for (Index k = 0; k < dates; ++k) {
    const double from = k > 0 ? times[k - 1] : 0;
    Vector deviations(assets);
    Matrix next = model.correlation();
    for (Index a = 0; a < assets; ++a) {
      const finance::Curve& volatility = model.volatility()[a];
      const double variance = integral(volatility, from, times[k], volatility);
      deviations[a] = std::sqrt(variance);
      spent[a] += variance;
      d.log_forwards[k * assets + a] = std::log((times[k] > 0 ? model : today).spot()[a]) +
                                       integral(model.rate(), 0, times[k]) -
                                       integral(model.dividend()[a], 0, times[k]);
      d.log_means[k * assets + a] = d.log_forwards[k * assets + a] - spent[a] / 2;
      for (Index b = 0; b < a; ++b) {
        const double both = deviations[a] * deviations[b];
        const double overlap =
            both > 0 ? integral(volatility, from, times[k], model.volatility()[b]) / both : 0;
        next(a, b) = next(b, a) = next(a, b) * (overlap > 1 - 1e-12 ? 1 : overlap);
      }
    }
    if (k == 0 || next != correlation) {
      // The symmetric root varies smoothly with the volatilities, as vega needs.
      const Matrix half =
          covariance_components(correlation = next, assets, "correlation").scaled_axes(0.25);
      unit_root = product(product(half, half.transpose()), axes);
    }
    roots.push_back(unit_root);
    for (Index a = 0; a < assets; ++a) {
      roots[k].row(a) *= times[k] > from ? deviations[a] / std::sqrt(times[k] - from) : 0;
    }
  }
  d.evolve = [=, means = d.log_means](const ConstMatrixRef& w, MatrixRef y) {
    for (Index j = 0; j < y.cols(); ++j) {
      const Index first = j - j % assets;
      for (Index b = 0; b < assets; ++b) {
        const double weight = roots[j / assets](j % assets, b);
        auto out = y.col(j).array();
        if (first == 0) {
          if (b == 0) out.setConstant(means[j]);
          out += weight * w.col(b).array();
        } else {
          const double drift = b > 0 ? 0 : means[j] - means[j - assets];
          out = weight * (w.col(first + b) - w.col(first + b - assets)).array() +
                (y.col(b > 0 ? j : j - assets).array() + drift);
        }
      }
    }
  };
  if (assets == 1 && model.volatility()[0].values().size() == 1) {
    d.volatility = model.volatility()[0].values()[0];
  }
  d.variance = [=](const Vector& weights) {
    Vector later = Vector::Zero(assets);
    double total = 0;
    for (Index k = dates - 1; k >= 0; --k) {
      later += weights.segment(k * assets, assets);
      total += Vector(roots[k].transpose() * later).squaredNorm() *
               (times[k] - (k > 0 ? times[k - 1] : 0));
    }
    return total;
  };
  return d;
}

/// One step of Andersen (2008), Journal of Computational Finance 11(3), with the correction that
/// makes the discounted price a martingale. Returns the change in the log price, before its drift.
inline Pack heston_step(const finance::Heston& model, double dt, double decay, Pack& variance,
                        Pack price_noise, Pack variance_noise) {
  const double kappa = model.mean_reversion;
  const double theta = model.long_run_variance;
  const double xi = model.volatility_of_variance;
  const double rho = model.correlation;
  const double k2 = dt / 2 * (kappa * rho / xi - 0.5) + rho / xi;
  const double k3 = dt / 2 * (1 - rho * rho);
  const double tilt = k2 + k3 / 2;
  const Pack mean = theta * decay + variance * (1 - decay);
  const Pack psi =
      (variance * (1 - decay) + theta * decay / 2) * (xi * xi * decay / kappa) / (mean * mean);
  const Pack quadratic = psi < 1.5;
  const Pack inverse = 2.0 / min(psi, 1.5);
  const Pack b2 = inverse - 1.0 + sqrt(inverse * (inverse - 1.0));
  const Pack a = mean / (1.0 + b2);
  const Pack shifted = sqrt(b2) + variance_noise;
  const Pack room = 1.0 - 2 * tilt * a;
  Pack next = a * shifted * shifted;
  Pack log_moment = tilt * b2 * a / room - 0.5 * log(room);
  if (psi.largest() >= 1.5) {
    const Pack positive = 2.0 / (max(psi, 1.5) + 1.0);
    const Pack beta = positive / mean;
    next = where(quadratic, next, max(log(positive / normal_cdf(-variance_noise)), 0.0) / beta);
    log_moment =
        where(quadratic, log_moment, log(1.0 - positive + beta * positive / max(beta - tilt, 0.0)));
  }
  const Pack change =
      k2 * next - log_moment - k3 / 2 * variance + sqrt(k3 * (variance + next)) * price_noise;
  variance = next;
  return change;
}

inline Dynamics dynamics(const finance::Heston& model, const Vector& times,
                         const finance::Heston& today) {
  check_heston(model);
  require(model.steps_per_year * times[times.size() - 1] <= 1e4,
          "steps_per_year gives more than the limit of 10000 steps");
  Dynamics d{{}, 2, 1, std::exp(-integral(model.rate, 0, times[times.size() - 1]))};
  d.log_forwards.resize(times.size());
  std::vector<double> grid;
  std::vector<Index> ends;
  for (Index k = 0; k < times.size(); ++k) {
    const double from = k > 0 ? times[k - 1] : 0;
    const Index steps = std::max<Index>(
        1, static_cast<Index>(std::ceil((times[k] - from) * model.steps_per_year - 1e-9)));
    for (Index s = 1; s <= steps; ++s) {
      grid.push_back(s == steps ? times[k] : from + (times[k] - from) * real(s) / real(steps));
    }
    ends.push_back(length(grid));
    d.log_forwards[k] = std::log((times[k] > 0 ? model : today).spot) +
                        integral(model.rate, 0, times[k]) - integral(model.dividend, 0, times[k]);
  }
  d.grid = Vector::Map(grid.data(), length(grid));
  d.evolve = [=, forwards = d.log_forwards](const ConstMatrixRef& w, MatrixRef y) {
    Matrix state = Matrix::Zero(divide_up(y.rows(), Pack::lanes) * Pack::lanes,
                                4);  // log price, variance, two noises
    state.col(1).fill(model.variance);
    for (Index k = 0, s = 0; k < y.cols(); ++k) {
      for (; s < ends[k]; ++s) {
        const double dt = grid[s] - (s > 0 ? grid[s - 1] : 0);
        if (dt == 0) continue;
        for (Index c = 0; c < 2; ++c) {
          map_packs(
              y.rows(), state.col(2 + c).data(),
              [&](Pack now, Pack before) {
                return (s > 0 ? now - before : now) * (1 / std::sqrt(dt));
              },
              w.col(2 * s + c).data(), w.col(s > 0 ? 2 * s + c - 2 : c).data());
        }
        const double decay = -std::expm1(-model.mean_reversion * dt);
        for (Index i = 0; i < state.rows(); i += Pack::lanes) {
          Pack variance = Pack::load(&state(i, 1));
          const Pack change = heston_step(model, dt, decay, variance, Pack::load(&state(i, 2)),
                                          Pack::load(&state(i, 3)));
          (Pack::load(&state(i, 0)) + change).store(&state(i, 0));
          variance.store(&state(i, 1));
        }
      }
      map_packs(y.rows(), y.col(k).data(), [&](Pack x) { return x + forwards[k]; }, state.data());
    }
    require(state.col(0).head(y.rows()).allFinite(),
            "the Heston scheme is unstable at this step size; raise steps_per_year");
  };
  return d;
}

}  // namespace lowvar::detail
