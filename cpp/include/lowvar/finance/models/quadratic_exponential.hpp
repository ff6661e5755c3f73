// One time step of Heston's model.
#pragma once

#include "lowvar/finance/stepping/time_stepper.hpp"

namespace lowvar::detail {

/// Andersen (2008), Journal of Computational Finance 11(3), with the correction that makes the
/// discounted price a martingale. It is arranged so that xi and kappa may be 0.
class QuadraticExponential {
 public:
  Symbol variance, kappa, theta, xi, rho;

  /// Whether pathwise derivatives are valid. They fail at a variance of 0, where its root is not
  /// differentiable, and when paths leave 0 too rarely to be sampled.
  bool is_differentiable() const {
    constexpr double rarest = 1e-3;
    const double leaves_zero = 4 * impl(kappa).value() * impl(theta).value();
    return impl(variance).value() > 0 && std::abs(impl(rho).value()) < 1 &&
           leaves_zero >= rarest * std::pow(impl(xi).value(), 2);
  }

  /// I = int V dt and M = int sqrt(V) dW satisfy V' - V = kappa (theta dt - I) + xi M. Each is
  /// replaced by its regression on V', and the residual of M joins the price's orthogonal noise. So
  /// a step of any length is exact as xi goes to 0.
  Increment step(double dt, const Symbol& noise) {
    constexpr double switch_at = 1.5;
    const Symbol x = kappa * dt;
    const Symbol span =
        impl(x).value() < 1e-4 ? dt * (1 - x / 2 + x * x / 6) : (1 - exp(-x)) / kappa;
    const Symbol decay = kappa * span;
    const Symbol slope = 2 / (2 - decay);    // of xi M on V'
    const Symbol weight = span * slope / 2;  // of I on V'
    const Symbol mean = multiply_add(variance, 1 - decay, theta * decay + 1e-100);
    const Symbol spread = multiply_add(variance, (1 - decay) * span, theta * decay * span / 2);
    const Symbol psi = spread * (xi * xi) / (mean * mean);
    const Symbol base = multiply_add(variance, weight, theta * max(dt - 2 * weight, 0));
    const Symbol explained =
        min(spread * pow(rho * slope, 2) / multiply_add(mean, weight, base), 1);
    Symbol tilt = multiply_add(explained, -xi * weight / 2, rho * slope);
    // Without this cap, the price after a long step would have an infinite mean.
    if (impl(rho * slope * xi * span).value() > 0.5) tilt = min(tilt, 0.5 / (xi * span));
    const Symbol z = noise * (1 / std::sqrt(dt));
    Draw draw = quadratic(mean, spread, min(psi, switch_at), tilt, z);
    if (impl(xi).value() > 0) {
      const Symbol low = psi < switch_at;
      const Draw other = exponential(mean, max(psi, switch_at), tilt * (1 / xi), z);
      draw = {where(low, draw.variance, other.variance), where(low, draw.move, other.move)};
    }
    variance = draw.variance;
    const Symbol total = multiply_add(variance, weight, base);
    return {draw.move, total * (1 - explained), total, rho * xi * span, {sqrt(variance)}};
  }

 private:
  /// The next variance, and the part of the log price's increment that it determines.
  struct Draw {
    Symbol variance, move;
  };

  /// V = mean (1 + c z)^2 / (1 + c^2), so that (V - mean) / xi = b (2 z + c (z^2 - 1)).
  Draw quadratic(const Symbol& mean, const Symbol& spread, const Symbol& psi, const Symbol& tilt,
                 const Symbol& z) const {
    const Symbol rest = 2 - psi;
    const Symbol size = sqrt(spread / (rest + sqrt(2 * rest)));
    const Symbol c = xi * size / mean;
    const Symbol shrink = 1 / multiply_add(c, c, 1);
    const Symbol shifted = multiply_add(c, z, 1);
    const Symbol b = tilt * size * shrink;
    const Symbol room = multiply_add(b * c, -2, 1);
    return {mean * shrink * shifted * shifted,
            multiply_add(b, z * (shifted + 1) - 2 * b / room, 0.5 * log(room))};
  }

  /// V is exponential with probability `positive`, and otherwise 0.
  static Draw exponential(const Symbol& mean, const Symbol& psi, const Symbol& tilt,
                          const Symbol& z) {
    const Symbol positive = 2 / (psi + 1);
    const Symbol scale = mean / positive;
    const Symbol next = scale * max(log(positive / normal_cdf(-z)), 0);
    const Symbol moment = 1 - positive + positive / max(1 - tilt * scale, 0);
    return {next, tilt * next - log(moment)};
  }
};

}  // namespace lowvar::detail
