// Limited-memory BFGS (Nocedal 1980), to minimize a smooth function of well-scaled variables.
#pragma once

#include "lowvar/platform/interrupt.hpp"

namespace lowvar::detail {

struct ValueAndGradient {
  double value;
  Vector gradient;
};

/// The BFGS approximation to the inverse Hessian, applied by the two-loop recursion.
class InverseHessian {
 public:
  void add(Vector step, Vector change) {
    const double curvature = step.dot(change);
    if (curvature > 0) pairs_.push_back({std::move(step), std::move(change), curvature});
  }

  /// Before any step, the largest entry of the result is 1.
  Vector times(Vector x) const {
    if (pairs_.empty()) return x / x.cwiseAbs().maxCoeff();
    Vector alpha(length(pairs_));
    for (Index k = alpha.size() - 1; k >= 0; --k) {
      alpha[k] = pairs_[k].step.dot(x) / pairs_[k].curvature;
      x -= alpha[k] * pairs_[k].change;
    }
    x *= pairs_.back().curvature / pairs_.back().change.squaredNorm();
    for (Index k = 0; k < alpha.size(); ++k) {
      x += (alpha[k] - pairs_[k].change.dot(x) / pairs_[k].curvature) * pairs_[k].step;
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

/// Stops when two consecutive steps each decrease f by less than `negligible`.
inline Vector minimize(const std::function<ValueAndGradient(const Vector&)>& f, Vector x,
                       double negligible, int evaluations) {
  constexpr double max_step = 3;
  InverseHessian inverse_hessian;
  ValueAndGradient current = f(x);
  for (int stalls = 0; stalls < 2 && !current.gradient.isZero(0);) {
    Vector step = -inverse_hessian.times(current.gradient);
    step *= std::min(1.0, max_step / step.cwiseAbs().maxCoeff());
    for (;; step /= 3) {
      poll_interrupt();
      if (--evaluations < 0) return x;
      ValueAndGradient trial = f(x + step);
      if (!(trial.value < current.value + negligible / 100)) continue;
      stalls = current.value - trial.value < negligible ? stalls + 1 : 0;
      x += step;
      inverse_hessian.add(step, trial.gradient - current.gradient);
      current = std::move(trial);
      break;
    }
  }
  return x;
}

}  // namespace lowvar::detail
