// Descent by limited-memory BFGS (Nocedal 1980), for a smooth function of numbers of about size 1.
#pragma once

#include "lowvar/platform/interrupt.hpp"

namespace lowvar::detail {

struct Sloped {
  double value;
  Vector gradient;
};

/// The inverse Hessian that the steps so far imply.
class SecantMemory {
 public:
  void add(Vector step, Vector change) {
    const double curvature = step.dot(change);
    if (curvature > 0) pairs_.push_back({std::move(step), std::move(change), curvature});
  }

  /// Before any step, the largest entry of the result is 1.
  Vector times(Vector x) const {
    if (pairs_.empty()) return x / x.cwiseAbs().maxCoeff();
    Vector along(length(pairs_));
    for (Index k = along.size() - 1; k >= 0; --k) {
      along[k] = pairs_[k].step.dot(x) / pairs_[k].curvature;
      x -= along[k] * pairs_[k].change;
    }
    x *= pairs_.back().curvature / pairs_.back().change.squaredNorm();
    for (Index k = 0; k < along.size(); ++k) {
      x += (along[k] - pairs_[k].change.dot(x) / pairs_[k].curvature) * pairs_[k].step;
    }
    return x;
  }

 private:
  struct Pair {
    Vector step, change;
    double curvature;
  };
  std::vector<Pair> pairs_;
};

/// Stops when two steps running gain less than `negligible`.
inline Vector minimize(const std::function<Sloped(const Vector&)>& f, Vector x, double negligible,
                       int evaluations) {
  constexpr double longest = 3;
  SecantMemory memory;
  Sloped here = f(x);
  for (int idle = 0; idle < 2 && !here.gradient.isZero(0);) {
    Vector step = -memory.times(here.gradient);
    step *= std::min(1.0, longest / step.cwiseAbs().maxCoeff());
    for (;; step /= 3) {
      poll_interrupt();
      if (--evaluations < 0) return x;
      Sloped there = f(x + step);
      if (!(there.value < here.value + negligible / 100)) continue;
      idle = here.value - there.value < negligible ? idle + 1 : 0;
      x += step;
      memory.add(step, there.gradient - here.gradient);
      here = std::move(there);
      break;
    }
  }
  return x;
}

}  // namespace lowvar::detail
